package machine

import "math/bits"

// connective is AND, OR or exclusive OR, or the way a move combines two bytes.
type connective func(a, b uint64) uint64

func and(a, b uint64) uint64 { return a & b }
func or(a, b uint64) uint64  { return a | b }
func xor(a, b uint64) uint64 { return a ^ b }

func logicalSet() map[string]semantics {
	s := map[string]semantics{
		"TM": testUnderMask, "TMY": testUnderMask,
		"TMLL": testHalfword(0), "TMLH": testHalfword(16), "TMHL": testHalfword(32), "TMHH": testHalfword(48),
		"SLL": shiftSingle(shiftLeft), "SRL": shiftSingle(shiftRight),
		"SLA": shiftSingle(shiftLeftSigned), "SRA": shiftSingle(shiftRightSigned),
		"SLDL": shiftPair(shiftLeft), "SRDL": shiftPair(shiftRight),
		"SLDA": shiftPair(shiftLeftSigned), "SRDA": shiftPair(shiftRightSigned),
		"SLLK": shiftFrom[uint32](shiftLeft), "SRLK": shiftFrom[uint32](shiftRight),
		"SLAK": shiftFrom[uint32](shiftLeftSigned), "SRAK": shiftFrom[uint32](shiftRightSigned),
		"SLLG": shiftFrom[uint64](shiftLeft), "SRLG": shiftFrom[uint64](shiftRight),
		"SLAG": shiftFrom[uint64](shiftLeftSigned), "SRAG": shiftFrom[uint64](shiftRightSigned),
		"RLL": shiftFrom[uint32](rotate), "RLLG": shiftFrom[uint64](rotate),
	}
	for letter, combine := range map[string]connective{"N": and, "O": or, "X": xor} {
		family(s, bitwise(combine, 32, 0), forms{letter + "R": register(4), letter: stored(4), letter + "Y": stored(4),
			letter + "RK": distinct[uint32], letter + "ILF": immediate})
		family(s, bitwise(combine, 64, 0), forms{letter + "GR": register(8), letter + "G": stored(8), letter + "GRK": distinct[uint64]})
		s[letter+"IHF"] = apply(bitwise(combine, 32, 32), immediate)
		s[letter+"I"], s[letter+"IY"] = bitwiseImmediate(combine), bitwiseImmediate(combine)
		s[letter+"C"] = bitwiseCharacters(combine)
	}
	for suffix, shift := range map[string]int{"LL": 0, "LH": 16, "HL": 32, "HH": 48} {
		s["NI"+suffix] = apply(bitwise(and, 16, shift), immediate)
		s["OI"+suffix] = apply(bitwise(or, 16, shift), immediate)
	}
	return s
}

func bitwise(combine connective, width, shift int) operation {
	return func(c *cpu, r int, value uint64) {
		result := combine(c.registers[r]>>shift, value) & (1<<width - 1)
		c.insert(r, width, shift, result)
		c.condition = bit(result != 0)
	}
}

func bitwiseImmediate(combine connective) semantics {
	return func(c *cpu) {
		target := c.modify(c.based(), 1)
		target[0] = byte(combine(uint64(target[0]), uint64(c.current[1])))
		c.condition = bit(target[0] != 0)
	}
}

func bitwiseCharacters(combine connective) semantics {
	return func(c *cpu) { c.condition = bit(c.combineCharacters(combine)) }
}

func testUnderMask(c *cpu) {
	mask := c.current[1]
	switch c.fetch(c.based(), 1)[0] & mask {
	case 0:
		c.condition = 0
	case mask:
		c.condition = 3
	default:
		c.condition = 1
	}
}

// testHalfword tells mixed bits apart by the leftmost one selected.
func testHalfword(shift int) semantics {
	return func(c *cpu) {
		mask := c.halfwordAt(2)
		switch selected := uint16(c.registers[c.left()]>>shift) & mask; selected {
		case 0:
			c.condition = 0
		case mask:
			c.condition = 3
		default:
			c.condition = 1 + bit(bits.Len16(selected) == bits.Len16(mask))
		}
	}
}

// shifter moves the bits of a value of the given width.
type shifter struct {
	move   func(value uint64, width, count int) (result uint64, overflow bool)
	signed bool // it sets the condition code
}

var (
	shiftLeft  = shifter{move: func(value uint64, _, count int) (uint64, bool) { return value << count, false }}
	shiftRight = shifter{move: func(value uint64, _, count int) (uint64, bool) { return value >> count, false }}
	rotate     = shifter{move: func(value uint64, width, count int) (uint64, bool) {
		return value<<(count%width) | value>>(width-count%width), false
	}}
	shiftRightSigned = shifter{signed: true, move: func(value uint64, width, count int) (uint64, bool) {
		return uint64(extendSign(value, width) >> count), false
	}}
	shiftLeftSigned = shifter{signed: true, move: func(value uint64, width, count int) (result uint64, overflow bool) {
		sign := value & (1 << (width - 1))
		for range count {
			value <<= 1
			overflow = overflow || value&(1<<(width-1)) != sign
		}
		return value&(1<<(width-1)-1) | sign, overflow
	}}
)

func (c *cpu) shift(how shifter, value uint64, width int, put func(uint64)) {
	result, overflow := how.move(value, width, int(c.based()&63))
	put(result)
	if how.signed {
		c.conclude(extendSign(result, width), overflow)
	}
}

func shiftRegister[W word](c *cpu, how shifter, from int) {
	c.shift(how, uint64(get[W](c, from)), widthOf[W](), func(result uint64) { set(c, c.left(), W(result)) })
}

func shiftSingle(how shifter) semantics {
	return func(c *cpu) { shiftRegister[uint32](c, how, c.left()) }
}

func shiftFrom[W word](how shifter) semantics {
	return func(c *cpu) { shiftRegister[W](c, how, c.right()) }
}

func shiftPair(how shifter) semantics {
	return func(c *cpu) { c.shift(how, c.pair(c.left()), 64, func(result uint64) { c.setPair(c.left(), result) }) }
}
