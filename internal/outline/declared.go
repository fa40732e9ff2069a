package outline

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/ir"
	"reasmgen/internal/meta"
)

// Unused gives, as the source declares them, the layouts that a translation leaves out: each
// DSECT that it does not use, and the fields of a module that has no code, such as a COPY member.
func Unused(module *asm.Module, program *meta.Program, mostDigits int) (records []*meta.Item) {
	used := map[string]bool{}
	for items := slices.Clone(program.Storage); len(items) > 0; items = append(items[1:], items[0].Members...) {
		used[items[0].Name.Stem] = true
	}
	declared := ir.NewMap(module)
	add := func(name string, fields []*ir.Declaration) {
		fields = slices.DeleteFunc(slices.Clone(fields), func(d *ir.Declaration) bool { return d.Size == 0 || d.Offset < 0 || d.Symbol.Generated })
		if len(fields) > 0 && !slices.ContainsFunc(fields, func(d *ir.Declaration) bool { return used[d.Symbol.Name] }) {
			records = append(records, nest(name, fields, mostDigits))
		}
	}
	if len(declared.Code) == 0 {
		add(module.Name, declared.Fields)
	}
	for _, section := range module.Sections {
		add(section.Name, declared.Dummies[section])
	}
	return records
}

func endOf(item *meta.Item) int { return item.Offset + item.Type.Size*max(item.Occurs, 1) }

// nest puts each field, which come by offset and the longest first, into the innermost one that holds it.
func nest(name string, fields []*ir.Declaration, mostDigits int) *meta.Item {
	record := &meta.Item{Name: meta.Name{Stem: name}, Class: meta.Based}
	parent := record
	for _, d := range fields {
		item := &meta.Item{Name: meta.Name{Stem: d.Symbol.Name}, Line: d.Statement.Place.Line, Class: meta.Based, Offset: d.Offset, Type: declaredType(d, mostDigits)}
		if d.Count > 1 {
			item.Occurs = d.Count
		}
		for parent != record && !holds(parent, item) {
			parent = parent.Parent
		}
		if at := slices.IndexFunc(parent.Members, func(earlier *meta.Item) bool { return item.Offset < endOf(earlier) }); at >= 0 {
			item.Redefines = parent.Members[at]
		}
		parent.Type = meta.Type{Kind: meta.Group, Size: max(parent.Type.Size, endOf(item)-parent.Offset)}
		item.Parent, parent.Members = parent, append(parent.Members, item)
		parent = item
	}
	return record
}

// holds reports whether a field is a part of another. A number has no parts, and a field is no part of its twin.
func holds(outer, item *meta.Item) bool {
	text := outer.Type.Kind == meta.Character || outer.Type.Kind == meta.Group
	return text && endOf(item) <= outer.Offset+outer.Type.Size && endOf(item)-item.Offset < outer.Type.Size
}

func declaredType(d *ir.Declaration, mostDigits int) meta.Type {
	t := meta.Type{Kind: meta.Character, Size: d.Size}
	switch {
	case d.Type == 'P' && 2*d.Size-1 <= mostDigits:
		t.Kind, t.Digits = meta.Packed, 2*d.Size-1
	case d.Type == 'Z' && d.Size <= mostDigits:
		t.Kind, t.Digits = meta.Zoned, d.Size
	case slices.Contains([]byte("FHAYV"), d.Type) && slices.Contains([]int{2, 4, 8}, d.Size):
		t.Kind = meta.Binary
	}
	return t
}
