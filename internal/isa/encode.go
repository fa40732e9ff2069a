package isa

// MaxLength is the size of the longest instruction, and MaxOperands the most operands that one has.
const (
	MaxLength   = 6
	MaxOperands = 5
)

// Operand is the content of a Field.
type Operand struct {
	// Value is the register, the immediate value (sign-extended if signed), the
	// relative distance in bytes, or the displacement.
	Value       int64
	Base, Index int
	Length      int // in bytes: one more than the instruction holds
}

// word holds an instruction in its leftmost bits.
type word uint64

func load(code []byte) word {
	var w word
	for i, b := range code[:min(len(code), MaxLength)] {
		w.put(span{8 * i, 8}, int64(b))
	}
	return w
}

func (w word) get(s span) int64       { return int64(w << s.bit >> (64 - s.width)) }
func (w word) getSigned(s span) int64 { return int64(w<<s.bit) >> (64 - s.width) }
func (w *word) put(s span, value int64) {
	*w |= word(value) << (64 - s.width) >> s.bit
}

func (f Field) own() span          { return span{f.Bit, f.Width} }
func (f Field) base() span         { return span{f.Base, 4} }
func (f Field) displacement() span { return span{f.Base + 4, 12} }
func (f Field) high() span         { return span{f.Base + 16, 8} }

// LengthOf is the size of the instruction whose first byte is given.
func LengthOf(first byte) int { return [4]int{2, 4, 4, 6}[first>>6] }

// Encode writes the instruction into code, which has room for it. Values are cut to their fields.
func (in *Instruction) Encode(code []byte, operands []Operand) {
	var w word
	shape := &layouts[in.Format]
	w.put(span{0, 8}, int64(in.firstByte()))
	w.put(shape.extension, int64(in.Opcode&0xFF))
	for i, operand := range operands {
		shape.fields[i].encode(&w, operand)
	}
	for i := range shape.length {
		code[i] = byte(w.get(span{8 * i, 8}))
	}
}

func (in *Instruction) firstByte() byte {
	if layouts[in.Format].extension == none {
		return byte(in.Opcode)
	}
	return byte(in.Opcode >> 8)
}

func (f Field) encode(w *word, operand Operand) {
	switch f.Kind {
	case Register, Unsigned, Signed:
		w.put(f.own(), operand.Value)
	case Relative:
		w.put(f.own(), operand.Value/2)
	case Indexed:
		w.put(f.own(), int64(operand.Index))
	case Sized:
		w.put(f.own(), int64(max(operand.Length-1, 0)))
	case Storage:
	}
	if f.IsAddress() {
		w.put(f.base(), int64(operand.Base))
		w.put(f.displacement(), operand.Value)
	}
	if f.Long {
		w.put(f.high(), operand.Value>>12)
	}
}

// Operands takes an instruction of this format apart, in the order of Fields.
func (f Format) Operands(code []byte) (operands [MaxOperands]Operand) {
	w := load(code)
	for i, field := range layouts[f].fields {
		operands[i] = field.decode(w)
	}
	return operands
}

func (f Field) decode(w word) Operand {
	var operand Operand
	switch f.Kind {
	case Register, Unsigned:
		return Operand{Value: w.get(f.own())}
	case Signed:
		return Operand{Value: w.getSigned(f.own())}
	case Relative:
		return Operand{Value: 2 * w.getSigned(f.own())}
	case Indexed:
		operand.Index = int(w.get(f.own()))
	case Sized:
		operand.Length = int(w.get(f.own())) + 1
	case Storage:
	}
	operand.Base, operand.Value = int(w.get(f.base())), w.get(f.displacement())
	if f.Long {
		operand.Value |= w.getSigned(f.high()) << 12
	}
	return operand
}
