package assembler

import (
	"maps"
	"slices"

	"reasmgen/internal/asm"
	"reasmgen/internal/isa"
)

// generate is the last pass: it resolves operands and writes the image.
func (a *Assembler) generate() {
	size := 0
	for _, s := range a.order {
		s.Start = s.counters[0].start
		end := s.counters[len(s.counters)-1].highest
		s.Length = end - s.Start
		if s.Kind == asm.Control {
			size = end
		}
	}
	a.module.Image = make([]byte, size)
	a.module.Statements = make([]*asm.Statement, 0, len(a.items))
	for _, it := range a.items {
		a.generateItem(it)
	}
	for _, offset := range slices.Sorted(maps.Keys(a.relocations)) {
		a.module.Relocations = append(a.module.Relocations, a.relocations[offset])
	}
	a.publish()
}

func (a *Assembler) generateItem(it *item) {
	if !it.implied {
		a.module.Statements = append(a.module.Statements, &it.Statement)
	}
	err := it.fault
	if err == nil && it.action.generate != nil {
		err = it.action.generate(a, it)
	}
	if err != nil {
		a.report(it, err)
		a.fail(it)
	}
}

// fail leaves nothing of a statement but its text and its room.
func (a *Assembler) fail(it *item) {
	switch it.Kind {
	case asm.Directive, asm.Equate, asm.Comment:
		it.Kind, it.Label = asm.Directive, it.placedLabel()
	default:
		it.Kind = asm.Unknown
		it.Instruction, it.Operands, it.Request, it.Constants, it.File = nil, nil, nil, nil, nil
		if a.written <= maxWritten {
			clear(a.storage(it.Location, it.Length))
			a.written += it.Length
		}
	}
}

// placedLabel is the statement's label, unless it has no value.
func (it *item) placedLabel() *asm.Symbol {
	if it.symbol != nil && it.symbol.fault != nil {
		return nil
	}
	return it.Label
}

// storage gives bytes of the image to be written over; it is empty in a dummy
// section. An address constant that was there, before an ORG, is forgotten.
func (a *Assembler) storage(at asm.Value, length int) []byte {
	if !at.In(asm.Control) || length == 0 {
		return nil
	}
	end := at.Offset + length
	for offset := at.Offset - doubleword; offset < min(end, a.relocated); offset++ {
		if r, found := a.relocations[offset]; found && offset+r.Length > at.Offset {
			delete(a.relocations, offset)
		}
	}
	return a.module.Image[at.Offset:end]
}

func (a *Assembler) relocate(r asm.Relocation) {
	a.relocations[r.Offset] = r
	a.relocated = max(a.relocated, r.Offset+1)
}

// generatePadding fills the room that CNOP made with instructions that do nothing.
func (a *Assembler) generatePadding(it *item) error {
	nop, _ := isa.Lookup("NOPR")
	length := it.Length
	it.Length = 0
	for offset := 0; offset < length; offset += halfword {
		padding := &asm.Statement{
			Kind: asm.Instruction, Place: it.Place, Member: it.Member, Operation: "NOPR", Text: "         NOPR  0",
			Location: asm.Value{Section: it.Location.Section, Offset: it.Location.Offset + offset}, Length: halfword,
			Instruction: nop.Instruction, Operands: []asm.Operand{{Kind: asm.Immediate}, {Kind: asm.Register}},
		}
		if code := a.storage(padding.Location, halfword); code != nil {
			nop.Encode(code, nil)
		}
		a.module.Statements = append(a.module.Statements, padding)
	}
	return nil
}
