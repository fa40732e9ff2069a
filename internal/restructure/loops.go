package restructure

import (
	"cmp"
	"slices"

	"reasmgen/internal/meta"
)

const (
	maxBrief    = 20 // statements of an error exit
	maxAbsorbed = 6  // statements after an exit that may move into the loop
)

// edge is a successor of a node.
type edge struct {
	from *node
	side int
}

func (e edge) target() *node { return e.from.next[e.side] }

// outcome is a reason for a loop to end, and where control then goes.
type outcome struct {
	test   meta.Test
	target *node
}

// closing is a loop on its way to being one node.
type closing struct {
	*cycle
	g      *graph
	node   *node // the old header, which now stands for the whole loop
	end    *node // of a pass
	action meta.Loop
}

// close makes a loop one node. Exits at its top or bottom become its test, and
// the others set flags. Tests after the loop then find out which exit it was.
// An exit to code that ends the program stays inside.
func (g *graph) close(l *cycle) {
	c := g.startClosing(l)
	exits := c.realExits()
	tests := c.takeTests(exits)
	exits = slices.DeleteFunc(exits, func(e edge) bool { return slices.Contains(tests, e) })
	c.absorbTails(exits, tests)
	outcomes := c.raiseFlags(exits)
	if len(tests) > 0 {
		// What the last test leads to needs no test after the loop.
		usual := tests[len(tests)-1].target()
		slices.SortStableFunc(outcomes, func(a, b outcome) int { return falseFirst(a.target == usual, b.target == usual) })
	}
	for _, e := range tests {
		outcomes = append(outcomes, outcome{e.from.testFor(e.side), e.target()})
		c.node.comments = slices.Concat(c.node.comments, e.from.comments)
	}
	for _, o := range outcomes {
		c.action.Until = either(c.action.Until, o.test)
	}
	c.node.action, c.node.next = c.action, c.dispatch(outcomes)
	for _, member := range c.members {
		member.returns = true
	}
}

func falseFirst(a, b bool) int {
	switch {
	case a == b:
		return 0
	case b:
		return -1
	}
	return 1
}

// startClosing moves the header's work to a new node, and leads the edges back to it to the end of a pass.
func (g *graph) startClosing(l *cycle) *closing {
	c := &closing{cycle: l, g: g, node: l.header, end: &node{id: g.end.id, kind: sink}}
	first := *c.node
	first.comments = nil
	*c.node = node{id: first.id, kind: loop, line: first.line, comments: c.node.comments, inside: &first, from: first.from, returns: first.returns}
	delete(l.holds, c.node)
	l.header, l.members[0], l.holds[&first] = &first, &first, true
	for i, latch := range l.latches {
		if latch == c.node {
			l.latches[i] = &first
		}
		l.latches[i].redirect(c.node, c.end)
	}
	l.add(c.end)
	return c
}

// realExits lists the edges that end the loop, in the order of the source.
func (c *closing) realExits() []edge {
	var exits []edge
	for _, member := range c.members {
		for side, next := range member.next {
			if !c.holds[next] {
				exits = append(exits, edge{member, side})
			}
		}
	}
	slices.SortStableFunc(exits, func(a, b edge) int { return cmp.Compare(a.from.id, b.from.id) })
	returns := slices.ContainsFunc(exits, func(e edge) bool { return e.target().returns })
	ending := slices.DeleteFunc(slices.Clone(exits), func(e edge) bool {
		if e.from.counter != nil || e.target().returns {
			return false
		}
		return returns || e.from.readsFile() == nil && c.g.isBrief(e.target())
	})
	if len(ending) == 0 {
		ending = c.usualExits(exits)
	}
	targets := map[*node]bool{}
	for _, e := range ending {
		targets[e.target()] = true
	}
	return slices.DeleteFunc(exits, func(e edge) bool { return !targets[e.target()] })
}

// usualExits picks, from exits that all soon end the program, those that the loop should end by.
func (c *closing) usualExits(exits []edge) []edge {
	testable := c.testable(exits)
	if tests := c.bottomExits(testable); len(tests) > 0 {
		return tests
	}
	if tests := c.topExits(testable); len(tests) > 0 {
		return tests
	}
	if i := slices.IndexFunc(exits, func(e edge) bool { return e.target().kind != stop }); i >= 0 {
		return exits[i : i+1]
	}
	return nil
}

// testable leaves out the exits whose tests cannot be joined to others.
func (c *closing) testable(exits []edge) []edge {
	return slices.DeleteFunc(slices.Clone(exits), func(e edge) bool {
		return len(exits) > 1 && e.from.kind == branch && !c.g.mayFollow(e.from.test)
	})
}

// topExits lists the exits that a pass tests for before it does anything.
func (c *closing) topExits(exits []edge) []edge {
	var tests []edge
	for n := c.header; n == c.header || len(n.from) == 1; {
		e := edge{n, c.exitSide(n)}
		if !slices.Contains(exits, e) {
			break
		}
		tests, n = append(tests, e), n.next[1-e.side]
	}
	return tests
}

func (n *node) readsFile() *meta.File {
	if read, ok := n.action.(meta.Read); ok && n.kind == choice {
		return read.File
	}
	return nil
}

// takeTests cuts from the loop the exits at its bottom, or else those at its top, and lists them in order.
func (c *closing) takeTests(exits []edge) []edge {
	exits = c.testable(exits)
	if tests := c.bottomExits(exits); len(tests) > 0 {
		if counter := tests[len(tests)-1].from.counter; counter != nil {
			c.action = *counter
		}
		if c.action.Counter != nil || tests[0].from != c.header {
			c.action.TestAfter = true
			c.endPassAt(tests[0].from)
			return tests
		}
	}
	tests := c.topExits(exits)
	for _, e := range tests {
		c.node.inside = e.from.next[1-e.side]
	}
	return tests
}

// bottomExits lists the exits that every pass tests for after all that it does.
func (c *closing) bottomExits(exits []edge) []edge {
	var tests []edge
	for n := c.lastTest(); n != nil; {
		e := edge{n, c.exitSide(n)}
		if !slices.Contains(exits, e) {
			break
		}
		tests = append(tests, e)
		if n == c.header || len(n.from) != 1 {
			break
		}
		if n = n.from[0]; n == c.node {
			n = c.header
		}
	}
	slices.Reverse(tests)
	return tests
}

func (c *closing) endPassAt(n *node) {
	for _, member := range c.members {
		member.redirect(n, c.end)
	}
	if n == c.header {
		c.node.inside = c.end
	}
}

// absorbTails moves into the loop the few statements that follow an exit, where it then goes the way of another.
func (c *closing) absorbTails(exits, tests []edge) {
	beyond := func(e edge) *node {
		if t := e.target(); t.kind == plain && t.raises == nil && len(t.from) == 1 && len(t.body) <= maxAbsorbed {
			return t.next[0]
		}
		return e.target()
	}
	arrivals := map[*node]int{}
	for _, e := range exits {
		arrivals[beyond(e)]++
	}
	for _, e := range tests {
		arrivals[e.target()]++
	}
	for i, e := range exits {
		if beyond(e) != e.target() && arrivals[beyond(e)] > 1 {
			c.add(e.target())
			exits[i] = edge{e.target(), 0}
		}
	}
}

// raiseFlags makes the exits set a flag for each place that they lead to, and end the pass.
func (c *closing) raiseFlags(exits []edge) []outcome {
	var outcomes []outcome
	flags := map[*node]*meta.Condition{}
	for _, e := range exits {
		target := e.target()
		flag := flags[target]
		if flag == nil {
			onward := target
			if flag = target.raises; flag != nil {
				onward = target.next[0] // the flag of an outer loop ends this one too
			} else {
				flag = c.newFlag(c.flagName(e, exits))
			}
			flags[target] = flag
			outcomes = append(outcomes, outcome{meta.Holds{Condition: flag}, onward})
		}
	}
	for _, e := range exits {
		e.from.next[e.side] = c.raise(flags[e.target()], e.from)
	}
	return outcomes
}

func (c *closing) raise(flag *meta.Condition, at *node) *node {
	n := &node{id: at.id, line: at.line, raises: flag, body: block{setFlag(flag, meta.On, at.line)}, next: []*node{c.end}}
	c.add(n)
	return n
}

func setFlag(flag *meta.Condition, to meta.Setting, line int) meta.Statement {
	return meta.Statement{Line: line, Action: meta.Set{Condition: meta.Holds{Condition: flag}, To: to}}
}

// endOfFile is the suffix of a flag that a Read sets.
const endOfFile = "ended"

// flagName names the flag of an exit after its file, or the label that it leads to, or else its loop.
func (c *closing) flagName(e edge, exits []edge) meta.Name {
	file := e.from.readsFile()
	alike := func(other edge) bool { return other.target() == e.target() }
	if file != nil && !slices.ContainsFunc(exits, func(other edge) bool {
		return alike(other) && (other.from.readsFile() != file || other.side != 0)
	}) {
		return meta.Name{Stem: file.Name.Stem, Suffix: endOfFile}
	}
	hasRivals := c.action.TestAfter || c.node.inside != c.header || slices.ContainsFunc(exits, func(other edge) bool { return !alike(other) })
	if label, ok := c.g.names.at(e.target().line); ok && hasRivals {
		return meta.Name{Stem: label.Stem, Suffix: "reached"}
	}
	return meta.Name{Stem: c.g.names.near(c.node.line).Stem, Suffix: "done"}
}

func (c *closing) newFlag(name meta.Name) *meta.Condition {
	item := &meta.Item{
		Name: meta.Name{Stem: name.Stem, Suffix: "state"}, Line: c.node.line,
		Type: meta.Type{Kind: meta.Switch, Size: 1}, Value: meta.Number("0"),
	}
	flag := &meta.Condition{Name: name, Item: item}
	item.Conditions = []*meta.Condition{flag}
	c.g.flags = append(c.g.flags, flag)
	c.g.isNew[flag] = true
	runsOnce := c.g.program.Main && c.g.isMainLine() && c.g.whole && len(c.g.roots) == 1 && !c.nested
	if !runsOnce {
		c.node.body = append(c.node.body, setFlag(flag, meta.Off, c.node.line))
	}
	return flag
}

// dispatch makes the tests after the loop, and gives the loop's successors.
func (c *closing) dispatch(outcomes []outcome) []*node {
	if len(outcomes) == 0 {
		return nil
	}
	usual := outcomes[len(outcomes)-1].target
	next := usual
	for _, o := range slices.Backward(outcomes) {
		switch {
		case o.target == next:
		case next != usual && next.next[0] == o.target:
			next.test = either(o.test, next.test)
		default:
			next = &node{id: c.node.id, kind: branch, line: c.node.line, test: o.test, next: []*node{o.target, next}}
		}
	}
	return []*node{next}
}
