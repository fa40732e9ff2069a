package prolog

import "slices"

// maxDepth bounds the frames and the choices, and so the memory that a
// runaway recursion can take.
const maxDepth = 2_000_000

// continuation is an instruction, with the frame in which to run it.
type continuation struct {
	frame *frame
	next  *instruction
}

// frame is a running clause. Frames form a stack: one is free for reuse once
// neither a continuation nor a choice leads to it or to one above it.
type frame struct {
	slots   []Term
	then    continuation // what follows the clause
	choices int          // how many there were when it was called
	index   int          // in Machine.frames
}

// choice is a place to go back to: more clauses for a call, after which comes
// then; or, if there are no clauses, then itself.
type choice struct {
	then      continuation
	procedure *procedure
	clauses   []*clause
	leftCatch *Var // marks a catch/3; bound while its goal has exited
	trail     int
	saved     int // where the call's arguments end in Machine.saved
	clock     int64
	frames    int // the highest frame that this choice or an older one needs
}

// run goes on until the query succeeds or no choice is left.
func (m *Machine) run() bool {
	for {
		if m.next == nil {
			m.frame, m.next = m.frame.then.frame, m.frame.then.next
		}
		at := m.next
		if at.op == opDone {
			return true
		}
		if at.site != nil {
			m.site = at.site
		}
		m.next = at.next
		if !m.step(at, m.frame.slots) && !m.backtrack() {
			return false
		}
	}
}

func (m *Machine) step(at *instruction, slots []Term) bool {
	switch at.op {
	case opCall:
		m.loadArgs(at.args, slots)
		then := continuation{m.frame, at.next}
		if at.next == nil {
			then = m.frame.then
		}
		return m.call(m.db.procedures[at.number], then)
	case opBuiltin:
		m.loadArgs(at.args, slots)
		m.culprit = at.callee
		return at.callee.builtin(m, m.args)
	case opUnify:
		return m.matchAll(at.args[:1], []Term{m.build(at.args[1], slots)}, slots)
	case opIs:
		m.culprit = at.callee
		return m.matchAll(at.args[:1], []Term{evaluate(at.args[1], slots, 0).term()}, slots)
	case opCompare:
		m.culprit = at.callee
		order := evaluate(at.args[0], slots, 0).compare(evaluate(at.args[1], slots, 0))
		return at.number&(1<<(order+1)) != 0
	case opFresh:
		m.fillWithVars(slots[at.number:at.end])
	case opTry:
		slots[at.number] = Int(len(m.choices))
		m.push(continuation{m.frame, at.alternative}, nil, nil)
	case opCutTo:
		m.cut(mustInt(slots[at.number]) + at.end)
	case opCut:
		m.cut(m.frame.choices)
	case opFail:
		return false
	case opTrue, opDone:
	}
	return true
}

func (m *Machine) loadArgs(patterns, slots []Term) {
	m.args = slices.Grow(m.args[:0], len(patterns))[:len(patterns)]
	for i, pattern := range patterns {
		m.args[i] = m.build(pattern, slots)
	}
}

func (m *Machine) fillWithVars(terms []Term) {
	vars := make([]Var, len(terms))
	for i := range vars {
		m.clock++
		vars[i].age, terms[i] = m.clock, &vars[i]
	}
}

// call starts p on m.args.
func (m *Machine) call(p *procedure, then continuation) bool {
	if m.inferences++; m.inferences > m.Limit {
		m.culprit = nil
		panic(resourceError("inferences"))
	}
	switch p.kind {
	case undefined:
		m.culprit = nil
		panic(isoError("existence_error", Atom("procedure"), p.term()))
	case metaCall:
		return m.callGoal(then)
	default:
		k := firstKey(m.args)
		return m.try(p, p.candidates(k), k, then)
	}
}

// callGoal is call/N.
func (m *Machine) callGoal(then continuation) bool {
	m.culprit = nil
	name, args := mustCallable(m.args[0])
	name.arity += len(m.args) - 1
	m.args = slices.Replace(m.args, 0, 1, args...)
	p := m.db.find(name)
	switch {
	case p.builtin != nil:
		for i, arg := range m.args {
			m.args[i] = deref(arg)
		}
		m.frame, m.next, m.culprit = then.frame, then.next, p
		return p.builtin(m, m.args)
	case p.kind == system && len(p.clauses) == 0:
		c := m.db.compileGoal(New(string(name.name), m.args...))
		m.frame, m.next = m.newFrame(c.slots, len(m.choices), then), c.body
		return true
	}
	return m.call(p, then)
}

// try enters the first of the clauses, and leaves a choice if another may match.
func (m *Machine) try(p *procedure, clauses []*clause, k key, then continuation) bool {
	if len(clauses) == 0 {
		return false
	}
	c, height := clauses[0], len(m.choices)
	if rest := k.skipTo(clauses[1:]); len(rest) > 0 {
		m.push(then, p, rest)
	}
	if p.trace != nil {
		then = m.traced(p, c, then)
	}
	m.frame, m.next = m.newFrame(c.slots, height, then), c.body
	return m.matchAll(c.head, m.args, m.frame.slots)
}

// newFrame takes the lowest free frame. Its slots hold stale values.
func (m *Machine) newFrame(slots, choices int, then continuation) *frame {
	index := max(then.frame.index, m.choiceFrames) + 1
	if index == len(m.frames) {
		m.checkDepth(index)
		m.frames = append(m.frames, &frame{index: index})
	}
	f := m.frames[index]
	if len(f.slots) < slots {
		f.slots = make([]Term, slots)
	}
	f.then, f.choices = then, choices
	return f
}

func (m *Machine) checkDepth(depth int) {
	if depth > maxDepth {
		m.culprit = nil
		panic(resourceError("depth"))
	}
}

// traced returns a continuation that reports the success of c, and goes on.
func (m *Machine) traced(p *procedure, c *clause, then continuation) continuation {
	goal := New(string(p.name), m.args...)
	report := &procedure{indicator: p.indicator, builtin: func(m *Machine, _ []Term) bool {
		p.trace(m.copyTerm(goal), c.place)
		return true
	}}
	return continuation{m.newFrame(0, 0, then), &instruction{op: opBuiltin, callee: report}}
}

func (m *Machine) push(then continuation, p *procedure, clauses []*clause) {
	height, saved := len(m.choices), 0
	if height > 0 {
		saved = m.choices[height-1].saved
	}
	if p != nil {
		m.saved = append(m.saved[:saved], m.args...)
		saved = len(m.saved)
	}
	m.checkDepth(height)
	m.choiceClock, m.choiceFrames = m.clock, max(m.choiceFrames, then.frame.index)
	m.choices = append(m.choices, choice{then, p, clauses, nil, len(m.trail), saved, m.clock, m.choiceFrames})
}

// cut drops the choices above height.
func (m *Machine) cut(height int) {
	m.choices, m.choiceClock, m.choiceFrames = m.choices[:height], 0, 0
	if height > 0 {
		m.choiceClock, m.choiceFrames = m.choices[height-1].clock, m.choices[height-1].frames
	}
}

// backtrack resumes the newest choice that still leads somewhere.
func (m *Machine) backtrack() bool {
	for len(m.choices) > 0 {
		c := &m.choices[len(m.choices)-1]
		for _, v := range m.trail[c.trail:] {
			v.value = nil
		}
		m.trail = m.trail[:c.trail]
		m.cut(len(m.choices) - 1)
		if c.procedure == nil {
			m.frame, m.next = c.then.frame, c.then.next
			return true
		}
		m.args = append(m.args[:0], m.saved[c.saved-c.procedure.arity:c.saved]...)
		if m.try(c.procedure, c.clauses, firstKey(m.args), c.then) {
			return true
		}
	}
	return false
}
