package machine

// destination gives a branch's address, and false for the register 0 that means "do not branch".
type destination func(c *cpu) (address uint32, given bool)

func toIndexed(c *cpu) (uint32, bool)       { return c.indexed(), true }
func toBased(c *cpu) (uint32, bool)         { return c.based(), true }
func toRelative(c *cpu) (uint32, bool)      { return c.relative(), true }
func toRelativeShort(c *cpu) (uint32, bool) { return c.relativeShort(), true }

func toRegister(c *cpu) (uint32, bool) {
	_, r2 := c.registerFields()
	return get[uint32](c, r2) & c.addressMask, r2 != 0
}

func branchSet() map[string]semantics {
	s := map[string]semantics{
		"BAL": branch(toIndexed, link), "BALR": branch(toRegister, link),
		"BAS": branch(toIndexed, save), "BASR": branch(toRegister, save),
		"BRAS": branch(toRelative, save), "BRASL": branch(toRelative, save),
		"BC": branch(toIndexed, onCondition), "BCR": branch(toRegister, onCondition),
		"BRC": branch(toRelative, onCondition), "BRCL": branch(toRelative, onCondition),
		"BCT": branch(toIndexed, onCount[uint32]), "BCTR": branch(toRegister, onCount[uint32]), "BRCT": branch(toRelative, onCount[uint32]),
		"BCTG": branch(toIndexed, onCount[uint64]), "BRCTG": branch(toRelative, onCount[uint64]), "BCTGR": branch(toRegister, onCountExtended),
		"BXH": branch(toBased, indexHigh[uint32]), "BXLE": branch(toBased, indexLowOrEqual[uint32]),
		"BXHG": branch(toBased, indexHigh[uint64]), "BXLEG": branch(toBased, indexLowOrEqual[uint64]),
		"BRXH": branch(toRelativeShort, indexHigh[uint32]), "BRXLE": branch(toRelativeShort, indexLowOrEqual[uint32]),
		"BRXHG": branch(toRelativeShort, indexHigh[uint64]), "BRXLG": branch(toRelativeShort, indexLowOrEqual[uint64]),
		"BSM": setMode(markMode), "BASSM": setMode(save),
		"SAM24": func(c *cpu) { c.addressMask = amode24 }, "SAM31": func(c *cpu) { c.addressMask = amode31 },
		"TAM": func(c *cpu) { c.condition = bit(c.addressMask == amode31) }, "MC": monitorCall,
		"EX": execute, "EXRL": execute, "SPM": setProgramMask, "IPM": insertProgramMask,
	}
	for name, comparison := range map[string]operation{
		"C": compare[uint32], "CG": compare[uint64], "CL": compareLogical[uint32], "CLG": compareLogical[uint64],
	} {
		for letter, to := range map[string]destination{"J": toRelativeShort, "B": toBased} {
			s[name+"R"+letter] = branch(to, compareRegisters(comparison))
			s[name+"I"+letter] = branch(to, compareImmediate(comparison, name == "C" || name == "CG"))
		}
	}
	return s
}

// decision does the rest of a branch's work, and says whether it is taken.
type decision func(c *cpu) bool

// branch finds the destination before the decision changes any register.
func branch(to destination, decide decision) semantics {
	return func(c *cpu) {
		address, given := to(c)
		if decide(c) && given {
			c.next, c.branched = address, true
		}
	}
}

func (c *cpu) selects(mask int) bool { return mask&(8>>c.condition) != 0 }

func onCondition(c *cpu) bool { return c.selects(c.left()) }

func (c *cpu) modeBit() uint32 { return uint32(bit(c.addressMask == amode31)) << 31 }

func save(c *cpu) bool {
	set(c, c.left(), c.next|c.modeBit())
	return true
}

// link is save, except that in 24-bit mode the high byte describes the program's state.
func link(c *cpu) bool {
	if c.addressMask == amode31 {
		return save(c)
	}
	set(c, c.left(), c.length/2<<30|uint32(c.condition<<4|c.programMask)<<24|c.next)
	return true
}

func countDown[W word](c *cpu, r int) bool {
	set(c, r, get[W](c, r)-1)
	return get[W](c, r) != 0
}

func onCount[W word](c *cpu) bool { return countDown[W](c, c.left()) }

func onCountExtended(c *cpu) bool {
	r1, _ := c.registerFields()
	return countDown[uint64](c, r1)
}

func indexHigh[W word](c *cpu) bool {
	limit := get[W](c, c.right()|1)
	index := get[W](c, c.left()) + get[W](c, c.right())
	set(c, c.left(), index)
	return signed(index) > signed(limit)
}

func indexLowOrEqual[W word](c *cpu) bool { return !indexHigh[W](c) }

// comparesAs makes a comparison that leaves the condition code as it was.
func (c *cpu) comparesAs(comparison operation, value uint64, mask int) bool {
	kept := c.condition
	comparison(c, c.left(), value)
	taken := c.selects(mask)
	c.condition = kept
	return taken
}

func compareRegisters(comparison operation) decision {
	return func(c *cpu) bool { return c.comparesAs(comparison, c.registers[c.right()], int(c.current[4]>>4)) }
}

func compareImmediate(comparison operation, isSigned bool) decision {
	return func(c *cpu) bool {
		value := uint64(c.current[4])
		if isSigned {
			value = uint64(extendSign(value, 8))
		}
		return c.comparesAs(comparison, value, c.right())
	}
}

func markMode(c *cpu) bool {
	if r := c.left(); r != 0 {
		set(c, r, get[uint32](c, r)&^highBit|c.modeBit())
	}
	return true
}

func setMode(record decision) semantics {
	return func(c *cpu) {
		target := get[uint32](c, c.right())
		record(c)
		if c.right() == 0 {
			return
		}
		c.addressMask = amode24
		if target&highBit != 0 {
			c.addressMask = amode31
		}
		c.next, c.branched = target&c.addressMask, true
	}
}

func execute(c *cpu) {
	var modifier byte
	if r := c.left(); r != 0 {
		modifier = byte(c.registers[r])
	}
	c.fetchInstruction(c.indexed())
	if c.current[0] == 0x44 || c.current[0] == relativeCompare && c.right() == 0 {
		panic(executeException)
	}
	c.current[1] |= modifier
	c.dispatch()
}

// monitorCall does nothing, since no class is monitored.
func monitorCall(c *cpu) {
	if c.left() != 0 {
		panic(specificationException)
	}
}

func setProgramMask(c *cpu) {
	high := uint8(c.registers[c.left()] >> 24)
	c.condition, c.programMask = high>>4&3, high&15
}

func insertProgramMask(c *cpu) {
	r1, _ := c.registerFields()
	c.insert(r1, 8, 24, uint64(c.condition<<4|c.programMask))
}
