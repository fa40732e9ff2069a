package restructure

import (
	"slices"
)

// cycle is a natural loop of the graph.
type cycle struct {
	header  *node
	members []*node // the header first
	holds   map[*node]bool
	latches []*node // where the edges back to the header start, one for each edge
	nested  bool
}

// findLoops lists the loops, each before those inside it. It also lists the
// nodes at which a loop is entered from the side; then the loops are of no use.
func (g *graph) findLoops() (loops []*cycle, sideEntrances []*node) {
	order := g.link()
	rank := make(map[*node]int, len(order))
	for i, n := range order {
		rank[n] = i
	}
	// The descendants of a node in the traversal are those from its lowest rank up to its own.
	lowest := make(map[*node]int, len(order))
	g.visits++
	finished := 0
	var descend func(*node)
	descend = func(n *node) {
		if n.visit != g.visits {
			n.visit, lowest[n] = g.visits, finished
			for _, next := range n.next {
				descend(next)
			}
			finished++
		}
	}
	for _, root := range g.roots {
		descend(root)
	}
	enclosed := map[*node]bool{}
	for _, header := range slices.Backward(order) {
		below := func(n *node) bool { return lowest[header] <= rank[n] && rank[n] <= rank[header] }
		if !slices.ContainsFunc(header.from, below) {
			continue
		}
		l, entrances := gather(header, below)
		l.nested = enclosed[header]
		for _, member := range l.members {
			enclosed[member] = true
		}
		loops, sideEntrances = append(loops, l), append(sideEntrances, entrances...)
	}
	return loops, sideEntrances
}

// gather walks back from a header through the nodes below it.
func gather(header *node, below func(*node) bool) (l *cycle, sideEntrances []*node) {
	l = &cycle{header: header, members: []*node{header}, holds: map[*node]bool{header: true}}
	for i := 0; i < len(l.members); i++ {
		n := l.members[i]
		for _, from := range n.from {
			if !below(from) {
				if n != header {
					sideEntrances = append(sideEntrances, n)
				}
				continue
			}
			if n == header {
				l.latches = append(l.latches, from)
			}
			if !l.holds[from] {
				l.add(from)
			}
		}
	}
	return l, sideEntrances
}

func (l *cycle) add(n *node) {
	l.holds[n] = true
	l.members = append(l.members, n)
}

// exitSide is the index of the successor by which a branch leaves the loop, or -1.
func (l *cycle) exitSide(n *node) int {
	if n.kind != branch || !l.holds[n] {
		return -1
	}
	return slices.IndexFunc(n.next, func(next *node) bool { return !l.holds[next] })
}

// lastTest is the branch that ends every pass, or nil.
func (l *cycle) lastTest() *node {
	if len(l.latches) == 1 && l.exitSide(l.latches[0]) >= 0 {
		return l.latches[0]
	}
	return nil
}

// entrances lists the nodes outside that lead to the header.
func (l *cycle) entrances() []*node {
	return slices.DeleteFunc(slices.Clone(l.header.from), func(n *node) bool { return l.holds[n] })
}

// prime turns a loop that starts with a statement or two and then tests for its
// end into one that tests first: the statements stand before it and at its end.
func (g *graph) prime(l *cycle) {
	first := l.header
	if !g.divide || first.kind != plain || !isSlight(first.body) || l.exitSide(first.next[0]) < 0 || l.lastTest() != nil {
		return
	}
	primer := &node{id: first.id, line: first.line, body: slices.Clone(first.body), next: []*node{first.next[0]}}
	for _, from := range l.entrances() {
		from.redirect(first, primer)
	}
}

// markReturning marks the nodes from which the end of the stretch can be reached.
func (g *graph) markReturning() {
	for work := []*node{g.end}; len(work) > 0; {
		n := work[len(work)-1]
		work = work[:len(work)-1]
		if !n.returns {
			n.returns = true
			work = append(work, n.from...)
		}
	}
}

// isBrief tells whether only a few statements, and no input, can follow a node: it is an error exit or a last step.
func (g *graph) isBrief(start *node) bool {
	g.visits++
	start.visit = g.visits
	total := 0
	for work := []*node{start}; len(work) > 0; work = work[1:] {
		n := work[0]
		if total += n.weight(); total > maxBrief || n.readsFile() != nil {
			return false
		}
		for _, next := range n.next {
			if next.visit != g.visits {
				next.visit = g.visits
				work = append(work, next)
			}
		}
	}
	return true
}

func (n *node) weight() int { return max(1, len(n.body)) }
