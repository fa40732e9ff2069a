package isa

import "testing"

func TestLengthFollowsFromOpcode(t *testing.T) {
	for _, in := range All() {
		if got := LengthOf(in.firstByte()); got != in.Format.Length() {
			t.Errorf("%s: its opcode says %d bytes, its format %d", in.Name, got, in.Format.Length())
		}
	}
}

func sampleOperand(field Field, position int) Operand {
	operand := Operand{Value: int64(position + 1)}
	switch field.Kind {
	case Signed, Relative:
		operand.Value = -100
	case Indexed:
		operand.Index = 7
	case Sized:
		operand.Length = 1<<field.Width - position
	default:
	}
	if field.IsAddress() {
		operand.Base, operand.Value = 9+position, 4095
	}
	if field.Long {
		operand.Value = -300000
	}
	return operand
}

func TestOperandsSurviveEncoding(t *testing.T) {
	for _, in := range All() {
		var want [MaxOperands]Operand
		for i, field := range in.Format.Fields() {
			want[i] = sampleOperand(field, i)
		}
		code := make([]byte, in.Format.Length())
		in.Encode(code, want[:len(in.Format.Fields())])
		if got := in.Format.Operands(code); got != want {
			t.Errorf("%s: %X decodes as %v, not %v", in.Name, code, got, want)
		}
	}
}

func TestDecodeRefuses(t *testing.T) {
	for _, code := range []string{"", "\x00\xFF", "\x58\x10", "\xB2\xFE\x00\x00"} {
		if in, found := Decode([]byte(code)); found {
			t.Errorf("%X decodes as %s", code, in.Name)
		}
	}
}
