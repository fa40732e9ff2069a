package dataflow

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"reasmgen/internal/ir"
	"reasmgen/internal/values"
)

// leastShared is how many statements a tail that subroutines share must have to become a procedure.
const leastShared = 4

// builder divides the nodes into bodies.
type builder struct {
	*ownership
	unit     *ir.Unit
	rank     map[*ir.Node]int
	heads    map[*ir.Node]bool // where shared code starts
	bodies   map[*ir.Node]*ir.Body
	models   map[*ir.Body]*ir.Node // the routine whose jumps a body follows
	building map[*ir.Node]bool
	finished []*ir.Body
}

// findBodies gives the unit its bodies, or else lists the calls that must be plain jumps.
func findBodies(unit *ir.Unit, found *values.Analysis) []*ir.Node {
	b := &builder{
		ownership: findOwners(unit, found), unit: unit, rank: map[*ir.Node]int{},
		bodies: map[*ir.Node]*ir.Body{}, models: map[*ir.Body]*ir.Node{}, building: map[*ir.Node]bool{},
	}
	if len(b.unfit) == 0 {
		b.findRecursion()
	}
	if len(b.unfit) > 0 {
		return b.unfit
	}
	for i, n := range unit.Nodes {
		b.rank[n] = i
	}
	b.findHeads()
	main := b.build(nil, nil, unit.Entries...)
	if len(b.unfit) > 0 {
		return b.unfit
	}
	used := b.used(main)
	for _, body := range used {
		numberDepartures(body)
	}
	slices.SortStableFunc(used[1:], func(x, y *ir.Body) int { return b.rank[x.Entry] - b.rank[y.Entry] })
	unit.Bodies = used
	return nil
}

// findRecursion rules out the calls on a cycle of the call graph.
func (b *builder) findRecursion() {
	calls := simple.NewDirectedGraph()
	for frame, from := range b.caller {
		switch {
		case from == nil:
		case from.Callee == frame.Callee:
			b.unfit = append(b.unfit, frame.Site)
		default:
			calls.SetEdge(simple.Edge{F: simple.Node(from.Callee.ID), T: simple.Node(frame.Callee.ID)})
		}
	}
	cyclic := map[int]bool{}
	for _, component := range topo.TarjanSCC(calls) {
		for _, routine := range component {
			cyclic[int(routine.ID())] = len(component) > 1
		}
	}
	for frame := range b.caller {
		if cyclic[frame.Callee.ID] {
			b.unfit = append(b.unfit, frame.Site)
		}
	}
}

// findHeads finds the entries of subroutines, and the places where the code of several runs together.
func (b *builder) findHeads() {
	b.heads = map[*ir.Node]bool{}
	owners := map[*ir.Node]int{}
	for routine, nodes := range b.owned {
		b.heads[routine] = true
		for n := range nodes {
			owners[n]++
		}
	}
	for _, n := range b.unit.Nodes {
		for _, next := range []*ir.Node{n.Next, n.Target} {
			if next != nil && next.First && n.Kind != ir.Jump && owners[next] > owners[n] && !b.owned[nil][next] {
				b.heads[next] = true
			}
		}
	}
}

// build makes the body that starts at some nodes, and goes where the routine model goes.
func (b *builder) build(entry, model *ir.Node, starts ...*ir.Node) *ir.Body {
	body := &ir.Body{Entry: entry, Holds: map[*ir.Node]bool{}, Jumps: map[*ir.Node]ir.Onward{}, Performs: map[ir.Edge]*ir.Site{}}
	b.bodies[entry], b.models[body], b.building[entry] = body, model, true
	for work := slices.Clone(starts); len(work) > 0; {
		n := work[len(work)-1]
		if work = work[:len(work)-1]; !body.Holds[n] {
			work = append(work, b.visit(body, n)...)
		}
	}
	body.Nodes = slices.SortedFunc(maps.Keys(body.Holds), func(x, y *ir.Node) int { return b.rank[x] - b.rank[y] })
	b.building[entry] = false
	b.finished = append(b.finished, body)
	return body
}

// visit adds a node to a body, if it belongs there, and lists where control goes next.
func (b *builder) visit(body *ir.Body, n *ir.Node) []*ir.Node {
	model := b.models[body]
	if model != nil && !b.owned[model][n] {
		depart(body, n, false)
		return nil
	}
	body.Holds[n] = true
	if shared := b.shared(body, n); shared != nil {
		return b.perform(body, ir.Edge{Entry: n}, shared)
	}
	if n.Kind != ir.Jump {
		return slices.DeleteFunc([]*ir.Node{n.Next, n.Target}, func(next *ir.Node) bool { return next == nil })
	}
	onward := b.jumps[jumpIn{model, n}]
	body.Jumps[n] = onward
	if onward.Returns {
		depart(body, n, true)
	}
	var next []*ir.Node
	for _, way := range onward.Ways {
		switch {
		case !n.Calls || way.At.Region != b.unit.Image:
			next = append(next, way.Node)
		case b.building[way.Node]:
			b.unfit = append(b.unfit, n)
		default:
			next = append(next, b.perform(body, ir.Edge{Call: n, Entry: way.Node}, b.bodyAt(way.Node, way.Node))...)
		}
	}
	return next
}

func depart(body *ir.Body, n *ir.Node, returns bool) {
	if body.Departure(n, returns) == nil {
		body.Exits = append(body.Exits, &ir.Departure{Node: n, Return: returns})
	}
}

func (b *builder) bodyAt(entry, model *ir.Node) *ir.Body {
	if b.bodies[entry] == nil {
		if b.owned[entry] != nil {
			model = entry
		}
		b.build(entry, model, entry)
	}
	return b.bodies[entry]
}

// shared is the body to perform when control reaches a node, or nil if the code there must be the caller's own.
func (b *builder) shared(from *ir.Body, n *ir.Node) *ir.Body {
	model := b.models[from]
	if model == nil || n == from.Entry || !b.heads[n] || b.building[n] {
		return nil
	}
	tail := b.bodyAt(n, model)
	statements := 0
	for _, held := range tail.Nodes {
		if held.First {
			statements++
		}
	}
	if statements < leastShared && b.owned[n] == nil || !b.agrees(tail, model, from.Entry) {
		return nil
	}
	return tail
}

// agrees reports whether the jumps of a shared body go wherever a routine needs them to.
func (b *builder) agrees(tail *ir.Body, routine, entry *ir.Node) bool {
	if tail.Holds[entry] {
		return false
	}
	for jump, has := range tail.Jumps {
		needs := b.jumps[jumpIn{routine, jump}]
		if !b.owned[routine][jump] || needs.Returns != has.Returns {
			return false
		}
		if slices.ContainsFunc(needs.Ways, func(way ir.Way) bool { return !slices.Contains(has.Ways, way) }) {
			return false
		}
	}
	for edge, site := range tail.Performs {
		if edge.Call == nil && !b.agrees(site.Callee, routine, entry) {
			return false
		}
	}
	return true
}

// perform adds a site, and lists where the caller goes on after it.
func (b *builder) perform(caller *ir.Body, edge ir.Edge, callee *ir.Body) []*ir.Node {
	site := &ir.Site{Caller: caller, Callee: callee, Call: edge.Call, Ways: map[*ir.Departure]ir.Onward{}}
	caller.Performs[edge] = site
	var next []*ir.Node
	for _, exit := range callee.Exits {
		onward := ir.Onward{Ways: []ir.Way{{Node: exit.Node}}}
		switch {
		case exit.Return && edge.Call == nil:
			onward = ir.Onward{Returns: true}
		case exit.Return:
			onward = b.onwards[returnTo{edge, exit.Node}]
		}
		if onward.Returns && caller.Entry != nil {
			depart(caller, exit.Node, true)
		}
		onward.Returns = onward.Returns && caller.Entry != nil
		site.Ways[exit] = onward
		for _, way := range onward.Ways {
			next = append(next, way.Node)
		}
	}
	return next
}

// used lists the bodies that the main line leads to, callers before callees, and gives each its sites.
func (b *builder) used(main *ir.Body) []*ir.Body {
	reached := map[*ir.Body]bool{main: true}
	var used []*ir.Body
	for _, body := range slices.Backward(b.finished) {
		if !reached[body] {
			continue
		}
		used = append(used, body)
		for _, site := range body.SortedSites() {
			reached[site.Callee], site.Callee.Sites = true, append(site.Callee.Sites, site)
		}
	}
	return used
}

// numberDepartures gives one code to departures that every site treats alike. Returns come first, so a plain return is 0.
func numberDepartures(body *ir.Body) {
	codes := map[string]int{}
	for _, returns := range []bool{true, false} {
		for _, exit := range body.Exits {
			if exit.Return != returns {
				continue
			}
			signature := signatureOf(body, exit)
			if _, known := codes[signature]; !known {
				codes[signature] = len(codes)
			}
			exit.Code = codes[signature]
		}
	}
	body.Codes = len(codes)
}

func signatureOf(body *ir.Body, exit *ir.Departure) string {
	var signature strings.Builder
	for _, site := range body.Sites {
		onward := site.Ways[exit]
		switch {
		case onward.Chooses():
			fmt.Fprintf(&signature, "by %d", exit.Node.ID)
		case onward.Returns:
			fmt.Fprintf(&signature, "out %d", site.Caller.Departure(exit.Node, true).Code)
		case len(onward.Ways) == 1:
			fmt.Fprintf(&signature, "to %d", onward.Ways[0].Node.ID)
		}
		signature.WriteByte(';')
	}
	return signature.String()
}
