package assembler

import (
	"fmt"
	"math"

	"reasmgen/hlasm/internal/constant"
	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
)

// addressConstant fills a field with a value in parentheses, evaluated as if in
// the statement at. It gives the address that the loader must relocate, if any.
func (w *dataWriter) addressConstant(at *item, s *shape, field []byte, text string, bits int) (asm.Value, error) {
	switch s.Type {
	case 'V':
		target, err := w.linkTo(text)
		constant.PutInteger(field, int64(target.Offset))
		return target, err
	case 'S':
		return asm.Value{}, w.baseAndDisplacement(at, s, field, text)
	case 'A', 'Y':
		return w.plainAddress(at, s, field, text, bits)
	default:
		return asm.Value{}, fmt.Errorf("%c-type constants are not supported: the linker gives them their value", s.Type)
	}
}

func (w *dataWriter) plainAddress(at *item, s *shape, field []byte, text string, bits int) (asm.Value, error) {
	evaluate := expr.Evaluate
	if s.Extension == 'D' {
		evaluate = expr.EvaluateWide
	}
	result, err := evaluate(text, w.scopeOf(at))
	if err != nil {
		return asm.Value{}, err
	}
	target := result.Value
	constant.PutInteger(field, int64(target.Offset))
	switch {
	case target.In(asm.Dummy):
		w.tolerateOnce(text + " is in a DSECT, and is taken as its offset there")
		return asm.Value{}, nil
	case target.Section == nil:
		if bits < 32 && (target.Offset >= 1<<bits || target.Offset < -1<<(bits-1)) {
			w.tolerateOnce(fmt.Sprintf("%s does not fit in %d bits, and is cut off on the left", text, bits))
		}
		return asm.Value{}, nil
	case len(field) < halfword:
		return asm.Value{}, fmt.Errorf("the address %s does not fit in one byte", text)
	case target.Offset < math.MinInt32/2:
		target.Offset -= math.MinInt32 // X'80000000' was added
	}
	return target, nil
}

func (w *dataWriter) baseAndDisplacement(at *item, s *shape, field []byte, text string) error {
	var operand asm.Operand
	long := s.Extension == 'Y'
	if err := w.address(at, isa.Field{Kind: isa.Storage, Long: long}, text, &operand); err != nil {
		return err
	}
	if operand.Unbased {
		return faultf(diag.NoBaseRegister, "no USING reaches %s", text)
	}
	value := operand.Base<<12 | operand.Displacement&0xFFF
	if long {
		value = value<<8 | operand.Displacement>>12&0xFF
	}
	constant.PutInteger(field, int64(value))
	return nil
}
