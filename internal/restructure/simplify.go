package restructure

import (
	"slices"

	"reasmgen/internal/meta"
)

// maxTerms bounds the comparisons that fold into one test.
const maxTerms = 12

// simplify leaves no empty node, no run of plain nodes, and no chain of tests that And and Or can say.
func (g *graph) simplify() {
	for changed := true; changed; {
		g.skipEmptyNodes()
		changed = false
		order := g.link()
		for _, n := range order {
			for n.kind == branch && g.foldTest(n) {
			}
			if n.kind == branch && n.next[0] == n.next[1] {
				n.kind, n.next, changed = plain, n.next[:1], true
			}
			if n.kind == choice {
				n.mergeCases()
			}
		}
	}
	g.joinRuns()
}

// skipEmptyNodes leads edges past nodes that do nothing. Their comments go to
// the node that follows if only they lead there, else to the one before.
func (g *graph) skipEmptyNodes() {
	for _, n := range g.link() {
		if !n.isEmpty() || len(n.from) == 0 || n.next[0] == n {
			continue
		}
		target := n.next[0]
		if len(n.from) == 1 && n.from[0].kind != plain && len(target.from) > 1 {
			n.from[0].comments = slices.Concat(n.from[0].comments, n.comments)
		} else {
			target.comments = slices.Concat(n.comments, target.comments)
		}
		for _, from := range n.from {
			from.redirect(n, target)
		}
		target.dropPredecessor(n)
		target.from = append(target.from, n.from...)
	}
}

func (n *node) dropPredecessor(from *node) {
	if i := slices.Index(n.from, from); i >= 0 {
		last := len(n.from) - 1
		n.from[i] = n.from[last]
		n.from = n.from[:last]
	}
}

// joinRuns makes one node of plain nodes that always run in turn.
func (g *graph) joinRuns() {
	order := g.link()
	for _, n := range slices.Backward(order) {
		for n.kind == plain && len(n.from) > 0 && n.next[0].kind == plain && len(n.next[0].from) == 1 {
			next := n.next[0]
			n.body = append(n.body, commented(next.comments, next.body)...)
			n.next, next.from = next.next, nil
		}
	}
}

// foldTest takes into a branch a second one that only it leads to, and that shares its other successor.
func (g *graph) foldTest(n *node) bool {
	for side, second := range n.next {
		other := n.next[1-side]
		if second.kind != branch || len(second.from) != 1 || second == other {
			continue
		}
		shared := slices.Index(second.next, other)
		if shared < 0 || terms(n.test)+terms(second.test) > maxTerms || !g.mayFollow(second.test) {
			continue
		}
		onward := second.next[1-shared]
		n.test = either(n.testFor(1-side), second.testFor(shared))
		n.next = []*node{other, onward}
		n.comments = slices.Concat(n.comments, second.comments)
		other.dropPredecessor(second)
		return true
	}
	return false
}

// mayFollow tells whether a test can stand on the right of And or Or.
func (m *module) mayFollow(test meta.Test) bool { return m.ShortCircuit || isHarmless(test) }

// either is Or, leaning left. A nil test is false.
func either(left, right meta.Test) meta.Test {
	if left == nil {
		return right
	}
	if or, ok := right.(meta.Or); ok {
		return meta.Or{Left: either(left, or.Left), Right: or.Right}
	}
	return meta.Or{Left: left, Right: right}
}

// alternatives lists the tests that Or joins.
func alternatives(test meta.Test) []meta.Test {
	if or, ok := test.(meta.Or); ok {
		return append(alternatives(or.Left), alternatives(or.Right)...)
	}
	if test == nil {
		return nil
	}
	return []meta.Test{test}
}

func terms(test meta.Test) int {
	switch t := test.(type) {
	case meta.And:
		return terms(t.Left) + terms(t.Right)
	case meta.Or:
		return terms(t.Left) + terms(t.Right)
	}
	return 1
}

// isHarmless tells whether a test can be evaluated where the original did not:
// it touches no storage that may be missing, and no digits that may be invalid.
func isHarmless(test meta.Test) bool {
	switch t := test.(type) {
	case meta.And:
		return isHarmless(t.Left) && isHarmless(t.Right)
	case meta.Or:
		return isHarmless(t.Left) && isHarmless(t.Right)
	case meta.Not:
		return isHarmless(t.Test)
	case meta.Holds:
		return isHarmlessValue(meta.Ref{Item: t.Condition.Item, Subscripts: t.Subscripts}, false)
	case meta.AllDigits:
		return isHarmlessValue(t.Of, true)
	case meta.Compare:
		return isHarmlessValue(t.Left, t.Strings) && isHarmlessValue(t.Right, t.Strings)
	}
	return false
}

func isHarmlessValue(value meta.Expr, asBytes bool) bool {
	switch v := value.(type) {
	case meta.Code:
		return isHarmlessValue(v.Of, true)
	case meta.Ref:
		class, kind := v.Item.Root().Class, v.Item.Type.Kind
		computed := slices.ContainsFunc(append([]meta.Expr{v.Start, v.Length}, v.Subscripts...), func(e meta.Expr) bool {
			return e != nil && !isConstant(e)
		})
		return !computed && class != meta.Based && class != meta.Parameter && (asBytes || kind != meta.Packed && kind != meta.Zoned)
	}
	return isConstant(value)
}

func isConstant(value meta.Expr) bool {
	switch value.(type) {
	case meta.Number, meta.Text, meta.Figure, meta.ReturnCode:
		return true
	}
	return false
}

// mergeCases makes one case of those in a branch table that lead to the same place.
func (n *node) mergeCases() {
	table, ok := n.action.(meta.Select)
	if !ok || !hasDistinctNumbers(table) {
		return
	}
	otherwise := n.next[len(table.Cases)]
	var cases []meta.Case
	var targets []*node
	for i, c := range table.Cases {
		if at := slices.Index(targets, n.next[i]); at >= 0 {
			cases[at].Values = slices.Concat(cases[at].Values, c.Values)
		} else {
			cases, targets = append(cases, c), append(targets, n.next[i])
		}
	}
	table.Cases = cases
	n.action, n.next = table, append(targets, otherwise)
}

func hasDistinctNumbers(table meta.Select) bool {
	seen := map[meta.Number]bool{}
	for _, c := range table.Cases {
		for _, value := range c.Values {
			number, ok := value.(meta.Number)
			if !ok || seen[number] {
				return false
			}
			seen[number] = true
		}
	}
	return table.Subject != nil
}
