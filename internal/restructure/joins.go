package restructure

import (
	"slices"

	"reasmgen/internal/meta"
)

const (
	maxCopied = 2  // statements that may stand twice
	maxCopies = 2  // places where more than one of them may stand
	minLong   = 30 // statements that an error exit must skip before it counts as one
)

// placement says where the code of a node goes, once the graph has no cycle.
//
// The paths that matter from a node all end at its fate, a sink or a stop, and
// first meet at its join. Other paths never come back, so no join waits for them.
type placement struct {
	fate      *node
	join      *node
	depth     int     // of joins, up to the fate
	remaining int     // statements on the longest path from it
	ends      []*node // for each place that needs its code, where that place's list ends; nil for the fate
	extent    *node   // the nearest of them
	shared    block   // what stands for its code if several places need it
}

// findJoins places every node.
func (g *graph) findJoins() {
	order := g.traverse(g.roots)
	for _, n := range order {
		n.findJoin()
	}
	for _, root := range g.roots {
		root.ends = []*node{nil}
	}
	for _, n := range slices.Backward(order) {
		if len(n.ends) > 0 {
			n.passOnNeeds()
		}
	}
}

func (n *node) findJoin() {
	n.fate, n.remaining = n, n.weight()
	if n.kind == loop {
		n.remaining += n.inside.remaining
	}
	if len(n.next) == 0 {
		return
	}
	main := n.next[0]
	for _, next := range n.next {
		if order := falseFirst(next.fate.kind == sink, main.fate.kind == sink); order > 0 || order == 0 && next.remaining > main.remaining {
			main = next
		}
	}
	n.fate, n.join = main.fate, main
	n.remaining += main.remaining
	for _, next := range n.next {
		if n.waitsFor(next) {
			n.join = meeting(n.join, next)
		}
	}
	n.depth = n.join.depth + 1
}

// waitsFor tells whether a successor comes to the node's join. An error exit
// that passes over most of the program does not, even if both end alike.
func (n *node) waitsFor(next *node) bool {
	isErrorExit := n.fate.kind != sink && next.remaining <= maxBrief && n.remaining > next.remaining+minLong
	return next.fate == n.fate && !isErrorExit
}

func meeting(a, b *node) *node {
	for a != b {
		if a.depth < b.depth {
			a, b = b, a
		}
		a = a.join
	}
	return a
}

// armEnd is where the arm ends that starts with a successor.
func (n *node) armEnd(next *node) *node {
	if n.waitsFor(next) {
		return n.join
	}
	return nil
}

func (n *node) passOnNeeds() {
	for _, end := range n.ends {
		if end != nil && (n.extent == nil || end.depth > n.extent.depth) {
			n.extent = end
		}
	}
	if n.extent != nil {
		for _, end := range n.ends {
			n.extent.need(end)
		}
	}
	if n.inside != nil {
		n.inside.need(nil)
	}
	if len(n.next) > 1 {
		for _, next := range n.next {
			next.need(n.armEnd(next))
		}
	}
	if n.join != nil {
		n.join.need(n.extent)
	}
}

// need notes that a list starts or goes on with this node, and stops short of another.
func (n *node) need(end *node) {
	if n != end && n.kind != sink {
		if end != nil && end.kind == sink {
			end = nil
		}
		n.ends = append(n.ends, end)
	}
}

// draft is a stretch in structures, before it is polished.
type draft struct {
	body   block
	parts  []*meta.Procedure
	copied map[*meta.Procedure]bool // parts too short to stay procedures
}

// emit writes the graph out. It fails if shared code holds a jump, and then names that code.
func (g *graph) emit() (*draft, []*node) {
	d := &draft{copied: map[*meta.Procedure]bool{}}
	var obstacles []*node
	for _, n := range g.traverse(g.roots) {
		if len(n.ends) < 2 {
			continue
		}
		n.shared = n.join.emitUntil(n.extent, n.emitOwn())
		switch {
		case g.mayStayInLine(n):
			n.shared = g.share(n.line, n.shared)
			d.copied[n.shared[0].Action.(meta.Perform).Procedure] = true
		case isSlight(n.shared) && (len(n.ends) <= maxCopies || within(n.shared, 1) || !isMovable(n.shared)):
		case !isMovable(n.shared):
			obstacles = append(obstacles, n)
			n.shared = block{{Action: meta.Return{}}} // what needs this code is no more movable than it
		default:
			n.shared = g.share(n.line, n.shared)
		}
	}
	d.body, d.parts = g.emitRoots(), g.shares
	return d, obstacles
}

// mayStayInLine tells whether shared code is the short end of a pass, which needs no copy if the other paths can leave the loop.
func (g *graph) mayStayInLine(n *node) bool {
	performs := slices.ContainsFunc(n.shared, is[meta.Perform])
	return g.Leave && n.fate.kind == sink && n.fate != g.end && n.raises == nil && !performs && isSlight(n.shared) && isMovable(n.shared)
}

func (g *graph) emitRoots() block {
	var body block
	end := &meta.Label{Name: meta.Name{Stem: g.names.owner.Stem, Suffix: "end"}}
	var leave meta.Action = meta.GoTo{Label: end}
	if g.whole && !g.isMainLine() {
		leave = meta.Return{}
	}
	for i, root := range g.roots {
		body = root.emitUntil(nil, body)
		if root.fate == g.end && i < len(g.roots)-1 {
			body = append(body, meta.Statement{Action: leave})
		}
	}
	if len(g.roots) > 1 && leave != (meta.Return{}) {
		body = append(body, meta.Statement{Action: meta.Here{Label: end}})
	}
	return append(body, remark(0, g.end.comments)...)
}

// emitUntil appends the code from a node, which may be nil, up to another.
func (n *node) emitUntil(end *node, list block) block {
	for n != nil && n != end && n.kind != sink {
		if len(n.ends) > 1 {
			list, n = append(list, n.shared...), n.extent
		} else {
			list, n = append(list, n.emitOwn()...), n.join
		}
	}
	return list
}

// emitOwn is the code of a node up to its join.
func (n *node) emitOwn() block {
	own := meta.Statement{Line: n.line, Comments: n.comments}
	arms := make([]block, len(n.next))
	if len(arms) > 1 {
		for i, next := range n.next {
			arms[i] = next.emitUntil(n.armEnd(next), nil)
		}
	}
	switch n.kind {
	case branch:
		then := 0
		if isEmpty(arms[0]) || !isEmpty(arms[1]) && n.next[1].id < n.next[0].id {
			then = 1
		}
		own.Action = meta.If{Test: n.testFor(then), Then: arms[then], Else: arms[1-then]}
	case choice:
		if n.readsFile() != nil && len(arms[0]) == 0 {
			arms[0] = block{{Line: n.line, Action: meta.Nothing{}}}
		}
		own.Action = meta.WithArms(n.action, arms)
	case loop:
		own.Action = meta.WithArms(n.action, []block{n.inside.emitUntil(nil, nil)})
		return append(slices.Clone(n.body), own)
	default:
		return commented(n.comments, n.body)
	}
	return block{own}
}
