package declare

import (
	"slices"

	"reasmgen/internal/layout"
	"reasmgen/internal/meta"
)

// nest lays fields end to end from lo up to end. Fields that overlap go
// beneath one that holds them, or else into redefinitions. Earlier fields have the first claim.
func (b *builder) nest(fields []*layout.Field, lo, end int) []*meta.Item {
	rank := map[*layout.Field]int{}
	for i, field := range fields {
		rank[field] = i
	}
	sorted := slices.Clone(fields)
	slices.SortStableFunc(sorted, func(x, y *layout.Field) int { return x.Offset - y.Offset })
	var items []*meta.Item
	for len(sorted) > 0 {
		start, stop, count := sorted[0].Offset, sorted[0].End(), 1
		for ; count < len(sorted) && sorted[count].Offset < stop; count++ {
			stop = max(stop, sorted[count].End())
		}
		cluster := sorted[:count]
		slices.SortFunc(cluster, func(x, y *layout.Field) int { return rank[x] - rank[y] })
		items = append(append(items, b.filler(lo, start)...), b.cluster(cluster, start, stop)...)
		lo, sorted = stop, sorted[count:]
	}
	return append(items, b.filler(lo, end)...)
}

func (b *builder) filler(lo, end int) []*meta.Item {
	if lo >= end {
		return nil
	}
	item := &meta.Item{Type: layout.Characters(end - lo)}
	b.offsets[item] = lo
	return []*meta.Item{item}
}

func isString(field *layout.Field) bool {
	return field.Inner == nil && field.Type.Kind == meta.Character
}

// deepestGroup keeps the levels within what compilers allow. Deeper fields redefine one another.
const deepestGroup = 8

// holds reports whether a field can be the group that another stands in.
func (b *builder) holds(outer, inner *layout.Field) bool {
	if b.depth >= deepestGroup || !isString(outer) || inner.Offset < outer.Offset || inner.End() > outer.End() || inner.Inner != nil && inner.Count == 0 && inner.Size == outer.Size {
		return false
	}
	return inner.Size < outer.Size || isString(inner) && len(outer.Item.Conditions) == 0 || inner.Count > 0
}

// cluster builds fields that overlap one another, and together cover lo up to end.
func (b *builder) cluster(fields []*layout.Field, lo, end int) []*meta.Item {
	layers := b.layered(fields)
	if len(layers) == 1 {
		at := slices.IndexFunc(fields, func(f *layout.Field) bool {
			return !slices.ContainsFunc(fields, func(other *layout.Field) bool { return other != f && !b.holds(f, other) })
		})
		top := fields[at]
		if len(fields) > 1 {
			b.depth++
			top.Item.Type.Kind, top.Item.Members = meta.Group, b.nest(slices.Delete(slices.Clone(fields), at, at+1), lo, end)
			b.depth--
		}
		return []*meta.Item{top.Item}
	}
	var items []*meta.Item
	for i, layer := range layers {
		stop := end
		if i > 0 {
			stop = slices.MaxFunc(layer, func(x, y *layout.Field) int { return x.End() - y.End() }).End()
		}
		members := b.nest(layer, lo, stop)
		item := members[0]
		if len(members) > 1 || item.Occurs > 0 && i == 0 {
			item = &meta.Item{Type: meta.Type{Kind: meta.Group, Size: stop - lo}, Members: members}
			b.offsets[item] = lo
		}
		if i > 0 {
			item.Redefines = items[0]
		}
		items = append(items, item)
	}
	return items
}

// layered parts fields into layers, in each of which any two lie apart or one holds the other.
func (b *builder) layered(fields []*layout.Field) [][]*layout.Field {
	var layers [][]*layout.Field
	for _, field := range fields {
		clashes := func(other *layout.Field) bool {
			return field.Offset < other.End() && other.Offset < field.End() && !b.holds(other, field) && !b.holds(field, other)
		}
		at := slices.IndexFunc(layers, func(layer []*layout.Field) bool { return !b.clashesAtTop(layer, field, clashes) })
		if at < 0 {
			at, layers = len(layers), append(layers, nil)
		}
		layers[at] = append(layers[at], field)
	}
	return layers
}

// clashesAtTop reports whether a field clashes with one of a layer. A clash
// inside a group that holds both does not count: it is settled in that group.
func (b *builder) clashesAtTop(layer []*layout.Field, field *layout.Field, clashes func(*layout.Field) bool) bool {
	return slices.ContainsFunc(layer, func(other *layout.Field) bool {
		return clashes(other) && !slices.ContainsFunc(layer, func(group *layout.Field) bool {
			return group != other && b.holds(group, field) && b.holds(group, other)
		})
	})
}
