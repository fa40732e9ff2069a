package restructure

import (
	"slices"

	"reasmgen/internal/meta"
)

// varyCounters gives each loop that ends by stepping a variable, set just before it, that variable as its counter.
func (r *routine) varyCounters(list block) block {
	var out block
	for _, s := range list {
		s = meta.MapArms(s, r.varyCounters)
		if l, ok := s.Action.(meta.Loop); ok && l.Counter == nil && !l.TestAfter && l.Until != nil {
			if start := r.counterStart(out, l); start >= 0 {
				step := lastIndex(l.Body)
				variable, by := stepOf(l.Body[step])
				l.Counter, l.From, l.By = &meta.Ref{Item: variable}, out[start].Action.(meta.Assign).Value, numeral(by)
				l.Body = without(l.Body, step)
				s.Action, s.Comments = l, slices.Concat(out[start].Comments, s.Comments)
				out = slices.Delete(out, start, start+1)
			}
		}
		out = append(out, s)
	}
	return out
}

// counterStart finds the statement that could become a loop's From, or gives -1.
func (r *routine) counterStart(before block, l meta.Loop) int {
	if isEmpty(l.Body) || iterates(l.Body) {
		return -1
	}
	step := l.Body[lastIndex(l.Body)]
	variable, _ := stepOf(step)
	if variable == nil || !r.usage.isVariable(variable) || step.Action.(meta.Assign).Wraps {
		return -1
	}
	for i, s := range slices.Backward(before) {
		if assign, ok := s.Action.(meta.Assign); ok && assign.To.Item == variable {
			_, isNumber := number(assign.Value)
			ref, isRef := assign.Value.(meta.Ref)
			if isNumber || isRef && len(ref.Subscripts) == 0 && ref.Start == nil && !assign.Wraps && i == lastIndex(before) {
				return i
			}
			break
		}
		if isCompound(s) || !isMovable(block{s}) || r.access(block{s}, variable) != 0 {
			break
		}
	}
	return -1
}

func iterates(body block) bool {
	found := false
	meta.Walk(body, func(s meta.Statement) { found = found || is[meta.Iterate](s) })
	return found
}
