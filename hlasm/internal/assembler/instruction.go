package assembler

import (
	"fmt"
	"math"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/isa"
)

func (a *Assembler) prepareInstruction(it *item) error {
	if err := a.mendOperands(it); err != nil {
		return err
	}
	relative := false
	for _, field := range it.mnemonic.Format.Fields() {
		relative = relative || field.Kind == isa.Relative
	}
	a.collectLiterals(it, it.operands, relative)
	return nil
}

func (a *Assembler) placeInstruction(it *item) error {
	length := it.mnemonic.Format.Length()
	it.describeLabel('I', length)
	return a.occupy(it, halfword, length)
}

func (a *Assembler) generateInstruction(it *item) error {
	texts, err := a.writtenOperands(it)
	if err != nil {
		return err
	}
	fields := it.mnemonic.Format.Fields()
	var encoded [isa.MaxOperands]isa.Operand
	it.Instruction, it.Operands = it.mnemonic.Instruction, make([]asm.Operand, len(fields))
	for i, field := range fields {
		operand := &it.Operands[i]
		switch {
		case it.mnemonic.Extended && i == it.mnemonic.Position:
			*operand = asm.Operand{Kind: asm.Immediate, Number: int64(it.mnemonic.Mask)}
		case len(texts) == 0:
			operand.Kind = asm.Immediate
		default:
			if err := a.operand(it, field, texts[0], operand); err != nil {
				return err
			}
			texts = texts[1:]
		}
		encoded[i] = encoding(it, operand)
	}
	if code := a.storage(it.Location, it.Length); code != nil {
		it.Instruction.Encode(code, encoded[:len(fields)])
	}
	return nil
}

// writtenOperands splits the operand field, and checks the count.
func (a *Assembler) writtenOperands(it *item) ([]string, error) {
	fields := it.mnemonic.Format.Fields()
	wanted := len(fields)
	if it.mnemonic.Extended {
		wanted--
	}
	a.split = card.AppendSplit(a.split[:0], it.operands)
	texts := a.split
	switch {
	case len(texts) == wanted || len(texts) == wanted-1 && fields[len(fields)-1].Optional:
		return texts, nil
	case len(texts) == wanted+1 && texts[wanted] == "":
		a.tolerate(it, "the comma after the last operand is ignored")
		return texts[:wanted], nil
	case len(texts) == 0 && it.mnemonic.Extended && it.mnemonic.Mask == 0:
		return []string{"0"}, nil // NOP and NOPR need no operand
	case wanted == 1:
		return nil, fmt.Errorf("%s takes 1 operand, not %d", it.Operation, len(texts))
	default:
		return nil, fmt.Errorf("%s takes %d operands, not %d", it.Operation, wanted, len(texts))
	}
}

func encoding(it *item, operand *asm.Operand) isa.Operand {
	switch operand.Kind {
	case asm.Storage:
		return isa.Operand{Value: int64(operand.Displacement), Base: operand.Base, Index: operand.Index, Length: operand.Length}
	case asm.Relative:
		return isa.Operand{Value: int64(operand.Target.Offset - it.Location.Offset)}
	default:
		return isa.Operand{Value: operand.Number}
	}
}

func (a *Assembler) operand(it *item, field isa.Field, text string, operand *asm.Operand) error {
	switch field.Kind {
	case isa.Register:
		number, name, err := a.register(it, text)
		*operand = asm.Operand{Kind: asm.Register, Number: int64(number), Register: name}
		return err
	case isa.Unsigned, isa.Signed:
		return a.immediate(it, field, text, operand)
	case isa.Relative:
		return a.relative(it, field, text, operand)
	default:
		if err := a.address(it, field, text, operand); err != nil || !operand.Unbased {
			return err
		}
		a.reportUnbased(it, text, operand.Target)
		return nil
	}
}

func (a *Assembler) immediate(it *item, field isa.Field, text string, operand *asm.Operand) error {
	size := 1 << field.Width
	low, high := -size/2, size-1
	if field.Width == 4 {
		low = 0
	}
	result, err := a.absolute(it, text, "immediate operand", max(low, math.MinInt32), high)
	if err != nil {
		return err
	}
	written := result.Value.Offset
	value := written & (size - 1)
	if field.Kind == isa.Signed && value >= size/2 {
		value -= size
	}
	if value != written && field.Width < 32 && !strings.Contains(text, "'") {
		a.tolerate(it, "the immediate operand %d is out of range, and is taken as %d", written, value)
	}
	*operand = asm.Operand{Kind: asm.Immediate, Number: int64(value), Symbols: result.Symbols, Character: result.Character}
	return nil
}

func (a *Assembler) relative(it *item, field isa.Field, text string, operand *asm.Operand) error {
	result, err := a.evaluate(it, text)
	if err != nil {
		return err
	}
	target := result.Value
	if target.Section == nil {
		if target.Offset != 0 {
			a.tolerate(it, "%s is a number, and is taken as a distance in halfwords", text)
		}
		target = asm.Value{Section: it.Location.Section, Offset: it.Location.Offset + halfword*target.Offset}
	}
	distance, reach := target.Offset-it.Location.Offset, 1<<field.Width
	switch {
	case target.Section != it.Location.Section && !target.In(asm.Control):
		return fmt.Errorf("%s is not in a control section of the module, so it has no relative address", text)
	case distance%halfword != 0:
		return fmt.Errorf("%s is at an odd address, which a relative operand cannot reach", text)
	case distance < -reach || distance >= reach:
		return fmt.Errorf("%s is %d bytes away, beyond the reach of %s", text, distance, it.Operation)
	}
	*operand = asm.Operand{Kind: asm.Relative, Target: target, Symbols: result.Symbols}
	return nil
}
