package prolog

// A compiled clause holds patterns: terms whose variables are slots of a frame.
// Parts without variables stay as they are, and are shared by every call.
type (
	slot      int      // a variable that already has its value
	firstSlot int      // the first occurrence of a variable
	template  Compound // a compound with slots in it
)

// internal makes a Term of a type that Prolog code can only pass around.
type internal struct{}

func (internal) isTerm()        {}
func (internal) String() string { return "'$internal'" }

func (slot) isTerm()             {}
func (firstSlot) isTerm()        {}
func (*template) isTerm()        {}
func (slot) String() string      { return "_" }
func (firstSlot) String() string { return "_" }
func (*template) String() string { return "_" }

type clause struct {
	internal
	key    key
	head   []Term
	body   *instruction // nil for a fact
	slots  int
	erased bool
	place  Place
	source Term // Head :- Body
}

type opcode uint8

const (
	opCall    opcode = iota // call procedure number with args
	opBuiltin               // run the Go predicate of callee with args
	opUnify                 // build args[1], and unify args[0] with it
	opIs                    // evaluate args[1], and unify args[0] with it
	opCompare               // go on if the order of the args' values is in the set number
	opFresh                 // put new variables in the slots from number up to end
	opTry                   // note the height of the choices in slot number, and add alternative
	opCutTo                 // keep end choices above the height in slot number
	opCut                   // drop the choices made since the clause was entered
	opTrue
	opFail
	opDone // the query has succeeded
)

// instruction is one step of a body. A nil next ends the clause.
type instruction struct {
	op                opcode
	number, end       int
	args              []Term
	callee            *procedure
	next, alternative *instruction
	site              *Place // nil in the engine's own clauses
}

// Sets of orders, for opCompare.
const (
	less = 1 << iota
	equal
	greater
)

var comparisons = map[Atom]int{
	"<": less, "=<": less | equal, "=:=": equal, `=\=`: less | greater, ">=": equal | greater, ">": greater,
}

// clauseCut as the target of a cut means the whole clause, not a condition.
const clauseCut = -1

// compiler compiles one clause. While it works, each variable met so far is
// bound to its slot.
type compiler struct {
	db       *database
	clause   *clause
	site     *Place
	bound    []*Var
	uses     map[*Var]int // how often each variable occurs; made when first needed
	keepVars bool         // the body of a call/1: its variables are the caller's
	nesting  int
}

// splitClause gives the head and body of a rule or a fact.
func splitClause(t Term) (head, body Term) {
	if parts, ok := match(deref(t), ":-", 2); ok {
		return deref(parts[0]), deref(parts[1])
	}
	return deref(t), Atom("true")
}

// compileClause must have the variables of t to itself.
func (db *database) compileClause(t Term, place Place) (indicator, *clause) {
	head, body := splitClause(t)
	name, args := mustCallable(head)
	result := &clause{key: firstKey(args), place: place, source: t}
	c := compiler{db: db, clause: result}
	if place != (Place{}) {
		c.site = &result.place
	}
	result.head = c.patterns(args)
	if body != Term(Atom("true")) {
		result.body = new(instruction)
		c.goal(body, result.body, nil, clauseCut)
	}
	for _, v := range c.bound {
		v.value = nil
	}
	return name, result
}

// compileGoal makes a clause with no head that runs a control construct.
func (db *database) compileGoal(goal Term) *clause {
	c := compiler{db: db, clause: &clause{body: new(instruction)}, keepVars: true}
	c.goal(goal, c.clause.body, nil, clauseCut)
	return c.clause
}

func (c *compiler) newSlot() int {
	c.clause.slots++
	return c.clause.slots - 1
}

func (c *compiler) assignSlot(v *Var) int {
	n := c.newSlot()
	v.value, c.bound = slot(n), append(c.bound, v)
	return n
}

func (c *compiler) patterns(args []Term) []Term {
	if c.keepVars {
		return args
	}
	patterns := make([]Term, len(args))
	for i, arg := range args {
		if patterns[i] = arg; !isConstant(arg, 0) {
			patterns[i], _ = c.pattern(arg, 0)
		}
	}
	return patterns
}

func (c *compiler) pattern(t Term, size int) (pattern Term, hasSlots bool) {
	checkSize(size)
	switch t := deref(t).(type) {
	case *Var:
		return firstSlot(c.assignSlot(t)), true
	case slot:
		return t, true
	case *Compound:
		copied := newCompound(t.Name, len(t.Args))
		for i, arg := range t.Args {
			var argHasSlots bool
			copied.Args[i], argHasSlots = c.pattern(arg, size+nestingCost)
			hasSlots = hasSlots || argHasSlots
		}
		if hasSlots {
			return (*template)(copied), true
		}
		return copied, false
	default:
		return t, false
	}
}

// goal fills in the instruction at, so that it runs t and goes on to next.
// A cut in t goes back to the choice noted in the slot cut.
func (c *compiler) goal(t Term, at, next *instruction, cut int) {
	c.nesting += 2 * nestingCost
	checkSize(c.nesting)
	t = deref(t)
	if _, isSlot := t.(slot); isSlot || isVar(t) {
		t = New("call", t)
	}
	*at = instruction{next: next, site: c.site}
	switch name, args := mustCallable(t); name {
	case indicator{",", 2}:
		second := new(instruction)
		c.goal(args[0], at, second, cut)
		c.goal(args[1], second, next, cut)
	case indicator{";", 2}:
		c.choice(args[0], args[1], at, next, cut)
	case indicator{"->", 2}:
		c.choice(t, Atom("fail"), at, next, cut)
	case indicator{`\+`, 1}:
		c.choice(New("->", args[0], Atom("fail")), Atom("true"), at, next, cut)
	case indicator{`\=`, 2}:
		c.goal(New(`\+`, New("=", args...)), at, next, cut)
	case indicator{"!", 0}:
		if at.op = opCut; cut != clauseCut {
			at.op, at.number, at.end = opCutTo, cut, 1
		}
	case indicator{"true", 0}:
		at.op = opTrue
	case indicator{"fail", 0}, indicator{"false", 0}:
		at.op = opFail
	default:
		c.call(name, args, at)
	}
	c.nesting -= 2 * nestingCost
}

func (c *compiler) call(name indicator, args []Term, at *instruction) {
	at.number = c.db.number(name)
	at.callee = c.db.procedures[at.number]
	switch {
	case name == indicator{"=", 2}:
		if isVar(deref(args[1])) {
			args = []Term{args[1], args[0]}
		}
		at.op, at.args = opUnify, c.rightToLeft(args)
	case name == indicator{"is", 2}:
		at.op, at.args = opIs, c.rightToLeft(args)
	case name.arity == 2 && comparisons[name.name] != 0:
		at.op, at.number, at.args = opCompare, comparisons[name.name], c.patterns(args)
	case at.callee.builtin != nil:
		at.op, at.args = opBuiltin, c.patterns(args)
	default:
		at.op, at.args = opCall, c.patterns(args)
	}
}

func (c *compiler) rightToLeft(args []Term) []Term {
	patterns := c.patterns([]Term{args[1], args[0]})
	patterns[0], patterns[1] = patterns[1], patterns[0]
	return patterns
}

// freshVariables gives values to the variables that first occur in a branch and
// are also used outside it, so that either branch leaves them set. It returns the
// instruction at which the choice itself starts.
func (c *compiler) freshVariables(at *instruction, branches ...Term) *instruction {
	if c.keepVars {
		return at
	}
	if c.uses == nil {
		c.uses = map[*Var]int{}
		eachVar(c.clause.source, 0, func(v *Var) { c.uses[v]++ })
	}
	first := c.clause.slots
	for _, branch := range branches {
		var inside []*Var
		eachVar(branch, 0, func(v *Var) { c.uses[v], inside = c.uses[v]-1, append(inside, v) })
		for _, v := range inside {
			if v.value == nil && c.uses[v] > 0 {
				c.assignSlot(v)
			}
		}
		for _, v := range inside {
			c.uses[v]++
		}
	}
	if c.clause.slots == first {
		return at
	}
	*at = instruction{op: opFresh, number: first, end: c.clause.slots, next: new(instruction)}
	return at.next
}

// choice compiles (first ; second), where first may be Condition -> Then.
func (c *compiler) choice(first, second Term, at, next *instruction, cut int) {
	at = c.freshVariables(at, first, second)
	*at = instruction{op: opTry, number: c.newSlot(), next: new(instruction), alternative: new(instruction)}
	if parts, ok := match(deref(first), "->", 2); ok {
		commit := &instruction{op: opCutTo, number: at.number, next: new(instruction)}
		c.goal(parts[0], at.next, commit, at.number)
		c.goal(parts[1], commit.next, next, cut)
	} else {
		c.goal(first, at.next, next, cut)
	}
	c.goal(second, at.alternative, next, cut)
}

// inlined lists the predicates that exist only as instructions.
var inlined = []indicator{
	{",", 2}, {";", 2}, {"->", 2}, {`\+`, 1}, {`\=`, 2}, {"!", 0}, {"true", 0}, {"fail", 0}, {"false", 0},
	{"=", 2}, {"is", 2}, {"<", 2}, {"=<", 2}, {"=:=", 2}, {`=\=`, 2}, {">=", 2}, {">", 2},
}
