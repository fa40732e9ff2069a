package isa

// FieldKind is the form of an operand.
type FieldKind uint8

// The forms of operand.
const (
	Register FieldKind = iota
	Unsigned           // an immediate value or a mask
	Signed             // an immediate value
	Relative           // a signed distance from the instruction, in halfwords
	Storage            // D(B); also a shift count
	Indexed            // D(X,B)
	Sized              // D(L,B)
)

// Field says where an operand lies in an instruction. Bits count from 0 at the left.
type Field struct {
	Kind       FieldKind
	Bit, Width int  // of the register, value, index or length; Width is 0 for Storage
	Base       int  // the bit at which the base register begins; the displacement follows
	Long       bool // the displacement is signed, and has 20 bits
	Optional   bool // the operand may be left out, and is then 0
}

// IsAddress reports whether the operand has a base and a displacement.
func (f Field) IsAddress() bool { return f.Kind >= Storage }

// The formats. Where one of IBM's formats is written in several ways, each has a name here.
const (
	E           Format = iota // no operands; two bytes
	I                         // I
	RR                        // R1,R2
	RRMask                    // M1,R2
	RROne                     // R1
	RRE                       // R1,R2
	RREOne                    // R1
	RRFMask                   // R1,R2[,M3]
	RRFCond                   // R1,R2,M3
	RRFThree                  // R1,R2,R3
	RRFRound                  // R1,M3,R2
	RX                        // R1,D2(X2,B2)
	RXMask                    // M1,D2(X2,B2)
	RXY                       // R1,D2(X2,B2), long
	RS                        // R1,R3,D2(B2)
	RSMask                    // R1,M3,D2(B2)
	RSShift                   // R1,D2(B2)
	RSY                       // R1,R3,D2(B2), long
	RSYMask                   // R1,M3,D2(B2), long
	RSYCond                   // R1,D2(B2),M3, long
	RSI                       // R1,R3,RI2
	RSL                       // D1(L1,B1)
	RI                        // R1,I2, signed
	RIUnsigned                // R1,I2
	RIRelative                // R1,RI2
	RIMask                    // M1,RI2
	RIL                       // R1,I2, signed
	RILUnsigned               // R1,I2
	RILRelative               // R1,RI2
	RILMask                   // M1,RI2
	RIERegister               // R1,R2,M3,RI4
	RIESigned                 // R1,I2,M3,RI4
	RIEUnsigned               // R1,I2,M3,RI4
	RIEThree                  // R1,R3,I2
	RIEIndex                  // R1,R3,RI2
	RIERotate                 // R1,R2,I3,I4[,I5]
	RIECond                   // R1,I2,M3
	RRS                       // R1,R2,M3,D4(B4)
	RISSigned                 // R1,I2,M3,D4(B4)
	RISUnsigned               // R1,I2,M3,D4(B4)
	S                         // D2(B2)
	SShort                    // D2(B2), with an opcode of one byte
	SNone                     // no operands; four bytes
	SI                        // D1(B1),I2
	SIY                       // D1(B1),I2, long
	SIYSigned                 // D1(B1),I2, long
	SIL                       // D1(B1),I2, signed
	SILUnsigned               // D1(B1),I2
	SS                        // D1(L,B1),D2(B2)
	SSTwo                     // D1(L1,B1),D2(L2,B2)
	SSRound                   // D1(L1,B1),D2(B2),I3
	SSSecond                  // D1(B1),D2(L2,B2)
	SSKey                     // D1(R1,B1),D2(B2),R3
	SSLocked                  // R1,D2(B2),R3,D4(B4)
	SSE                       // D1(B1),D2(B2)
	SSF                       // D1(B1),D2(B2),R3
)

// span is a run of bits.
type span struct{ bit, width int }

type layout struct {
	length    int
	extension span // the second part of the opcode, if any
	fields    []Field
}

func register(bit int) Field        { return Field{Kind: Register, Bit: bit, Width: 4} }
func mask(bit int) Field            { return unsigned(bit, 4) }
func unsigned(bit, width int) Field { return Field{Kind: Unsigned, Bit: bit, Width: width} }
func signed(bit, width int) Field   { return Field{Kind: Signed, Bit: bit, Width: width} }
func relative(width int) Field      { return Field{Kind: Relative, Bit: 16, Width: width} }
func storage(base int) Field        { return Field{Kind: Storage, Base: base} }
func indexed(bit int) Field         { return Field{Kind: Indexed, Bit: bit, Width: 4, Base: 16} }

func sized(bit, width, base int) Field {
	return Field{Kind: Sized, Bit: bit, Width: width, Base: base}
}

func long(f Field) Field {
	f.Long = true
	return f
}

func optional(f Field) Field {
	f.Optional = true
	return f
}

func form(length int, extension span, fields ...Field) layout {
	return layout{length, extension, fields}
}

var (
	none       = span{}
	secondByte = span{8, 8}
	nibble     = span{12, 4}
	lastByte   = span{40, 8}
)

var layouts = [...]layout{
	E:           form(2, secondByte),
	I:           form(2, none, unsigned(8, 8)),
	RR:          form(2, none, register(8), register(12)),
	RRMask:      form(2, none, mask(8), register(12)),
	RROne:       form(2, none, register(8)),
	RRE:         form(4, secondByte, register(24), register(28)),
	RREOne:      form(4, secondByte, register(24)),
	RRFMask:     form(4, secondByte, register(24), register(28), optional(mask(16))),
	RRFCond:     form(4, secondByte, register(24), register(28), mask(16)),
	RRFThree:    form(4, secondByte, register(24), register(28), register(16)),
	RRFRound:    form(4, secondByte, register(24), mask(16), register(28)),
	RX:          form(4, none, register(8), indexed(12)),
	RXMask:      form(4, none, mask(8), indexed(12)),
	RXY:         form(6, lastByte, register(8), long(indexed(12))),
	RS:          form(4, none, register(8), register(12), storage(16)),
	RSMask:      form(4, none, register(8), mask(12), storage(16)),
	RSShift:     form(4, none, register(8), storage(16)),
	RSY:         form(6, lastByte, register(8), register(12), long(storage(16))),
	RSYMask:     form(6, lastByte, register(8), mask(12), long(storage(16))),
	RSYCond:     form(6, lastByte, register(8), long(storage(16)), mask(12)),
	RSI:         form(4, none, register(8), register(12), relative(16)),
	RSL:         form(6, lastByte, sized(8, 4, 16)),
	RI:          form(4, nibble, register(8), signed(16, 16)),
	RIUnsigned:  form(4, nibble, register(8), unsigned(16, 16)),
	RIRelative:  form(4, nibble, register(8), relative(16)),
	RIMask:      form(4, nibble, mask(8), relative(16)),
	RIL:         form(6, nibble, register(8), signed(16, 32)),
	RILUnsigned: form(6, nibble, register(8), unsigned(16, 32)),
	RILRelative: form(6, nibble, register(8), relative(32)),
	RILMask:     form(6, nibble, mask(8), relative(32)),
	RIERegister: form(6, lastByte, register(8), register(12), mask(32), relative(16)),
	RIESigned:   form(6, lastByte, register(8), signed(32, 8), mask(12), relative(16)),
	RIEUnsigned: form(6, lastByte, register(8), unsigned(32, 8), mask(12), relative(16)),
	RIEThree:    form(6, lastByte, register(8), register(12), signed(16, 16)),
	RIEIndex:    form(6, lastByte, register(8), register(12), relative(16)),
	RIERotate:   form(6, lastByte, register(8), register(12), unsigned(16, 8), unsigned(24, 8), optional(unsigned(32, 8))),
	RIECond:     form(6, lastByte, register(8), signed(16, 16), mask(12)),
	RRS:         form(6, lastByte, register(8), register(12), mask(32), storage(16)),
	RISSigned:   form(6, lastByte, register(8), signed(32, 8), mask(12), storage(16)),
	RISUnsigned: form(6, lastByte, register(8), unsigned(32, 8), mask(12), storage(16)),
	S:           form(4, secondByte, storage(16)),
	SShort:      form(4, none, storage(16)),
	SNone:       form(4, secondByte),
	SI:          form(4, none, storage(16), unsigned(8, 8)),
	SIY:         form(6, lastByte, long(storage(16)), unsigned(8, 8)),
	SIYSigned:   form(6, lastByte, long(storage(16)), signed(8, 8)),
	SIL:         form(6, secondByte, storage(16), signed(32, 16)),
	SILUnsigned: form(6, secondByte, storage(16), unsigned(32, 16)),
	SS:          form(6, none, sized(8, 8, 16), storage(32)),
	SSTwo:       form(6, none, sized(8, 4, 16), sized(12, 4, 32)),
	SSRound:     form(6, none, sized(8, 4, 16), storage(32), mask(12)),
	SSSecond:    form(6, none, storage(16), sized(8, 8, 32)),
	SSKey:       form(6, none, indexed(8), storage(32), register(12)),
	SSLocked:    form(6, none, register(8), storage(16), register(12), storage(32)),
	SSE:         form(6, secondByte, storage(16), storage(32)),
	SSF:         form(6, nibble, storage(16), storage(32), register(8)),
}

// Length is the size of an instruction in bytes.
func (f Format) Length() int { return layouts[f].length }

// Fields lists the operands in the order in which they are written.
func (f Format) Fields() []Field { return layouts[f].fields }
