package restructure

import (
	"cmp"
	"slices"

	"reasmgen/internal/diag"
	"reasmgen/internal/meta"
)

// maxRounds bounds the search for the labels that must stay. After it, every join keeps its label.
const maxRounds = 16

// scope says how a stretch of statements is to be structured.
type scope struct {
	whole  bool // it is the whole of its procedure
	divide bool // long parts may become procedures
}

// structure rewrites a list that no jump from outside enters.
func (r *routine) structure(list block, where scope) block {
	if hasJumpInLoop(list) {
		return list
	}
	pinned := map[int]bool{}
	for round := 0; ; round++ {
		g := r.newGraph(list, where)
		g.simplify()
		if round == maxRounds {
			g.pinJoins(pinned)
		}
		g.pin(pinned)
		out, obstacles := g.write()
		if len(obstacles) == 0 {
			if len(pinned) > 0 && !where.divide {
				return list
			}
			return r.finish(out, where, len(pinned) > 0)
		}
		if round == maxRounds {
			return list
		}
		if round == 0 && where.divide {
			if body, ok := r.structureUntangled(list, where); ok {
				return body
			}
		}
		for _, n := range obstacles {
			pinned[n.id] = true
		}
	}
}

// structureUntangled does without labels, if a few repeated statements are enough for that.
func (r *routine) structureUntangled(list block, where scope) (block, bool) {
	g := r.newGraph(list, where)
	if g.simplify(); !g.untangle() || len(g.repeated) == 0 {
		return nil, false
	}
	out, obstacles := g.write()
	if len(obstacles) > 0 {
		return nil, false
	}
	r.report(diag.StepsRepeated, g.repeated[0], "a loop in %s has more than one entrance; steps repeated in front of it: %d", r.names.owner.Stem, len(g.repeated))
	return r.finish(out, where, false), true
}

func hasJumpInLoop(list block) bool {
	found := false
	meta.Walk(list, func(s meta.Statement) {
		found = found || is[meta.Loop](s) && !isMovable(block{s})
	})
	return found
}

// write structures the graph, or else names nodes that must keep a label.
func (g *graph) write() (*draft, []*node) {
	loops, sideEntrances := g.findLoops()
	if len(sideEntrances) > 0 {
		return nil, sideEntrances
	}
	for _, l := range loops {
		g.count(l)
	}
	g.simplify()
	loops, _ = g.findLoops()
	for _, l := range loops {
		g.prime(l)
	}
	loops, _ = g.findLoops()
	g.markReturning()
	for _, l := range loops {
		g.close(l)
	}
	g.findJoins()
	return g.emit()
}

func (r *routine) finish(d *draft, where scope, hasLabels bool) block {
	body := tidy(r.polish(d, where))
	if hasLabels {
		jumps := 0
		eachJump(body, func(*meta.Label) { jumps++ })
		line := body[max(0, slices.IndexFunc(body, is[meta.Here]))].Line
		r.report(diag.JumpsKept, line, "a loop in %s has more than one entrance; GO TOs kept: %d", r.names.owner.Stem, jumps)
	}
	return body
}

func (g *graph) pinJoins(pinned map[int]bool) {
	for _, n := range g.link() {
		if len(n.from) > 1 && n.kind != sink {
			pinned[n.id] = true
		}
	}
}

// pin gives each of some nodes a label and a root, and makes the edges to it jumps.
func (g *graph) pin(pinned map[int]bool) {
	for _, n := range g.link() {
		if !pinned[n.id] || len(n.from) == 0 {
			continue
		}
		label := &meta.Label{Name: g.names.near(n.line)}
		jump := &node{id: n.id, kind: stop, body: block{{Action: meta.GoTo{Label: label}}}}
		for _, from := range n.from {
			from.redirect(n, jump)
		}
		here := meta.Statement{Line: n.line, Comments: n.comments, Action: meta.Here{Label: label}}
		n.comments = nil
		g.roots = append(g.roots, &node{id: n.id, body: block{here}, next: []*node{n}})
	}
	slices.SortStableFunc(g.roots, func(a, b *node) int { return cmp.Compare(a.id, b.id) })
}
