package restructure

import (
	"slices"

	"reasmgen/internal/meta"
)

// kind is what a node does.
type kind uint8

const (
	plain  kind = iota // runs its body, and goes on to its one successor
	branch             // goes to the first successor if its test holds, else to the second
	choice             // a Select or a Read, with a successor for each arm
	loop               // runs its body and then a closed loop, and goes on to its successor if it has one
	stop               // its body ends the program or jumps out of the graph
	sink               // the end of the stretch, or of one pass of a loop
)

// node is a step of the flow.
type node struct {
	id       int // its place in the source; a derived node has that of its origin
	kind     kind
	line     int
	comments []string
	body     block
	test     meta.Test
	action   meta.Action // of a choice or a loop, without its arms
	next     []*node
	from     []*node // as of the last link

	inside  *node           // where a pass of a loop starts
	counter *meta.Loop      // of a loop's last test: the counter that steps if the loop goes on
	raises  *meta.Condition // the flag that this node sets to end a loop
	returns bool            // a sink can be reached from it

	visit int // the number of the last traversal that met it
	placement
}

// graph is the flow of a stretch of statements.
type graph struct {
	*routine
	scope
	nodes  []*node // those made from statements, by id
	roots  []*node // where control comes in, each with no predecessor
	end    *node
	labels map[*meta.Label]*node
	visits int

	shares   []*meta.Procedure // made of code that several places need
	repeated []int             // the lines of the nodes that untangle has copied
}

func (r *routine) newGraph(list block, where scope) *graph {
	g := &graph{routine: r, scope: where, end: &node{kind: sink}, labels: map[*meta.Label]*node{}}
	for _, s := range list {
		if here, ok := s.Action.(meta.Here); ok {
			g.labels[here.Label] = &node{line: s.Line, comments: s.Comments}
		}
	}
	root := g.place(&node{})
	g.roots = []*node{root}
	g.add(list, g.follow(root, &node{})).next = []*node{g.end}
	g.place(g.end)
	g.rootUnreached()
	return g
}

func (g *graph) place(n *node) *node {
	n.id = len(g.nodes)
	g.nodes = append(g.nodes, n)
	return n
}

// follow places a node as a successor of another.
func (g *graph) follow(from, n *node) *node {
	from.next = append(from.next, n)
	return g.place(n)
}

// add appends statements to an open node, and gives the node that is open after them.
func (g *graph) add(list block, open *node) *node {
	for _, s := range list {
		open = g.addStatement(s, open)
	}
	return open
}

func (g *graph) addStatement(s meta.Statement, open *node) *node {
	switch a := s.Action.(type) {
	case meta.Here:
		return g.follow(open, g.labels[a.Label])
	case meta.Entry:
		open.next = []*node{g.end}
		root := g.place(&node{line: s.Line, body: block{s}})
		g.roots = append(g.roots, root)
		return g.follow(root, &node{})
	case meta.Nothing:
		if len(open.body) == 0 {
			open.comments = slices.Concat(open.comments, s.Comments)
			return open
		}
	case meta.GoTo:
		if target := g.labels[a.Label]; target != nil {
			return g.addJump(s, open, target)
		}
	case meta.Return:
		if g.whole {
			return g.addJump(s, open, g.end)
		}
	case meta.If, meta.Select, meta.Read:
		if isCompound(s) {
			return g.addBranch(s, open)
		}
	}
	if departs(s.Action) {
		g.follow(open, &node{kind: stop, line: s.Line, body: block{s}})
		return g.place(&node{})
	}
	if len(open.body) == 0 {
		open.line = s.Line
	}
	open.body = append(open.body, s)
	return open
}

// addJump makes a jump an edge. Its comments stay with what came before it.
func (g *graph) addJump(s meta.Statement, open, target *node) *node {
	if len(open.body) > 0 {
		open.body = append(open.body, remark(s.Line, s.Comments)...)
	} else {
		open.comments = slices.Concat(open.comments, s.Comments)
	}
	open.next = []*node{target}
	return g.place(&node{})
}

func (g *graph) addBranch(s meta.Statement, open *node) *node {
	fork := g.follow(open, &node{kind: choice, line: s.Line, comments: s.Comments, action: s.Action})
	if a, ok := s.Action.(meta.If); ok {
		fork.kind, fork.test = branch, a.Test
	}
	join := &node{}
	for _, arm := range meta.Arms(s.Action) {
		g.add(arm, g.follow(fork, &node{})).next = []*node{join}
	}
	if read, ok := s.Action.(meta.Read); ok && len(read.AtEnd) == 0 {
		// The end of the file is an abend, so there is only one way on.
		fork.kind, fork.next = plain, fork.next[1:]
		fork.body = block{{Line: s.Line, Action: meta.Read{File: read.File, Into: read.Into}}}
	}
	return g.place(join)
}

// rootUnreached gives a root to statements that nothing reaches, so that they are not lost.
func (g *graph) rootUnreached() {
	g.traverse(g.roots)
	for _, n := range g.nodes {
		switch {
		case n.visit == g.visits || n.kind == sink:
		case n.isEmpty():
			g.end.comments = slices.Concat(g.end.comments, n.comments)
			n.comments = nil
		default:
			g.roots = append(g.roots, &node{id: n.id, next: []*node{n}})
			g.descend(n, nil)
		}
	}
}

func (n *node) isEmpty() bool { return n.kind == plain && len(n.body) == 0 }

// traverse lists the nodes that some others reach, each after its successors but for cycles.
func (g *graph) traverse(starts []*node) []*node {
	g.visits++
	var order []*node
	for _, start := range starts {
		order = g.descend(start, order)
	}
	return order
}

func (g *graph) descend(n *node, order []*node) []*node {
	if n.visit == g.visits {
		return order
	}
	n.visit = g.visits
	for _, next := range n.next {
		order = g.descend(next, order)
	}
	if n.inside != nil {
		order = g.descend(n.inside, order)
	}
	return append(order, n)
}

// link notes every node's predecessors, and lists the nodes as traverse does.
func (g *graph) link() []*node {
	order := g.traverse(g.roots)
	for _, n := range order {
		n.from = nil
	}
	for _, n := range order {
		for _, next := range n.next {
			next.from = append(next.from, n)
		}
	}
	return order
}

// redirect turns the edges from n to one node towards another.
func (n *node) redirect(old, replacement *node) {
	for i, next := range n.next {
		if next == old {
			n.next[i] = replacement
		}
	}
}

// testFor is the test under which a branch goes to its successor with this index.
func (n *node) testFor(successor int) meta.Test {
	if successor == 0 {
		return n.test
	}
	return meta.Opposite(n.test)
}
