package restructure

import (
	"cmp"
	"slices"

	"reasmgen/internal/meta"
)

// span is the statements from a label to its furthest jumps, by their places in the outermost list.
type span struct {
	first, last int
	label       int
	selected    bool // it lies in one of the ranges to restructure
}

// structureStretches structures the jumps to anonymous labels and to labels in
// the selected ranges. Every other label stays where it is.
func (r *routine) structureStretches(body block) block {
	var out block
	done := 0
	for _, stretch := range mergeSpans(r.solubleSpans(body)) {
		out = append(out, body[done:stretch.first]...)
		done = stretch.last + 1
		out = append(out, r.structure(body[stretch.first:done], scope{divide: stretch.selected})...)
	}
	return append(out, body[done:]...)
}

// solubleSpans lists the spans whose labels can go: they hold no label that stays.
func (r *routine) solubleSpans(body block) []span {
	stays := make([]bool, len(body))
	var spans []span
	for _, s := range labelSpans(body) {
		s.selected = slices.ContainsFunc(r.Ranges, func(lines Range) bool {
			return lines.First <= body[s.first].Line && body[s.last].Line <= lines.Last
		})
		if s.selected || body[s.label].Action.(meta.Here).Label.Anonymous {
			spans = append(spans, s)
		} else {
			stays[s.label] = true
		}
	}
	for i, s := range body {
		stays[i] = stays[i] || is[meta.Entry](s)
	}
	// A label that has to stay opens the spans around it in turn. Sweeps in
	// alternate directions follow a chain of them whichever way it runs.
	for count := -1; count != len(spans); slices.Reverse(spans) {
		count = len(spans)
		spans = slices.DeleteFunc(spans, func(s span) bool {
			stays[s.label] = slices.Contains(stays[s.first:s.last+1], true)
			return stays[s.label]
		})
	}
	return spans
}

func labelSpans(body block) []span {
	var spans []span
	index := map[*meta.Label]int{}
	for i, s := range body {
		if here, ok := s.Action.(meta.Here); ok {
			index[here.Label] = len(spans)
			spans = append(spans, span{first: i, last: i, label: i})
		}
	}
	for i := range body {
		eachJump(body[i:i+1], func(label *meta.Label) {
			if at, placed := index[label]; placed {
				spans[at].first, spans[at].last = min(spans[at].first, i), max(spans[at].last, i)
			}
		})
	}
	return spans
}

// mergeSpans joins those that overlap.
func mergeSpans(spans []span) []span {
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.first, b.first) })
	var merged []span
	for _, s := range spans {
		if len(merged) == 0 || merged[len(merged)-1].last < s.first {
			merged = append(merged, s)
			continue
		}
		previous := &merged[len(merged)-1]
		previous.last = max(previous.last, s.last)
		previous.selected = previous.selected || s.selected
	}
	return merged
}
