package lift

import (
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/ir"
)

// keyed is a request to VSAM. Its Arguments are told apart by their Operand, and those in the RPL by their Shift.
func (b *builder) keyed(node ir.Node) {
	if node.File = b.namedFile(); node.File == nil || !node.File.Key.Known() {
		b.manual("the key of the cluster is not known")
		return
	}
	node.Defs = b.defs(15)
	if len(b.source.Operands) == 1 {
		b.emit(node)
		return
	}
	if fault := b.faultOfList(node.File); fault != "" {
		b.manual(fault)
		return
	}
	node.Arguments = slices.Concat(b.keyedArea(node.File), b.keyedArgument(node.File), b.listFields(node.File))
	if b.source.Request.Says(asm.Located) && b.reads() {
		b.store(b.access(asm.KeyedArea, 4, ir.Signed), ir.AddressOf(ir.Pointer{Region: node.File.Buffer}))
	}
	b.emit(node)
}

func (b *builder) verbIs(verbs ...asm.KeyedVerb) bool {
	return slices.Contains(verbs, b.source.Request.Verb())
}

func (b *builder) reads() bool  { return b.verbIs(asm.ReadByKey, asm.ReadNext) }
func (b *builder) writes() bool { return b.verbIs(asm.Insert, asm.InsertNext, asm.Replace) }

func (b *builder) isAddress(i int) bool {
	return b.operand(i).Kind == asm.Storage || b.operand(i).Kind == asm.Relative
}

func (b *builder) searches(file *ir.File) bool {
	return b.verbIs(asm.ReadByKey, asm.Point) || file.Key.Relative && b.verbIs(asm.Insert)
}

func (b *builder) faultOfList(file *ir.File) string {
	located, prefix := b.source.Request.Says(asm.Located), b.operand(asm.KeyedPrefix)
	switch {
	case (b.reads() || b.writes()) && !b.isAddress(asm.KeyedArea):
		return "the RPL has no AREA"
	case b.searches(file) && !b.isAddress(asm.KeyedArgument):
		return "the RPL has no ARG"
	case located && (b.writes() || b.verbIs(asm.Erase)):
		return "VSAM changes no record in locate mode"
	case b.reads() && !located && int(b.operand(asm.KeyedAreaLength).Number) < file.Length:
		return "AREALEN is less than the longest record"
	case prefix.Kind != asm.Omitted && (prefix.Number < 1 || int(prefix.Number) > file.Key.Length):
		return "KEYLEN is not the length of a part of the key"
	}
	return ""
}

func (b *builder) keyedArea(file *ir.File) []*ir.Access {
	if !b.reads() && !b.writes() {
		return nil
	}
	area := b.access(asm.KeyedArea, file.Length, ir.Bytes)
	if b.source.Request.Says(asm.Located) {
		area.Addr = ir.AddressOf(ir.Pointer{Region: file.Buffer})
	}
	if area.ReadOnly = b.writes(); b.writes() && file.Variable {
		area.Size, _ = b.room(asm.KeyedArea, file.Length)
	}
	return []*ir.Access{area}
}

// keyedArgument is the key to search for, or the word that takes the number of the next record.
func (b *builder) keyedArgument(file *ir.File) []*ir.Access {
	numbers := file.Key.Relative && b.verbIs(asm.ReadNext, asm.InsertNext) && b.isAddress(asm.KeyedArgument)
	if !b.searches(file) && !numbers {
		return nil
	}
	argument := b.access(asm.KeyedArgument, 4, ir.Signed)
	if !file.Key.Relative {
		argument.Size, argument.Type = file.Key.Length, ir.Bytes
	}
	if prefix := b.operand(asm.KeyedPrefix); prefix.Kind != asm.Omitted {
		argument.Size = int(prefix.Number)
	}
	argument.ReadOnly = !numbers
	return []*ir.Access{argument}
}

// listFields are the fields of the RPL that the request needs, and those that it sets and the program may look at.
func (b *builder) listFields(file *ir.File) []*ir.Access {
	var fields []*ir.Access
	add := func(offset, size int, t ir.Type, readOnly bool) {
		field := b.access(asm.KeyedList, asm.ListSize, ir.Bytes).Part(offset, size, t)
		field.ReadOnly, fields = readOnly, append(fields, field)
	}
	for _, offset := range []int{asm.ListCode, asm.ListReason} {
		if b.inspects(offset) {
			add(offset, 1, ir.Unsigned, false)
		}
	}
	if b.reads() && (file.Variable || b.inspects(asm.ListRecordLength+3)) || b.writes() && file.Variable {
		add(asm.ListRecordLength, 4, ir.Signed, b.writes())
	}
	return fields
}

// inspects reports whether an instruction may reach a byte of the RPL: it starts near enough before
// the byte, or the program has the address of the list.
func (b *builder) inspects(offset int) bool {
	list := b.operand(asm.KeyedList).Target
	within := func(v asm.Value, last int) bool {
		return v.Section == list.Section && v.Offset >= list.Offset && v.Offset <= list.Offset+last
	}
	module := b.unit.Module
	return slices.ContainsFunc(module.Relocations, func(r asm.Relocation) bool { return within(r.Target, asm.ListSize-1) }) ||
		slices.ContainsFunc(module.Statements, func(s *asm.Statement) bool {
			last := offset
			if s.Kind == asm.Instruction && s.Instruction.Name == "LA" {
				last = asm.ListSize - 1
			}
			return (s.Kind != asm.Service || s.Request.Name != asm.Keyed) &&
				slices.ContainsFunc(s.Operands, func(o asm.Operand) bool { return within(o.Target, last) })
		})
}
