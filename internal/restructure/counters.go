package restructure

import (
	"reflect"
	"slices"
	"strconv"

	"reasmgen/internal/meta"
)

// maxLookBack bounds the nodes in front of a loop that are searched for the start of a progression.
const maxLookBack = 8

// progression is a variable that a loop sets once before it, and steps once at the end of each pass.
type progression struct {
	variable *meta.Item
	from     meta.Expr
	by       int64
}

// counted is a loop whose passes all end with one block and one test.
type counted struct {
	*cycle
	g      *graph
	before *node // the block in front of the loop
	last   *node // the block that ends a pass
	test   *node
	side   int // by which the test leaves
}

// count merges the count of a loop's passes into its index, and moves its test
// to the top where that makes no difference.
func (g *graph) count(l *cycle) {
	test, entrances := l.lastTest(), l.entrances()
	if test == nil || test == l.header || len(entrances) != 1 {
		return
	}
	c := &counted{cycle: l, g: g, before: entrances[0], test: test, side: l.exitSide(test)}
	if !slices.Contains(c.before.next, l.header) {
		return
	}
	if c.isGuarded() {
		c.before.kind, c.before.next = plain, []*node{test}
		return
	}
	if len(test.from) != 1 || test.from[0].kind != plain {
		return
	}
	c.last = test.from[0]
	c.postponeStep()
	if c.mergeCount() || c.entersSurely() {
		c.before.redirect(l.header, test)
	}
}

// isGuarded tells whether the test in front of the loop is the one at its end.
func (c *counted) isGuarded() bool {
	side := slices.Index(c.before.next, c.test.next[c.side])
	return c.before.kind == branch && side >= 0 && reflect.DeepEqual(c.before.testFor(side), c.test.testFor(c.side))
}

// limit takes apart a test that leaves the loop when a progression compares so with a number.
func (c *counted) limit() (p progression, relation meta.Relation, bound int64, ok bool) {
	compare, _ := c.test.testFor(c.side).(meta.Compare)
	ref, isRef := compare.Left.(meta.Ref)
	bound, isNumber := number(compare.Right)
	if !isRef || !isNumber {
		return p, "", 0, false
	}
	p, ok = c.progression(ref.Item)
	return p, compare.Relation, bound, ok
}

// entersSurely tells whether the test would let the first pass run.
func (c *counted) entersSurely() bool {
	p, relation, bound, ok := c.limit()
	from, isNumber := number(p.from)
	if !ok || !isNumber || holds(from, relation, bound) {
		return false
	}
	// A count that runs down to its bound cannot wrap.
	if p.by == -1 && relation == meta.Equal && from > bound {
		c.stepLast(p)
	}
	return true
}

// mergeCount tests an index in place of a count that runs down to zero. It tells whether the test may go to the top.
func (c *counted) mergeCount() bool {
	count, relation, bound, ok := c.limit()
	if !ok || relation != meta.Equal || bound != 0 || count.by != -1 || !c.onlyCounts(count.variable) {
		return false
	}
	passes, fixed := number(count.from)
	for _, s := range slices.Backward(c.last.body) {
		variable, _ := stepOf(s)
		if variable == nil || variable == count.variable {
			continue
		}
		index, steady := c.progression(variable)
		from, isNumber := number(index.from)
		switch {
		case !steady || !isNumber:
		case fixed && passes > 0 && fitsWord(from+passes*index.by):
			c.mergeFixed(count, index, from+(passes-1)*index.by)
			return true
		case !fixed && from == 1 && index.by == 1 && c.mergeComputed(count, index):
			return false
		}
	}
	return false
}

func (c *counted) mergeFixed(count, index progression, final int64) {
	relation := meta.Greater
	if index.by < 0 {
		relation = meta.Less
	}
	c.leaveWhen(meta.Compare{Relation: relation, Left: meta.Ref{Item: index.variable}, Right: numeral(final)})
	c.last.body = without(c.last.body, c.stepIndex(count.variable))
	c.stepLast(index)
}

// mergeComputed leaves the count standing, and ends the loop after the pass in which the index equals it.
func (c *counted) mergeComputed(count, index progression) bool {
	step, start := c.stepIndex(index.variable), c.g.lastAccess(c.before.body, index.variable)
	if start < 0 || c.g.access(c.last.body[step+1:], index.variable) != 0 || c.g.isLive(index.variable, []*node{c.test.next[c.side]}) {
		return false
	}
	counter := meta.Ref{Item: index.variable}
	c.before.body = without(c.before.body, start)
	c.last.body = without(c.last.body, step)
	c.last.body = without(c.last.body, c.stepIndex(count.variable))
	c.last.body = append(c.last.body, meta.Statement{Action: meta.Nothing{}}) // keeps the loop's shape until it is closed
	c.leaveWhen(meta.Compare{Relation: meta.Equal, Left: counter, Right: meta.Ref{Item: count.variable}})
	c.test.counter = &meta.Loop{Counter: &counter, From: index.from, By: numeral(index.by)}
	return true
}

func (c *counted) leaveWhen(test meta.Test) {
	if c.test.test = test; c.side == 1 {
		c.test.test = meta.Opposite(test)
	}
}

// stepLast moves the step of a progression that cannot wrap to the very end of the pass, if nothing after it sees the variable.
func (c *counted) stepLast(p progression) {
	at := c.stepIndex(p.variable)
	step := c.last.body[at]
	assign := step.Action.(meta.Assign)
	assign.Wraps = false
	step.Action = assign
	if rest := c.last.body[at+1:]; c.g.access(rest, p.variable) == 0 {
		c.last.body = slices.Concat(c.last.body[:at], rest, block{step})
	}
}

// onlyCounts tells whether nothing reads a variable but its own step and the loop's test.
func (c *counted) onlyCounts(variable *meta.Item) bool {
	const startStepAndTest = 4
	if c.g.usage.mentions[variable] == startStepAndTest && len(c.g.repeated) == 0 {
		return true
	}
	var exits []*node
	for _, member := range c.members {
		exits = append(exits, slices.DeleteFunc(slices.Clone(member.next), func(n *node) bool { return c.holds[n] })...)
	}
	return c.otherAccess(variable, c.test) == 0 && !c.g.isLive(variable, exits)
}

// progression finds the start and the step of a variable that nothing else in the loop changes.
func (c *counted) progression(variable *meta.Item) (progression, bool) {
	step := c.stepIndex(variable)
	if !c.g.usage.isVariable(variable) || step < 0 || c.otherAccess(variable, nil)&writes != 0 {
		return progression{}, false
	}
	_, by := stepOf(c.last.body[step])
	return progression{variable, c.startOf(variable), by}, true
}

// startOf is what the one path into the loop last gave to a variable, or nil.
func (c *counted) startOf(variable *meta.Item) meta.Expr {
	n := c.before
	for range maxLookBack {
		list := n.statements()
		for i, s := range slices.Backward(list) {
			if assign, ok := s.Action.(meta.Assign); ok && assign.To.Item == variable {
				return assign.Value
			}
			if c.g.access(list[i:i+1], variable)&writes != 0 {
				return nil
			}
		}
		if len(n.from) != 1 {
			break
		}
		n = n.from[0]
	}
	return nil
}

// postponeStep makes a loop that steps its index before using it start one step on, and step it last.
func (c *counted) postponeStep() {
	compare, _ := c.test.test.(meta.Compare)
	tested, _ := compare.Left.(meta.Ref)
	bound, ok := number(compare.Right)
	if !ok || tested.Item == nil {
		return
	}
	for at, s := range c.header.body {
		variable, by := stepOf(s)
		if variable == nil || variable != tested.Item && (bound != 0 || !c.g.usage.isVariable(tested.Item)) {
			continue
		}
		if start, from, ok := c.stepsFirst(at); ok && fitsWord(from+by) && fitsWord(bound+by) {
			if variable == tested.Item {
				compare.Right = numeral(bound + by)
				c.test.test = compare
			}
			c.before.body[start].Action = meta.Assign{To: meta.Ref{Item: variable}, Value: numeral(from + by)}
			c.header.body = slices.Delete(c.header.body, at, at+1)
			c.last.body = append(c.last.body, s)
			return
		}
	}
}

// stepsFirst tells whether a step in the header is a pass's first use and only
// change of a variable that is dead after the last pass. It finds the constant that the variable starts as.
func (c *counted) stepsFirst(at int) (start int, from int64, ok bool) {
	step := c.header.body[at].Action.(meta.Assign)
	variable, rest := step.To.Item, c.header.body[at+1:]
	if start = c.g.lastAccess(c.before.body, variable); start < 0 || step.Wraps || !c.g.usage.isVariable(variable) {
		return 0, 0, false
	}
	initial, _ := c.before.body[start].Action.(meta.Assign)
	from, ok = number(initial.Value)
	others := c.g.access(rest, variable)
	for _, member := range c.members[1:] {
		if member != c.test {
			others |= c.g.access(member.statements(), variable)
		}
	}
	return start, from, ok && initial.To.Item == variable && others == reads &&
		c.g.access(c.header.body[:at], variable) == 0 && !c.g.isLive(variable, []*node{c.test.next[c.side]})
}

func (c *counted) stepIndex(variable *meta.Item) int {
	return slices.IndexFunc(c.last.body, func(s meta.Statement) bool {
		stepped, _ := stepOf(s)
		return stepped == variable
	})
}

// otherAccess is what the loop does to a variable, apart from its step and from one node.
func (c *counted) otherAccess(variable *meta.Item, except *node) access {
	found := c.g.access(without(c.last.body, c.stepIndex(variable)), variable)
	for _, member := range c.members {
		if member != c.last && member != except {
			found |= c.g.access(member.statements(), variable)
		}
	}
	return found
}

// lastAccess is the index of the last statement that has to do with a variable, or -1.
func (r *routine) lastAccess(list block, variable *meta.Item) int {
	i := len(list) - 1
	for i >= 0 && r.access(list[i:i+1], variable) == 0 {
		i--
	}
	return i
}

// stepOf takes apart a statement that adds a constant to an item.
func stepOf(s meta.Statement) (*meta.Item, int64) {
	assign, _ := s.Action.(meta.Assign)
	sum, _ := assign.Value.(meta.Arithmetic)
	left, isRef := sum.Left.(meta.Ref)
	by, isNumber := number(sum.Right)
	if isRef && isNumber && left.Item == assign.To.Item && by != 0 {
		switch sum.Operator {
		case meta.Add:
			return left.Item, by
		case meta.Subtract:
			return left.Item, -by
		}
	}
	return nil, 0
}

// number is the value of a constant that fits a word.
func number(value meta.Expr) (int64, bool) {
	digits, _ := value.(meta.Number)
	n, err := strconv.ParseInt(string(digits), 10, 32)
	return n, err == nil
}

func numeral(n int64) meta.Number { return meta.Number(strconv.FormatInt(n, 10)) }

func fitsWord(n int64) bool { return n == int64(int32(n)) }

func holds(left int64, relation meta.Relation, right int64) bool {
	switch relation {
	case meta.Equal:
		return left == right
	case meta.Unequal:
		return left != right
	case meta.Less:
		return left < right
	case meta.AtMost:
		return left <= right
	case meta.Greater:
		return left > right
	}
	return left >= right
}
