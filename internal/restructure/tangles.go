package restructure

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"reasmgen/internal/meta"
)

const (
	maxRepeated = 12 // statements that may be repeated to give a loop one entrance
	maxTangles  = 16 // in one stretch
)

// tangle is a set of nodes that all reach each other, with more than one entrance.
type tangle struct {
	members   []*node
	holds     map[*node]bool
	entrances []*node
}

// untangle gives each loop one entrance, by repeating in front of it the few
// steps that lead there from the others. It tells whether that was enough.
func (g *graph) untangle() bool {
	for range maxTangles {
		t := findTangle(g.link())
		if t == nil {
			return true
		}
		steps := t.shortestWayIn()
		if steps == nil {
			return false
		}
		g.repeat(t, g.outline(steps))
	}
	return false
}

// findTangle looks at the outer loops first.
func findTangle(nodes []*node) *tangle {
	for _, members := range components(nodes) {
		t := &tangle{members: members, holds: map[*node]bool{}}
		for _, n := range members {
			t.holds[n] = true
		}
		for _, n := range members {
			if slices.ContainsFunc(n.from, func(from *node) bool { return !t.holds[from] }) {
				t.entrances = append(t.entrances, n)
			}
		}
		if len(t.entrances) != 1 {
			return t
		}
		if inner := findTangle(slices.DeleteFunc(members, func(n *node) bool { return n == t.entrances[0] })); inner != nil {
			return inner
		}
	}
	return nil
}

// components lists the strongly connected components of more than one node, in the order of the nodes.
func components(nodes []*node) [][]*node {
	index := make(map[*node]simple.Node, len(nodes))
	for i, n := range nodes {
		index[n] = simple.Node(i)
	}
	edges := simple.NewDirectedGraph()
	for _, n := range nodes {
		for _, next := range n.next {
			if to, inside := index[next]; inside && next != n {
				edges.SetEdge(simple.Edge{F: index[n], T: to})
			}
		}
	}
	inOrder := func(a, b *node) int { return cmp.Compare(index[a], index[b]) }
	var all [][]*node
	for _, component := range topo.TarjanSCC(edges) {
		var members []*node
		for _, member := range component {
			members = append(members, nodes[member.ID()])
		}
		if slices.SortFunc(members, inOrder); len(members) > 1 {
			all = append(all, members)
		}
	}
	slices.SortFunc(all, func(a, b []*node) int { return inOrder(a[0], b[0]) })
	return all
}

// shortestWayIn chooses the one entrance, and lists the nodes that lead to it; nil if they are too many.
func (t *tangle) shortestWayIn() []*node {
	var best []*node
	least := maxRepeated + 1
	for _, header := range t.members {
		if len(header.from) < 2 {
			continue
		}
		if steps, cost := t.wayTo(header, least); cost < least {
			best, least = steps, cost
		}
	}
	return best
}

// wayTo lists the nodes on the paths from the entrances to a header, until their cost reaches a limit.
func (t *tangle) wayTo(header *node, limit int) (steps []*node, cost int) {
	for work := t.entrances; len(work) > 0 && cost < limit; work = work[1:] {
		if n := work[0]; n != header && t.holds[n] && !slices.Contains(steps, n) {
			steps, work = append(steps, n), append(slices.Clip(work), n.next...)
			if cost++; isSlight(n.body) {
				cost += n.weight() - 1
			}
		}
	}
	return steps, cost
}

// outline makes a procedure of each run of steps that has one way in and one way out, and lists the steps that are left.
func (g *graph) outline(steps []*node) []*node {
	for i := 0; i < len(steps); i++ {
		first := steps[i]
		region, exit := largestRegion(first, steps)
		if len(region) < 2 || findTangle(region) != nil {
			continue
		}
		first.body = g.share(first.line, g.writeRegion(region, exit))
		first.kind, first.comments, first.next = plain, nil, []*node{exit}
		steps, i = slices.DeleteFunc(steps, func(n *node) bool { return slices.Contains(region[1:], n) }), -1
		g.link()
	}
	return steps
}

// largestRegion lists the most steps, starting with one, that are entered only there and left only for one node.
func largestRegion(first *node, steps []*node) (region []*node, exit *node) {
	for _, last := range steps {
		for _, end := range last.next {
			members := []*node{first}
			closed := end != first
			for i := 0; i < len(members) && closed; i++ {
				for _, next := range members[i].next {
					if next != end && !slices.Contains(members, next) {
						members, closed = append(members, next), closed && slices.Contains(steps, next)
					}
				}
			}
			isOutside := func(n *node) bool { return !slices.Contains(members, n) }
			entered := slices.ContainsFunc(members[1:], func(n *node) bool { return slices.ContainsFunc(n.from, isOutside) })
			if closed && !entered && len(members) > len(region) {
				region, exit = members, end
			}
		}
	}
	return region, exit
}

// writeRegion structures some nodes, with no tangle among them, as a graph of their own. It leaves the first for the caller to reuse.
func (g *graph) writeRegion(region []*node, exit *node) block {
	first := *region[0]
	inner := &graph{
		routine: g.routine, scope: scope{divide: true}, visits: g.visits, repeated: []int{first.line},
		roots: []*node{{next: []*node{&first}}}, end: &node{id: g.end.id, kind: sink},
	}
	for _, n := range region {
		n.redirect(exit, inner.end)
		n.redirect(region[0], &first)
	}
	d, _ := inner.write()
	g.visits, g.shares = inner.visits, append(g.shares, d.parts...)
	return d.body
}

// repeat makes the edges into a tangle lead through copies of some steps. A long block becomes a procedure first.
func (g *graph) repeat(t *tangle, steps []*node) {
	copies := map[*node]*node{}
	for _, n := range steps {
		if !isSlight(n.body) {
			n.body, n.comments = g.share(n.line, commented(n.comments, n.body)), nil
		}
		repeated := *n
		repeated.body, repeated.next = slices.Clone(n.body), slices.Clone(n.next)
		copies[n] = &repeated
	}
	for _, n := range steps {
		for _, from := range n.from {
			if !t.holds[from] {
				from.redirect(n, copies[n])
			} else if copies[from] != nil {
				copies[from].redirect(n, copies[n])
			}
		}
		g.repeated = append(g.repeated, n.line)
	}
}

// share makes a list a procedure, and gives what performs it.
func (g *graph) share(line int, list block) block {
	part := &meta.Procedure{Line: line, Body: list}
	g.names.made[part] = true
	g.shares = append(g.shares, part)
	return block{{Line: line, Action: meta.Perform{Procedure: part}}}
}
