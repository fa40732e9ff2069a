package machine

import "bytes"

func characterSet() map[string]semantics {
	return map[string]semantics{
		"MVI": moveImmediate, "MVIY": moveImmediate, "CLI": compareByte, "CLIY": compareByte,
		"MVC":   move(func(_, b uint64) uint64 { return b }),
		"MVN":   move(func(a, b uint64) uint64 { return a&0xF0 | b&0x0F }),
		"MVZ":   move(func(a, b uint64) uint64 { return a&0x0F | b&0xF0 }),
		"MVCIN": moveInverse, "CLC": compareCharacters, "TR": translate, "TRT": translateAndTest,
		"MVCL": moveLong(classicLong), "CLCL": compareLong(classicLong),
		"MVCLE": moveLong(extendedLong), "CLCLE": compareLong(extendedLong),
		"MVST": moveString, "CLST": compareString, "SRST": searchString,
	}
}

// fieldLength is the one length of an SS instruction.
func (c *cpu) fieldLength() int { return int(c.current[1]) + 1 }

func moveImmediate(c *cpu) { c.modify(c.based(), 1)[0] = c.current[1] }
func compareByte(c *cpu)   { c.condition = order(c.fetch(c.based(), 1)[0], c.current[1]) }

// combineCharacters works a byte at a time from the left, which is what gives overlap its meaning.
func (c *cpu) combineCharacters(combine connective) (nonzero bool) {
	from := c.fetch(c.second(), c.fieldLength())
	to := c.modify(c.based(), c.fieldLength())
	for at := range to {
		to[at] = byte(combine(uint64(to[at]), uint64(from[at])))
		nonzero = nonzero || to[at] != 0
	}
	return nonzero
}

func move(combine connective) semantics { return func(c *cpu) { c.combineCharacters(combine) } }

func moveInverse(c *cpu) {
	last := c.fieldLength() - 1
	from := c.fetch(c.second()-uint32(last), last+1)
	to := c.modify(c.based(), last+1)
	for at := range to {
		to[at] = from[last-at]
	}
}

func compareCharacters(c *cpu) {
	c.condition = order(bytes.Compare(c.fetch(c.based(), c.fieldLength()), c.fetch(c.second(), c.fieldLength())), 0)
}

func (c *cpu) byteAt(address uint32) byte { return c.fetch(address&c.addressMask, 1)[0] }

func translate(c *cpu) {
	table := c.second()
	field := c.modify(c.based(), c.fieldLength())
	for at, argument := range field {
		field[at] = c.byteAt(table + uint32(argument))
	}
}

// markAddress puts an address in R1 as TRT and EDMK do: in 24-bit mode the high byte stays.
func (c *cpu) markAddress(address uint32) {
	if c.addressMask == amode24 {
		address |= get[uint32](c, 1) &^ amode24
	}
	set(c, 1, address)
}

func translateAndTest(c *cpu) {
	field, table := c.based(), c.second()
	c.condition = 0
	for at := range c.fieldLength() {
		if function := c.byteAt(table + uint32(c.byteAt(field+uint32(at)))); function != 0 {
			c.markAddress(field + uint32(at))
			insertCharacter(c, 2, uint64(function))
			c.condition = 1 + bit(at == c.fieldLength()-1)
			return
		}
	}
}

// longOperand is an address and a length in a pair of registers.
type longOperand struct {
	register        int
	address, length uint32
	lengthBits      int
}

// longForm decodes a long move or comparison.
type longForm func(c *cpu) (first, second longOperand, pad byte)

func (c *cpu) longOperand(r, lengthBits int) longOperand {
	return longOperand{r, get[uint32](c, even(r)) & c.addressMask, get[uint32](c, r+1) & (1<<lengthBits - 1), lengthBits}
}

func classicLong(c *cpu) (first, second longOperand, pad byte) {
	first, second = c.longOperand(c.left(), 24), c.longOperand(c.right(), 24)
	return first, second, byte(c.registers[second.register+1] >> 24)
}

func extendedLong(c *cpu) (first, second longOperand, pad byte) {
	return c.longOperand(c.left(), 32), c.longOperand(c.right(), 32), byte(c.based())
}

func (o longOperand) advance(c *cpu, count uint32) {
	count = min(count, o.length)
	set(c, o.register, (o.address+count)&c.addressMask)
	c.insert(o.register+1, o.lengthBits, 0, uint64(o.length-count))
}

func (o longOperand) at(c *cpu, offset uint32, pad byte) byte {
	if offset >= o.length {
		return pad
	}
	return c.byteAt(o.address + offset)
}

func moveLong(decode longForm) semantics {
	return func(c *cpu) {
		to, from, pad := decode(c)
		count := to.length
		c.condition = order(to.length, from.length)
		if to.lengthBits == 24 && to.address > from.address && to.address < from.address+min(to.length, from.length) {
			c.condition, count = 3, 0 // MVCL refuses a destructive overlap
		}
		if count > 0 {
			field := c.modify(to.address, int(count))
			for at := range field {
				field[at] = from.at(c, uint32(at), pad)
			}
		}
		to.advance(c, count)
		from.advance(c, count)
	}
}

func compareLong(decode longForm) semantics {
	return func(c *cpu) {
		first, second, pad := decode(c)
		var equal uint32
		for c.condition = 0; equal < max(first.length, second.length); equal++ {
			if c.condition = order(first.at(c, equal, pad), second.at(c, equal, pad)); c.condition != 0 {
				break
			}
		}
		first.advance(c, equal)
		second.advance(c, equal)
	}
}

// stringOperands decodes MVST, CLST and SRST, which never stop early here.
func (c *cpu) stringOperands() (first, second uint32, ending byte) {
	if get[uint32](c, 0) > 0xFF {
		panic(specificationException)
	}
	r1, r2 := c.registerFields()
	return get[uint32](c, r1) & c.addressMask, get[uint32](c, r2) & c.addressMask, byte(c.registers[0])
}

func moveString(c *cpu) {
	to, from, ending := c.stringOperands()
	for ; ; to, from = to+1, from+1 {
		moved := c.byteAt(from)
		if c.modify(to, 1)[0] = moved; moved == ending {
			break
		}
	}
	r1, _ := c.registerFields()
	set(c, r1, to)
	c.condition = 1
}

func compareString(c *cpu) {
	first, second, ending := c.stringOperands()
	rank := func(address uint32) int { // a string that has ended is the lower
		if b := c.byteAt(address); b != ending {
			return int(b)
		}
		return -1
	}
	for rank(first) == rank(second) && rank(first) >= 0 {
		first, second = first+1, second+1
	}
	if c.condition = order(rank(first), rank(second)); c.condition != 0 {
		r1, r2 := c.registerFields()
		set(c, r1, first)
		set(c, r2, second)
	}
}

func searchString(c *cpu) {
	limit, address, wanted := c.stringOperands()
	for c.condition = 2; address != limit; address++ {
		if c.byteAt(address) == wanted {
			r1, _ := c.registerFields()
			set(c, r1, address)
			c.condition = 1
			return
		}
	}
}
