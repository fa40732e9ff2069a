package prolog

// DefaultLimit is the number of inferences that a query may make.
const DefaultLimit = 20_000_000

// Machine runs goals against a program. What it asserts is its own, and lasts
// from one query to the next. It is for one goroutine at a time.
type Machine struct {
	// Limit bounds the inferences of each query. No catch/3 takes the error.
	Limit int64

	db  *database
	ops operators

	frame   *frame       // with next, what to do now
	next    *instruction // nil when the frame's clause is finished
	frames  []*frame
	args    []Term
	choices []choice
	saved   []Term // the arguments of the calls in choices
	trail   []*Var

	clock        int64 // the age of the newest variable
	choiceClock  int64 // the clock at the newest choice
	choiceFrames int   // the frames of the newest choice
	inferences   int64

	site    *Place     // the last clause of the program's own to make a call
	culprit *procedure // the built-in that is running
	caught  *Error     // on its way to a catch/3
}

// NewMachine returns a machine with nothing asserted.
func (p *Program) NewMachine() *Machine {
	return &Machine{Limit: DefaultLimit, db: p.db.derive(), ops: p.ops, frames: []*frame{{}}}
}

// Once proves goal, and returns template as the first solution leaves it.
func (m *Machine) Once(template, goal Term) (result Term, found bool, err error) {
	err = m.solve(template, goal, func(solution Term) bool {
		result = resolve(solution, 0)
		found = true
		return false
	})
	return result, found, err
}

// FindAll returns template as each solution of goal leaves it.
func (m *Machine) FindAll(template, goal Term) ([]Term, error) {
	var results []Term
	err := m.solve(template, goal, func(solution Term) bool {
		results = append(results, m.copyTerm(solution))
		return true
	})
	if err != nil {
		return nil, err
	}
	return results, nil
}

// Assert adds a clause as assertz/1 does.
func (m *Machine) Assert(clause Term) error {
	m.site = nil
	if failure := attempt(func() { m.assert(clause, withLast) }); failure != nil {
		return failure.at(Place{}, NewVar())
	}
	return nil
}

// Trace has report called each time a clause of name/arity succeeds, with the
// goal as it then stands. A grammar rule has two more arguments than it shows.
func (m *Machine) Trace(name string, arity int, report func(goal Term, at Place)) {
	m.db.own(indicator{Atom(name), arity}).trace = report
}

// Inferences counts the calls that the last query made.
func (m *Machine) Inferences() int64 { return m.inferences }

// solve passes each solution to accept, for as long as that asks for more.
func (m *Machine) solve(template, goal Term, accept func(Term) bool) error {
	m.cut(0)
	m.trail, m.inferences, m.site, m.culprit, m.caught = m.trail[:0], 0, nil, nil, nil
	var query []Term
	resume := func() bool {
		_, query = Functor(m.copyTerm(New("-", template, goal)))
		m.frame = m.frames[0]
		m.next = &instruction{op: opCall, number: m.db.number(indicator{"call", 1}), args: query[1:], next: &instruction{op: opDone}}
		return true
	}
	for {
		failure := attempt(func() {
			for more := resume(); more && m.run(); {
				more = accept(query[0]) && m.backtrack()
			}
		})
		if failure == nil {
			return nil
		}
		if err := m.complete(failure); m.inferences > m.Limit || !m.unwind(err) {
			return err
		}
		resume = m.backtrack
	}
}

// complete makes an error that no longer depends on the machine's bindings.
func (m *Machine) complete(failure *raised) *Error {
	var culprit Term = m.newVar()
	if m.culprit != nil && m.culprit.name[0] != '$' {
		culprit = m.culprit.term()
	}
	err := failure.at(m.place(), culprit)
	if tooLarge := attempt(func() { err.Ball = m.copyTerm(err.Ball) }); tooLarge != nil {
		return tooLarge.at(err.Place, culprit)
	}
	return err
}

func (m *Machine) place() Place {
	if m.site == nil {
		return Place{}
	}
	return *m.site
}

// unwind makes the innermost running catch/3 the newest choice.
func (m *Machine) unwind(err *Error) bool {
	for height := len(m.choices); height > 0; height-- {
		if left := m.choices[height-1].leftCatch; left != nil && left.value == nil {
			m.cut(height)
			m.caught = err
			return true
		}
	}
	return false
}
