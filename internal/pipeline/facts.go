package pipeline

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
	"reasmgen/internal/meta"
)

func factsOf(plan *layout.Plan) analysis.Facts {
	unit := plan.Unit
	facts := analysis.Facts{Assumptions: unit.Assumptions}
	fields := fieldsOf(plan)
	facts.Fields = fields[unit.Image]
	for _, n := range unit.Nodes {
		if n.Kind == ir.Call && !slices.Contains(facts.Calls, n.Name) {
			facts.Calls = append(facts.Calls, n.Name)
		}
		if !n.Is(asm.Get) && !n.Is(asm.Read) || len(n.To.Spots) == 0 {
			continue
		}
		dd, spot := "XREAD", n.To.Spots[0]
		if n.File != nil {
			dd = n.File.DD
		}
		if !slices.ContainsFunc(facts.Layouts, func(l analysis.Layout) bool { return l.DD == dd }) {
			facts.Layouts = append(facts.Layouts, analysis.Layout{DD: dd, Length: n.To.Size, Fields: within(fields[spot.Region], spot.Lo(), n.To.Size)})
		}
	}
	for _, entry := range unit.Entries {
		for k, region := range entry.Region.Members {
			facts.Layouts = append(facts.Layouts, analysis.Layout{Entry: entry.Name, Parameter: k, Length: plan.AreaAt(region, 0).End, Fields: fields[region]})
		}
	}
	return facts
}

func within(fields []analysis.Field, lo, size int) []analysis.Field {
	var inside []analysis.Field
	for _, field := range fields {
		if field.Offset -= lo; field.Offset >= 0 && field.Offset+field.Type.Size <= size {
			inside = append(inside, field)
		}
	}
	return inside
}

// fieldsOf lists the typed fields of each region, with the constants that they are compared with.
func fieldsOf(plan *layout.Plan) map[*ir.Region][]analysis.Field {
	unit := plan.Unit
	type key struct {
		region       *ir.Region
		offset, size int
		kind         meta.Kind
	}
	fields, index := map[*ir.Region][]analysis.Field{}, map[key]int{}
	add := func(a *ir.Access) *analysis.Field {
		if len(a.Spots) == 0 || a.Length != nil || a.Partial || a.Type == ir.Argument {
			return &analysis.Field{}
		}
		spot, t := a.Spots[0], layout.TypeOf(a)
		k := key{spot.Region, spot.Lo(), a.Size, t.Kind}
		if _, seen := index[k]; !seen {
			field := analysis.Field{Name: nameOf(unit, a), Offset: spot.Lo(), Type: t}
			if step := int(spot.Start.Step); step > 0 {
				field.Stride, field.Count = step, int(spot.Start.Hi-spot.Start.Lo)/step+1
			}
			index[k], fields[spot.Region] = len(fields[spot.Region]), append(fields[spot.Region], field)
		}
		return &fields[spot.Region][index[k]]
	}
	for _, n := range unit.Nodes {
		n.Accesses(func(a *ir.Access) { add(a) })
		n.Walk(func(e *ir.Expr) {
			if e.Op == ir.Load && e.Value.IsAddress() {
				add(e.Access).Address = true
			}
			if e.Op == ir.CompareBytes {
				if known, constant := unit.Known(e.B.Access); constant {
					field := add(e.A.Access)
					field.Values = append(field.Values, known)
				}
			}
		})
	}
	for _, d := range unit.Map.Fields {
		named := func(f analysis.Field) bool { return f.Name == d.Symbol.Name }
		if d.Size > 0 && !d.Symbol.Generated && len(unit.Map.Fields) < 2000 && !slices.ContainsFunc(fields[unit.Image], named) {
			fields[unit.Image] = append(fields[unit.Image], analysis.Field{Name: d.Symbol.Name, Offset: d.Offset, Type: layout.Characters(d.OwnEnd() - d.Offset)})
		}
	}
	for _, list := range fields {
		slices.SortStableFunc(list, func(a, b analysis.Field) int { return a.Offset - b.Offset })
	}
	return fields
}

func nameOf(unit *ir.Unit, a *ir.Access) string {
	spot := a.Spots[0]
	if written := a.Written(); written != nil && written.Target.In(asm.Dummy) && len(written.Symbols) > 0 {
		return written.Symbols[0].Name
	}
	covering := unit.Map.Covering(spot.Lo())
	if spot.Region != unit.Image || len(covering) == 0 {
		return fmt.Sprintf("+%d", spot.Lo())
	}
	for _, d := range covering {
		if d.Offset == spot.Lo() && d.Size == a.Size {
			return d.Symbol.Name
		}
	}
	inner := covering[len(covering)-1]
	return fmt.Sprintf("%s+%d", inner.Symbol.Name, spot.Lo()-inner.Offset)
}

var premises = []struct {
	premise analysis.Premise
	text    string
}{
	{analysis.InBounds, "a subscript, position or length stays inside its table or string"},
	{analysis.NoOverflow, "a result fits its register or field"},
	{analysis.NotNegative, "a sum made with LA is not negative"},
	{analysis.ValidDigits, "a decimal field holds digits and a sign"},
	{analysis.NoMinusZero, "a zero whose sign shows is plus"},
}

// mostLines is how many lines one entry lists.
const mostLines = 200

// reportAssumptions gives each premise one entry, which lists its lines.
func reportAssumptions(unit *ir.Unit) {
	for _, p := range premises {
		var places []diag.Place
		for _, assumption := range unit.Assumptions {
			if assumption.Premise == p.premise {
				places = append(places, assumption.Statement.Place)
			}
		}
		slices.SortFunc(places, func(a, b diag.Place) int { return a.Line - b.Line })
		var lines []string
		for _, place := range slices.Compact(places) {
			lines = append(lines, strconv.Itoa(place.Line))
		}
		if len(lines) > mostLines {
			lines = append(lines[:mostLines], fmt.Sprintf("and %d more", len(lines)-mostLines))
		}
		if len(lines) > 0 {
			entry := diag.Assumed.At(places[0], "%s: %s (line %s)", p.premise, p.text, strings.Join(lines, ", "))
			entry.Subject = string(p.premise)
			unit.Log = append(unit.Log, entry)
		}
	}
}

// printTypes lists the declarations.
func printTypes(program *meta.Program) string {
	var text strings.Builder
	var list func(item *meta.Item, depth int)
	list = func(item *meta.Item, depth int) {
		fmt.Fprintf(&text, "%5d %*s%s %s %v x%d\n", item.Offset, 2*depth, "", item.Name.Stem, item.Name.Suffix, item.Type, max(item.Occurs, 1))
		for _, member := range item.Members {
			list(member, depth+1)
		}
	}
	for _, item := range program.Storage {
		list(item, 0)
	}
	return text.String()
}
