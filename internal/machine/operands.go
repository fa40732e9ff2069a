package machine

import "encoding/binary"

// The first bytes of the opcodes whose operands lie in unusual places.
const (
	longIndexed      = 0xE3 // RXY
	longBased        = 0xEB // RSY and SIY
	relativeLoad     = 0xC4
	relativeCompare  = 0xC6
	firstSixByteOp   = 0xC0
	registerExtended = 0xB2 // RRE; so are B3 and B9
)

// left and right are the two halves of an instruction's second byte.
func (c *cpu) left() int  { return int(c.current[1] >> 4) }
func (c *cpu) right() int { return int(c.current[1] & 15) }

// registerFields gives R1 and R2 of an RR, RRE or RRF instruction.
func (c *cpu) registerFields() (r1, r2 int) {
	if c.current[0] >= registerExtended {
		return int(c.current[3] >> 4), int(c.current[3] & 15)
	}
	return c.left(), c.right()
}

// thirdField is R3 or M3 of an RRF instruction.
func (c *cpu) thirdField() int { return int(c.current[2] >> 4) }

func (c *cpu) halfwordAt(at int) uint16 { return binary.BigEndian.Uint16(c.current[at:]) }

// immediateField gives the signed immediate of an RI or RIL instruction.
func (c *cpu) immediateField() int64 {
	if c.current[0] >= firstSixByteOp {
		return int64(int32(binary.BigEndian.Uint32(c.current[2:])))
	}
	return int64(int16(c.halfwordAt(2)))
}

func (c *cpu) addressFrom(base, index, displacement int) uint32 {
	address := uint32(displacement)
	if base != 0 {
		address += get[uint32](c, base)
	}
	if index != 0 {
		address += get[uint32](c, index)
	}
	return address & c.addressMask
}

// addressAt decodes the base and displacement that start at a byte of the instruction.
func (c *cpu) addressAt(at, index int) uint32 {
	field := int(c.halfwordAt(at))
	displacement := field & 0xFFF
	if c.current[0] == longIndexed || c.current[0] == longBased {
		displacement += int(int8(c.current[4])) << 12
	}
	return c.addressFrom(field>>12, index, displacement)
}

// based is the address in an RS, SI or S instruction, or the first in an SS.
func (c *cpu) based() uint32 { return c.addressAt(2, 0) }

// second is the second address in an SS instruction.
func (c *cpu) second() uint32 { return c.addressAt(4, 0) }

// indexed is the address in an RX instruction, or in its long or relative form.
func (c *cpu) indexed() uint32 {
	if c.current[0] == relativeLoad || c.current[0] == relativeCompare {
		return c.relative()
	}
	return c.addressAt(2, c.right())
}

func (c *cpu) relative() uint32 { return c.halfwordsAway(c.immediateField()) }

// relativeShort is the target of the instructions whose offset has 16 bits whatever their length.
func (c *cpu) relativeShort() uint32 { return c.halfwordsAway(int64(int16(c.halfwordAt(2)))) }

func (c *cpu) halfwordsAway(count int64) uint32 { return (c.origin + uint32(2*count)) & c.addressMask }

// source decodes an instruction into its first register and the value of its second operand.
type source func(c *cpu) (r int, value uint64)

// operation combines a register with a value.
type operation func(c *cpu, r int, value uint64)

func apply(do operation, from source) semantics {
	return func(c *cpu) {
		r, value := from(c)
		do(c, r, value)
	}
}

// register takes the rightmost bytes of R2, unsigned.
func register(size int) source {
	return func(c *cpu) (int, uint64) {
		r1, r2 := c.registerFields()
		return r1, c.registers[r2] & (1<<(8*size) - 1)
	}
}

// stored takes bytes from storage, unsigned.
func stored(size int) source {
	return func(c *cpu) (int, uint64) { return c.left(), c.fetchNumber(c.indexed(), size) }
}

func signExtended(from func(size int) source, size int) source {
	unsigned := from(size)
	return func(c *cpu) (int, uint64) {
		r, value := unsigned(c)
		return r, uint64(extendSign(value, 8*size))
	}
}

func signedRegister(size int) source { return signExtended(register, size) }
func signedStored(size int) source   { return signExtended(stored, size) }

func immediate(c *cpu) (int, uint64) { return c.left(), uint64(c.immediateField()) }

func unsignedImmediate(c *cpu) (int, uint64) {
	if c.current[0] >= firstSixByteOp {
		return c.left(), uint64(uint32(c.immediateField()))
	}
	return c.left(), uint64(c.halfwordAt(2))
}

// shifted moves an immediate to the part of the register that it is for.
func shifted(bits int) source {
	return func(c *cpu) (int, uint64) {
		r, value := unsignedImmediate(c)
		return r, value << bits
	}
}

// distinct serves R1 = R2 op R3: it copies R2 to R1 and gives R3.
func distinct[W word](c *cpu) (int, uint64) {
	r1, r2 := c.registerFields()
	value := c.registers[c.thirdField()]
	set(c, r1, get[W](c, r2))
	return r1, value
}

// distinctImmediate serves R1 = R3 op I2.
func distinctImmediate[W word](c *cpu) (int, uint64) {
	set(c, c.left(), get[W](c, c.right()))
	return c.left(), uint64(int16(c.halfwordAt(2)))
}

// family lists the forms of one operation.
func family(set map[string]semantics, do operation, forms map[string]source) {
	for name, from := range forms {
		set[name] = apply(do, from)
	}
}
