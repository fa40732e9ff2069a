package restructure

import (
	"slices"

	"reasmgen/internal/meta"
)

const (
	maxDepth     = 5  // of nested structures
	maxLoopBody  = 8  // lines that a read loop holds itself
	maxArm       = 24 // lines that an arm, or another loop, holds itself
	maxProcedure = 60 // lines above which a procedure is divided at its labels
	minPart      = 8  // lines of the shortest part that such a division makes
)

// polisher makes a draft pleasant to read.
type polisher struct {
	*routine
	scope
	uses    map[*meta.Procedure]int // of the draft's parts
	pending []*meta.Procedure       // parts that have been met, to be polished in turn
	copied  map[*meta.Procedure]bool
	met     map[*meta.Procedure]bool
}

// setting is where a list stands.
type setting struct {
	depth int
	ends  *meta.Loop // the loop whose pass ends with the list
	last  bool       // its procedure ends with it, and can be left by Return
}

func (r *routine) polish(d *draft, where scope) block {
	p := &polisher{routine: r, scope: where, copied: d.copied, uses: map[*meta.Procedure]int{}, met: map[*meta.Procedure]bool{}}
	p.adopt(d)
	body := p.shape(d.body, setting{last: where.whole && !r.isMainLine()})
	for i := 0; i < len(p.pending); i++ {
		p.pending[i].Body = p.shape(p.pending[i].Body, setting{last: true})
	}
	bodies := []*block{&body}
	for _, part := range p.pending {
		bodies = append(bodies, &part.Body)
	}
	p.dropFlags(bodies)
	for _, list := range bodies {
		*list = p.divideLong(r.varyCounters(*list))
	}
	for _, part := range p.pending {
		liftComments(part)
	}
	return body
}

// adopt names a draft's parts, and counts their uses.
func (p *polisher) adopt(d *draft) {
	meta.Walk(d.body, func(s meta.Statement) {
		if here, ok := s.Action.(meta.Here); ok {
			here.Label.Name = p.names.claim(s.Line, false)
		}
	})
	lists := []block{d.body}
	for _, part := range d.parts {
		part.Name = p.names.claim(part.Line, false)
		p.parts = append(p.parts, part)
		lists = append(lists, part.Body)
	}
	for _, list := range lists {
		meta.Walk(list, func(s meta.Statement) {
			if part := p.partOf(s.Action); part != nil {
				p.uses[part]++
			}
		})
	}
}

// partOf is the new procedure that an action performs, or nil.
func (p *polisher) partOf(action meta.Action) *meta.Procedure {
	if perform, ok := action.(meta.Perform); ok && p.names.made[perform.Procedure] {
		return perform.Procedure
	}
	return nil
}

// shape works from the top down, so that what it makes a procedure holds no early exit yet.
func (p *polisher) shape(list block, at setting) block {
	var out block
	for len(list) > 0 {
		if part := p.partOf(list[0].Action); p.copied[part] {
			out, list = append(out, commented(list[0].Comments, part.Body)...), list[1:]
			continue
		}
		s, rest := asSelect(list[0]), list[1:]
		inner := setting{depth: at.depth + 1}
		if isEmpty(rest) {
			if head, tail, ok := p.unnest(s, at); ok {
				s, rest = head, slices.Concat(tail, rest)
			} else {
				inner.ends, inner.last = at.ends, at.last
			}
		}
		if part := p.partOf(s.Action); part != nil && !p.met[part] {
			p.met[part] = true
			p.pending = append(p.pending, part)
		}
		out, list = append(out, p.shapeArms(s, inner)), rest
	}
	return out
}

func (p *polisher) shapeArms(s meta.Statement, inner setting) meta.Statement {
	switch a := s.Action.(type) {
	case meta.Loop:
		return meta.MapArms(s, func(body block) block {
			if !p.isTooLarge(body, inner, maxArm) || len(body) == 1 && inner.depth < maxDepth {
				return p.shape(body, setting{depth: inner.depth, ends: &a})
			}
			work := len(body)
			if variable, _ := stepOf(body[work-1]); variable != nil && p.usage.isVariable(variable) {
				work--
			}
			return p.shape(append(block{p.extract(body[:work], s.Line, true)}, body[work:]...), inner)
		})
	case meta.Read:
		if inner.ends != nil && p.isTooLarge(a.NotAtEnd, inner, maxLoopBody) {
			a.NotAtEnd = block{p.extract(a.NotAtEnd, s.Line, true)}
			s.Action = a
		}
	}
	return meta.MapArms(s, func(arm block) block {
		if len(arm) > 0 && p.isTooLarge(arm, inner, p.armLimit(s, arm)) {
			arm = block{p.extract(arm, arm[0].Line, false)}
		}
		return p.shape(arm, inner)
	})
}

// armLimit is lower for a case that has a label to be named by.
func (p *polisher) armLimit(s meta.Statement, arm block) int {
	if _, labelled := p.names.at(arm[0].Line); labelled && is[meta.Select](s) {
		return minPart
	}
	return maxArm
}

// isTooLarge tells whether an arm should be a procedure, and can.
func (p *polisher) isTooLarge(arm block, at setting, limit int) bool {
	if !p.divide {
		return false
	}
	tooDeep := at.depth >= maxDepth-1 && !nestsWithin(arm, maxDepth-at.depth)
	return (tooDeep || !within(arm, limit) && (len(arm) > 1 || at.depth > 1)) && isMovable(arm)
}

// extract makes a list a procedure, named from the label at a line, and gives the statement that performs it.
func (p *polisher) extract(list block, line int, isLoopBody bool) meta.Statement {
	part := &meta.Procedure{Name: p.names.claim(line, isLoopBody), Line: list[0].Line, Body: slices.Clone(list)}
	p.names.made[part] = true
	p.parts = append(p.parts, part)
	return meta.Statement{Line: part.Line, Action: meta.Perform{Procedure: part}}
}

// divideLong makes procedures of the stretches between the labels of a long list.
func (p *polisher) divideLong(list block) block {
	if !p.divide || within(list, maxProcedure) {
		return list
	}
	var out block
	for len(list) > 0 {
		n := p.stretchLength(list)
		stretch := list[:max(n, 1)]
		_, labelled := p.names.at(stretch[0].Line)
		if n > 1 && !within(stretch, minPart-1) && (labelled || !within(stretch, maxArm)) {
			perform := p.extract(stretch, stretch[0].Line, false)
			p.pending = append(p.pending, p.partOf(perform.Action))
			out = append(out, perform)
		} else {
			out = append(out, stretch...)
		}
		list = list[len(stretch):]
	}
	return out
}

// stretchLength counts the statements at the start of a list that could be one procedure.
func (p *polisher) stretchLength(list block) int {
	lines := 0
	for i, s := range list {
		_, labelled := p.names.at(s.Line)
		cut := labelled && lines >= minPart && s.Line != list[i-1].Line || lines >= maxProcedure
		if cut || departs(s.Action) || !isMovable(list[i:i+1]) {
			return i
		}
		lines += size(list[i:i+1], maxProcedure)
	}
	return len(list)
}

// liftComments makes the comments on a procedure's first statement its own.
func liftComments(part *meta.Procedure) {
	if len(part.Body) > 0 {
		part.Comments, part.Body[0].Comments = part.Body[0].Comments, nil
	}
}
