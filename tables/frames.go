package tables

import (
	"cmp"
	"slices"

	"reasmgen/internal/analysis"
	"reasmgen/internal/asm"
	"reasmgen/internal/choose"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
	"reasmgen/internal/meta"
)

// mapping gives the DSECT that an operand is written in, and the operand's offset in it.
func mapping(a *ir.Access) (*asm.Section, int) {
	written := a.Written()
	switch {
	case written == nil:
		return nil, 0
	case written.Target.In(asm.Dummy):
		return written.Target.Section, written.Target.Offset + a.Shift
	case written.Target.Section == nil && len(written.Symbols) > 1 && written.Symbols[0].Value.In(asm.Dummy):
		if start := written.Symbols[1].Value; start == (asm.Value{Section: written.Symbols[0].Value.Section}) {
			return start.Section, written.Displacement + a.Shift
		}
	}
	return nil, 0
}

// findOverlays lays each DSECT over the storage that it maps, where that is one place.
func (p *planner) findOverlays() {
	for _, a := range p.accesses {
		place := p.Places[a]
		section, offset := mapping(a)
		if section == nil || place.Space == nil {
			continue
		}
		if sum := p.Resolve(a.Addr, true); len(sum.Terms) == 0 || a.Written().Index != 0 && len(a.Spots) == 1 && place.Space.Region != nil && a.Spots[0].Anchor == 0 {
			start := place.Lo - offset
			if len(sum.Terms) > 0 {
				start = 0
			}
			p.overlay(place.Space, section, start)
		}
	}
	for _, a := range p.accesses {
		if place := p.Places[a]; place.Space != nil {
			place.Frame = frameFor(place, a)
			p.Places[a] = place
		}
	}
}

func (p *planner) declare(frame *layout.Frame, section *asm.Section) {
	frame.Section = section
	for _, d := range p.unit.Map.Dummies[section] {
		if d.Offset >= 0 && frame.Offset+d.OwnEnd() <= frame.End {
			frame.Declarations = append(frame.Declarations, layout.Declared{Declaration: d, At: frame.Offset + d.Offset})
		}
	}
}

func (p *planner) overlay(space *layout.Space, section *asm.Section, start int) {
	laid := slices.ContainsFunc(space.Fields, func(f *layout.Field) bool { return f.Offset == start && f.Inner.Section == section })
	if laid || start < space.Offset || space.Section == section && start == space.Offset {
		return
	}
	end := start + section.Length
	for _, d := range p.unit.Map.Dummies[section] {
		end = max(end, start+d.OwnEnd())
	}
	if space.Region == nil || !space.Region.Sized {
		space.End = max(space.End, end)
	}
	if space.Region != p.unit.Image && space.Section == nil && start == 0 {
		p.declare(&space.Frame, section)
		if space.Class != meta.External {
			space.Name = meta.Name{Stem: section.Name}
		}
		return
	}
	inner := &layout.Frame{Offset: start, End: min(end, space.End)}
	p.declare(inner, section)
	space.Fields = append(space.Fields, &layout.Field{Offset: start, Size: inner.End - start, Inner: inner, Item: &meta.Item{}})
}

// frameFor is the overlay that an access is written in, or lies in and names no field of its own; else the space.
func frameFor(place layout.Place, a *ir.Access) *layout.Frame {
	section, offset := mapping(a)
	written := a.Written()
	for _, field := range place.Space.Fields {
		inner := field.Inner
		if place.Lo < inner.Offset || place.End > inner.End {
			continue
		}
		if section == inner.Section && place.Lo-offset == inner.Offset || section == nil && written != nil && written.Target.Section == nil && a.Size < field.Size {
			return inner
		}
	}
	return &place.Space.Frame
}

// row is the table that one access asks for.
type row struct {
	access      *ir.Access
	origin, end int
	stride      int
}

// findTables makes a table of the storage that each varying access steps through, if the access fits in a step.
func (p *planner) findTables() {
	rows := map[*layout.Frame][]row{}
	var frames []*layout.Frame
	for _, a := range p.accesses {
		place := p.Places[a]
		p.noteAssumption(a)
		if place.Space == nil {
			continue
		}
		if p.placeInGrid(a, place) {
			continue
		}
		if r, tabular := p.rowOf(a, place); tabular {
			if rows[place.Frame] == nil {
				frames = append(frames, place.Frame)
			}
			rows[place.Frame] = append(rows[place.Frame], r)
		}
	}
	for _, frame := range frames {
		p.makeTables(frame, rows[frame])
	}
	for _, a := range p.accesses {
		if place := p.Places[a]; place.Space != nil && place.Tables == nil && len(p.Resolve(a.Addr, true).Terms) == 0 {
			p.placeElement(a, place)
		}
	}
}

func (p *planner) noteAssumption(a *ir.Access) {
	for _, spot := range a.Spots {
		if spot.Assumed && a.Statement != nil && !a.Partial && !p.unit.Options.Exact && (spot.Region == p.unit.Image || spot.Region.Sized) {
			assumption := analysis.Assumption{Premise: analysis.InBounds, Statement: a.Statement, Operand: a.Operand}
			if spot.Region == p.unit.Image && len(a.Spots) == 1 && a.Operand >= 0 {
				assumption.Start, assumption.Length = spot.Lo()-a.Shift, spot.End-spot.Lo()+a.Shift
			}
			p.unit.Assume(assumption)
		}
	}
}

func (p *planner) rowOf(a *ir.Access, place layout.Place) (row, bool) {
	size, stride := a.Reach(), int(p.Resolve(a.Addr, true).Stride())
	character := (a.Type == ir.Bits || a.Type == ir.Unsigned && size == 1) && !p.Forms.Of(a)[0] && !p.unit.Options.Host.EBCDIC
	text := a.Type == ir.Bytes || a.Type == ir.Argument || character
	if stride == 0 || text && a.Taken() == asm.AsString {
		return row{}, false
	}
	if stride < size && !text && place.Space.Region != nil && len(a.Spots) == 1 {
		stride = int(a.Spots[0].Start.Step)
	}
	if stride < size || text && stride == 1 && !p.byteTable(place) && a.Taken() != asm.AsTable {
		return row{}, false
	}
	anchor := place.Frame.Offset
	if d, held := arrayAt(place.Frame, place.Lo); held {
		anchor = d.At
	} else if place.Space.Region == p.unit.Image && a.Spots[0].Anchor >= anchor {
		anchor = a.Spots[0].Anchor
	}
	origin := place.Lo - int(ir.FloorMod(int64(place.Lo-anchor), int64(stride)))
	if place.Lo-origin+size > stride || origin < place.Frame.Offset {
		origin = place.Lo
	}
	return row{access: a, origin: origin, end: place.End, stride: stride}, true
}

// arrayAt finds the declaration with a duplication factor that holds an offset.
func arrayAt(frame *layout.Frame, offset int) (layout.Declared, bool) {
	for _, d := range frame.Declarations {
		if d.Count > 1 && d.At <= offset && offset < d.At+d.Bytes() {
			return d, true
		}
	}
	return layout.Declared{}, false
}

// byteTable reports whether single bytes are declared as a table, and not as a string.
func (p *planner) byteTable(place layout.Place) bool {
	d, held := arrayAt(place.Frame, place.Lo)
	return held && d.Size == 1 && d.Type != 'C' && place.End <= d.At+d.Bytes()
}

func (p *planner) makeTables(frame *layout.Frame, rows []row) {
	slices.SortStableFunc(rows, func(a, b row) int { return cmp.Compare(a.origin, b.origin) })
	var tables []*layout.Field
	for _, r := range rows {
		place := p.Places[r.access]
		at := slices.IndexFunc(tables, func(t *layout.Field) bool {
			return t.Size == r.stride && r.origin < t.End() && (place.Lo-t.Offset)%t.Size+r.access.Reach() <= t.Size
		})
		if at < 0 {
			at, tables = len(tables), append(tables, newTable(frame, r.origin, r.stride))
		}
		table := tables[at]
		table.Count = max(table.Count, (r.end-table.Offset+table.Size-1)/table.Size)
		place.Tables = []*layout.Field{table}
		p.Places[r.access] = place
		if section, offset := mapping(r.access); section != nil && table.Inner.Section == nil && (place.Lo-table.Offset)%table.Size == offset {
			p.declare(table.Inner, section)
		}
	}
	declaredFirst := func(t *layout.Field) int {
		d, held := arrayAt(frame, t.Offset)
		return choose.If(held && d.Size == t.Size, 0, t.Size)
	}
	slices.SortStableFunc(tables, func(a, b *layout.Field) int { return declaredFirst(a) - declaredFirst(b) })
	for _, table := range tables {
		frame.Fields, frame.End = append(frame.Fields, table), max(frame.End, table.End())
	}
}

// newTable starts a table at an offset, or at the start of the array that is declared around it.
func newTable(frame *layout.Frame, origin, stride int) *layout.Field {
	count := 1
	if d, held := arrayAt(frame, origin); held && (origin-d.At)%stride == 0 {
		origin, count = d.At, max(d.Bytes()/stride, 1)
	}
	return &layout.Field{Offset: origin, Size: stride, Count: count, Item: &meta.Item{}, Inner: &layout.Frame{Offset: origin, End: origin + stride}}
}

// placeElement makes a fixed access an element, where a table or array holds it and no field of its own is declared.
func (p *planner) placeElement(a *ir.Access, place layout.Place) {
	frame, size := place.Frame, a.Reach()
	if d, held := frame.Holding(place.Lo, place.End); held && d.Count <= 1 && (d.Bytes() == size || a.Type == ir.Bytes || a.Type == ir.Argument) {
		return
	}
	holds := func(t *layout.Field) bool {
		return t.Count > 0 && t.Offset <= place.Lo && place.End <= t.End() && (place.Lo-t.Offset)%t.Size+size <= t.Size
	}
	at := slices.IndexFunc(frame.Fields, holds)
	if d, held := arrayAt(frame, place.Lo); at < 0 && held && d.Size == size && (place.Lo-d.At)%size == 0 && (d.Type != 'C' || size > 1) {
		at, frame.Fields = len(frame.Fields), append(frame.Fields, newTable(frame, d.At, size))
	}
	if at >= 0 {
		place.Tables = frame.Fields[at : at+1 : at+1]
		p.Places[a] = place
	}
}
