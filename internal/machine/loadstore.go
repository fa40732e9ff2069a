package machine

import "math/bits"

func loadStoreSet() map[string]semantics {
	s := map[string]semantics{
		"LA": loadAddress((*cpu).indexed), "LAY": loadAddress((*cpu).indexed), "LARL": loadAddress((*cpu).relative),
		"STC": store(1), "STCY": store(1), "STH": store(2), "STHY": store(2), "STHRL": store(2),
		"ST": store(4), "STY": store(4), "STRL": store(4), "STG": store(8), "STGRL": store(8),
		"STRVH": storeReversed(2), "STRV": storeReversed(4), "STRVG": storeReversed(8),
		"MVHHI": storeImmediate(2), "MVHI": storeImmediate(4), "MVGHI": storeImmediate(8),
		"LM": loadMultiple(4, 0), "LMY": loadMultiple(4, 0), "LMH": loadMultiple(4, 32), "LMG": loadMultiple(8, 0),
		"STM": storeMultiple(4, 0), "STMY": storeMultiple(4, 0), "STMH": storeMultiple(4, 32), "STMG": storeMultiple(8, 0),
		"ICM": insertUnderMask(0), "ICMY": insertUnderMask(0), "ICMH": insertUnderMask(32),
		"STCM": storeUnderMask(0), "STCMY": storeUnderMask(0), "STCMH": storeUnderMask(32),
		"CLM": compareUnderMask(0), "CLMY": compareUnderMask(0), "CLMH": compareUnderMask(32),
		"IILL": insertImmediate(16, 0), "IILH": insertImmediate(16, 16), "IIHL": insertImmediate(16, 32), "IIHH": insertImmediate(16, 48),
		"IILF": insertImmediate(32, 0), "IIHF": insertImmediate(32, 32),
		"LOCR": loadRegisterOnCondition[uint32], "LOCGR": loadRegisterOnCondition[uint64],
		"LOC": loadOnCondition[uint32], "LOCG": loadOnCondition[uint64],
		"LOCHI": loadImmediateOnCondition[uint32], "LOCGHI": loadImmediateOnCondition[uint64],
		"STOC": storeOnCondition(4), "STOCG": storeOnCondition(8),
		"CS": compareAndSwap[uint32], "CSY": compareAndSwap[uint32], "CSG": compareAndSwap[uint64],
		"CDS": compareDoubleAndSwap, "CDSY": compareDoubleAndSwap, "TS": testAndSet,
	}
	family(s, load[uint32], forms{"LR": register(4), "L": stored(4), "LY": stored(4), "LRL": stored(4), "LHI": immediate,
		"LH": signedStored(2), "LHY": signedStored(2), "LHRL": signedStored(2), "LHR": signedRegister(2),
		"LB": signedStored(1), "LBR": signedRegister(1),
		"LLC": stored(1), "LLCR": register(1), "LLH": stored(2), "LLHRL": stored(2), "LLHR": register(2)})
	family(s, load[uint64], forms{"LGR": register(8), "LG": stored(8), "LGRL": stored(8), "LGHI": immediate, "LGFI": immediate,
		"LGF": signedStored(4), "LGFRL": signedStored(4), "LGFR": signedRegister(4),
		"LGH": signedStored(2), "LGHR": signedRegister(2), "LGB": signedStored(1), "LGBR": signedRegister(1),
		"LLGF": stored(4), "LLGFR": register(4), "LLGH": stored(2), "LLGHR": register(2), "LLGC": stored(1), "LLGCR": register(1),
		"LGHRL": signedStored(2), "LLGHRL": stored(2), "LLGFRL": stored(4),
		"LLILL": shifted(0), "LLILH": shifted(16), "LLIHL": shifted(32), "LLIHH": shifted(48), "LLILF": shifted(0), "LLIHF": shifted(32)})
	family(s, loadAndTest[uint32], forms{"LTR": register(4), "LT": stored(4)})
	family(s, loadAndTest[uint64], forms{"LTGR": register(8), "LTG": stored(8), "LTGFR": signedRegister(4), "LTGF": signedStored(4)})
	family(s, loadThirtyOneBits, forms{"LLGT": stored(4), "LLGTR": register(4)})
	family(s, insertCharacter, forms{"IC": stored(1), "ICY": stored(1)})
	family(s, loadReversed(2), forms{"LRVH": stored(2)})
	family(s, loadReversed(4), forms{"LRV": stored(4), "LRVR": register(4)})
	family(s, loadReversed(8), forms{"LRVG": stored(8), "LRVGR": register(8)})
	return s
}

func load[W word](c *cpu, r int, value uint64) { set(c, r, W(value)) }

func loadAndTest[W word](c *cpu, r int, value uint64) {
	set(c, r, W(value))
	c.conclude(signed(W(value)), false)
}

func loadThirtyOneBits(c *cpu, r int, value uint64) { c.registers[r] = value & amode31 }

func loadAddress(address func(*cpu) uint32) semantics {
	return func(c *cpu) { set(c, c.left(), address(c)) }
}

// insert replaces width bits of a register, shift bits from its right end.
func (c *cpu) insert(r, width, shift int, value uint64) {
	mask := uint64(1)<<width - 1
	c.registers[r] = c.registers[r]&^(mask<<shift) | value&mask<<shift
}

func insertCharacter(c *cpu, r int, value uint64) { c.insert(r, 8, 0, value) }

func insertImmediate(width, shift int) semantics {
	return func(c *cpu) { c.insert(c.left(), width, shift, uint64(c.immediateField())) }
}

func reversed(value uint64, size int) uint64 { return bits.ReverseBytes64(value) >> (64 - 8*size) }

func loadReversed(size int) operation {
	return func(c *cpu, r int, value uint64) { c.insert(r, 8*size, 0, reversed(value, size)) }
}

func storeReversed(size int) semantics {
	return func(c *cpu) { c.storeNumber(c.indexed(), size, reversed(c.registers[c.left()], size)) }
}

func store(size int) semantics {
	return func(c *cpu) { c.storeNumber(c.indexed(), size, c.registers[c.left()]) }
}

func storeImmediate(size int) semantics {
	return func(c *cpu) { c.storeNumber(c.based(), size, uint64(int16(c.halfwordAt(4)))) }
}

// eachRegister visits R1 to R3, wrapping round, with the address of each.
func (c *cpu) eachRegister(size int, visit func(r int, address uint32)) {
	address := c.based()
	for n := range (c.right()-c.left())&15 + 1 {
		visit((c.left()+n)&15, address+uint32(n*size))
	}
}

func loadMultiple(size, shift int) semantics {
	return func(c *cpu) {
		c.eachRegister(size, func(r int, address uint32) { c.insert(r, 8*size, shift, c.fetchNumber(address, size)) })
	}
}

func storeMultiple(size, shift int) semantics {
	return func(c *cpu) {
		c.eachRegister(size, func(r int, address uint32) { c.storeNumber(address, size, c.registers[r]>>shift) })
	}
}

// selectedBytes gathers the bytes of R1 that the mask selects.
func (c *cpu) selectedBytes(shift int) (value uint64, count int) {
	for position := 3; position >= 0; position-- {
		if c.right()>>position&1 != 0 {
			value = value<<8 | c.registers[c.left()]>>(shift+8*position)&0xFF
			count++
		}
	}
	return value, count
}

func insertUnderMask(shift int) semantics {
	return func(c *cpu) {
		_, count := c.selectedBytes(shift)
		value := c.fetchNumber(c.based(), count)
		c.condition = order(extendSign(value, 8*count), 0)
		for position := range 4 {
			if c.right()>>position&1 != 0 {
				c.insert(c.left(), 8, shift+8*position, value)
				value >>= 8
			}
		}
	}
}

func storeUnderMask(shift int) semantics {
	return func(c *cpu) {
		value, count := c.selectedBytes(shift)
		c.storeNumber(c.based(), count, value)
	}
}

func compareUnderMask(shift int) semantics {
	return func(c *cpu) {
		value, count := c.selectedBytes(shift)
		c.condition = order(value, c.fetchNumber(c.based(), count))
	}
}

func loadRegisterOnCondition[W word](c *cpu) {
	if r1, r2 := c.registerFields(); c.selects(c.thirdField()) {
		set(c, r1, get[W](c, r2))
	}
}

func loadOnCondition[W word](c *cpu) {
	if c.selects(c.right()) {
		set(c, c.left(), W(c.fetchNumber(c.based(), widthOf[W]()/8)))
	}
}

func loadImmediateOnCondition[W word](c *cpu) {
	if c.selects(c.right()) {
		set(c, c.left(), W(int16(c.halfwordAt(2))))
	}
}

func storeOnCondition(size int) semantics {
	return func(c *cpu) {
		if c.selects(c.right()) {
			c.storeNumber(c.based(), size, c.registers[c.left()])
		}
	}
}

// swap stores replacement if the operand equals expected, and gives what was there.
func (c *cpu) swap(size int, expected, replacement uint64) uint64 {
	address := c.based()
	if int(address)%size != 0 {
		panic(specificationException)
	}
	found := c.fetchNumber(address, size)
	if c.condition = bit(found != expected); found == expected {
		c.storeNumber(address, size, replacement)
	}
	return found
}

func compareAndSwap[W word](c *cpu) {
	set(c, c.left(), W(c.swap(widthOf[W]()/8, uint64(get[W](c, c.left())), c.registers[c.right()])))
}

func compareDoubleAndSwap(c *cpu) {
	c.setPair(c.left(), c.swap(8, c.pair(c.left()), c.pair(c.right())))
}

func testAndSet(c *cpu) {
	lock := c.modify(c.based(), 1)
	c.condition, lock[0] = lock[0]>>7, 0xFF
}
