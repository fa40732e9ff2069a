package tables

import (
	"slices"

	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
)

// placeInGrid puts an access in nested tables, if it has a subscript for each and fits their elements.
func (p *planner) placeInGrid(a *ir.Access, place layout.Place) bool {
	linear := ir.Linearise(a.Addr)
	terms, grid := linear.Grid()
	if !grid || place.Space.Region == nil || len(a.Spots) != 1 || a.Length != nil {
		return false
	}
	origin, first := max(a.Spots[0].Anchor, place.Frame.Offset), linear.Constant
	for _, term := range terms {
		if term.Expr.Op == ir.Use && p.Variables[term.Expr.Web].Class != layout.Number {
			return false
		}
		first += term.Factor * term.Expr.Value.Number.Lo
	}
	if int(first) != place.Lo || place.Lo < origin || !fitsGrid(terms, place.Lo-origin, a.Size) {
		return false
	}
	frame, end := place.Frame, place.End
	for _, term := range terms {
		stride := int(term.Factor)
		at := slices.IndexFunc(frame.Fields, func(t *layout.Field) bool { return t.Count > 0 && t.Offset == origin && t.Size == stride })
		if at < 0 {
			at, frame.Fields = len(frame.Fields), append(frame.Fields, newTable(frame, origin, stride))
		}
		table := frame.Fields[at]
		if table.Offset != origin {
			return false
		}
		table.Count = max(table.Count, (end-origin+stride-1)/stride)
		frame.End, place.Tables = max(frame.End, table.End()), append(place.Tables, table)
		frame, end = table.Inner, origin+stride
	}
	place.Grid = terms
	p.Places[a] = place
	return true
}

// fitsGrid reports whether, from a first offset, each inner subscript stays in its row and the access in its element.
func fitsGrid(terms []ir.Term, offset, size int) bool {
	within := int64(offset)
	for i, term := range terms {
		span := term.Expr.Value.Number
		if i > 0 && within/term.Factor+span.Hi-span.Lo >= terms[i-1].Factor/term.Factor {
			return false
		}
		within %= term.Factor
	}
	return within+int64(size) <= terms[len(terms)-1].Factor
}
