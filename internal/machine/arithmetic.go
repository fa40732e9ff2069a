package machine

import (
	"math"
	"math/bits"
)

// forms maps mnemonics to where they find their second operand.
type forms = map[string]source

func arithmeticSet() map[string]semantics {
	s := map[string]semantics{
		"ASI": addToStorage[uint32], "AGSI": addToStorage[uint64],
		"ALSI": addLogicalToStorage[uint32], "ALGSI": addLogicalToStorage[uint64],
		"CHHSI": compareStored(2), "CHSI": compareStored(4), "CGHSI": compareStored(8),
		"CLHHSI": compareStoredLogical(2), "CLFHSI": compareStoredLogical(4), "CLGHSI": compareStoredLogical(8),
	}
	r4, r8, s4, s8 := register(4), register(8), stored(4), stored(8)
	half, signedR4, signedS4 := signedStored(2), signedRegister(4), signedStored(4)

	family(s, add[uint32], forms{"AR": r4, "A": s4, "AY": s4, "AH": half, "AHY": half, "AHI": immediate, "AFI": immediate,
		"ARK": distinct[uint32], "AHIK": distinctImmediate[uint32]})
	family(s, add[uint64], forms{"AGR": r8, "AG": s8, "AGFR": signedR4, "AGF": signedS4, "AGHI": immediate, "AGFI": immediate,
		"AGRK": distinct[uint64], "AGHIK": distinctImmediate[uint64]})
	family(s, subtract[uint32], forms{"SR": r4, "S": s4, "SY": s4, "SH": half, "SHY": half, "SRK": distinct[uint32]})
	family(s, subtract[uint64], forms{"SGR": r8, "SG": s8, "SGFR": signedR4, "SGF": signedS4, "SGRK": distinct[uint64]})
	family(s, addLogical[uint32], forms{"ALR": r4, "AL": s4, "ALY": s4, "ALFI": immediate, "ALRK": distinct[uint32], "ALHSIK": distinctImmediate[uint32]})
	family(s, addLogical[uint64], forms{"ALGR": r8, "ALG": s8, "ALGFR": r4, "ALGF": s4, "ALGFI": unsignedImmediate, "ALGRK": distinct[uint64],
		"ALGHSIK": distinctImmediate[uint64]})
	family(s, subtractLogical[uint32], forms{"SLR": r4, "SL": s4, "SLY": s4, "SLFI": immediate, "SLRK": distinct[uint32]})
	family(s, subtractLogical[uint64], forms{"SLGR": r8, "SLG": s8, "SLGFR": r4, "SLGF": s4, "SLGFI": unsignedImmediate, "SLGRK": distinct[uint64]})
	family(s, addWithCarry[uint32], forms{"ALCR": r4, "ALC": s4})
	family(s, addWithCarry[uint64], forms{"ALCGR": r8, "ALCG": s8})
	family(s, subtractWithBorrow[uint32], forms{"SLBR": r4, "SLB": s4})
	family(s, subtractWithBorrow[uint64], forms{"SLBGR": r8, "SLBG": s8})

	family(s, compare[uint32], forms{"CR": r4, "C": s4, "CY": s4, "CRL": s4, "CH": half, "CHY": half, "CHRL": half, "CHI": immediate, "CFI": immediate})
	family(s, compare[uint64], forms{"CGR": r8, "CG": s8, "CGRL": s8, "CGFR": signedR4, "CGF": signedS4, "CGH": half,
		"CGHRL": half, "CGFRL": signedS4, "CGHI": immediate, "CGFI": immediate})
	family(s, compareLogical[uint32], forms{"CLR": r4, "CL": s4, "CLY": s4, "CLRL": s4, "CLHRL": stored(2), "CLFI": immediate})
	family(s, compareLogical[uint64], forms{"CLGR": r8, "CLG": s8, "CLGRL": s8, "CLGFR": r4, "CLGF": s4,
		"CLGFRL": s4, "CLGHRL": stored(2), "CLGFI": unsignedImmediate})

	family(s, multiplySingle[uint32], forms{"MSR": r4, "MS": s4, "MSY": s4, "MH": half, "MHY": half, "MHI": immediate, "MSFI": immediate})
	family(s, multiplySingle[uint64], forms{"MSGR": r8, "MSG": s8, "MSGFR": signedR4, "MSGF": signedS4, "MGHI": immediate, "MSGFI": immediate})
	family(s, multiply, forms{"MR": signedR4, "M": signedS4, "MFY": signedS4})
	family(s, multiplyLogical, forms{"MLR": r4, "ML": s4})
	family(s, multiplyLogicalLong, forms{"MLGR": r8, "MLG": s8})
	family(s, divide, forms{"DR": signedR4, "D": signedS4})
	family(s, divideSingle, forms{"DSGR": r8, "DSG": s8, "DSGFR": signedR4, "DSGF": signedS4})
	family(s, divideLogical, forms{"DLR": r4, "DL": s4})
	family(s, divideLogicalLong, forms{"DLGR": r8, "DLG": s8})

	family(s, loadComplement[uint32], forms{"LCR": r4})
	family(s, loadComplement[uint64], forms{"LCGR": r8, "LCGFR": signedR4})
	family(s, loadPositive[uint32], forms{"LPR": r4})
	family(s, loadPositive[uint64], forms{"LPGR": r8, "LPGFR": signedR4})
	family(s, loadNegative[uint32], forms{"LNR": r4})
	family(s, loadNegative[uint64], forms{"LNGR": r8, "LNGFR": signedR4})
	return s
}

func signedSum[W word](a, b W) (sum W, overflow bool) {
	sum = a + b
	return sum, signed((a^sum)&(b^sum)) < 0
}

func add[W word](c *cpu, r int, value uint64) {
	sum, overflow := signedSum(get[W](c, r), W(value))
	set(c, r, sum)
	c.conclude(signed(sum), overflow)
}

func subtract[W word](c *cpu, r int, value uint64) {
	a, b := get[W](c, r), W(value)
	set(c, r, a-b)
	c.conclude(signed(a-b), signed((a^b)&(a^(a-b))) < 0)
}

func addToStorage[W word](c *cpu) {
	address, size := c.based(), widthOf[W]()/8
	sum, overflow := signedSum(W(c.fetchNumber(address, size)), W(int8(c.current[1])))
	c.storeNumber(address, size, uint64(sum))
	c.conclude(signed(sum), overflow)
}

// carryingSum adds unsigned numbers and sets the condition code.
func carryingSum[W word](c *cpu, a, b W, carry uint8) W {
	sum := a + b + W(carry)
	c.condition = bit(sum != 0) | bit(sum < a || sum == a && carry == 1)<<1
	return sum
}

func addLogicalToStorage[W word](c *cpu) {
	address, size := c.based(), widthOf[W]()/8
	c.storeNumber(address, size, uint64(carryingSum(c, W(c.fetchNumber(address, size)), W(int8(c.current[1])), 0)))
}

func logicalSum[W word](c *cpu, r int, value W, carry uint8) {
	set(c, r, carryingSum(c, get[W](c, r), value, carry))
}

func addLogical[W word](c *cpu, r int, value uint64)      { logicalSum(c, r, W(value), 0) }
func subtractLogical[W word](c *cpu, r int, value uint64) { logicalSum(c, r, ^W(value), 1) }
func addWithCarry[W word](c *cpu, r int, value uint64)    { logicalSum(c, r, W(value), c.condition>>1) }

func subtractWithBorrow[W word](c *cpu, r int, value uint64) {
	logicalSum(c, r, ^W(value), c.condition>>1)
}

func compare[W word](c *cpu, r int, value uint64) {
	c.condition = order(signed(get[W](c, r)), signed(W(value)))
}

func compareLogical[W word](c *cpu, r int, value uint64) { c.condition = order(get[W](c, r), W(value)) }

func compareStored(size int) semantics {
	return func(c *cpu) {
		c.condition = order(extendSign(c.fetchNumber(c.based(), size), 8*size), int64(int16(c.halfwordAt(4))))
	}
}

func compareStoredLogical(size int) semantics {
	return func(c *cpu) { c.condition = order(c.fetchNumber(c.based(), size), uint64(c.halfwordAt(4))) }
}

func multiplySingle[W word](c *cpu, r int, value uint64) { set(c, r, get[W](c, r)*W(value)) }

func multiply(c *cpu, r int, value uint64) {
	c.setPair(r, uint64(signed(get[uint32](c, even(r)+1)))*value)
}

func multiplyLogical(c *cpu, r int, value uint64) {
	c.setPair(r, uint64(get[uint32](c, even(r)+1))*value)
}

func multiplyLogicalLong(c *cpu, r int, value uint64) {
	c.registers[r], c.registers[r+1] = bits.Mul64(c.registers[even(r)+1], value)
}

func signedDivision(dividend, divisor int64) (quotient, remainder int64) {
	if divisor == 0 || dividend == math.MinInt64 && divisor == -1 {
		panic(fixedDivide)
	}
	return dividend / divisor, dividend % divisor
}

func divide(c *cpu, r int, value uint64) {
	quotient, remainder := signedDivision(int64(c.pair(r)), int64(value))
	if quotient != int64(int32(quotient)) {
		panic(fixedDivide)
	}
	set(c, r, uint32(remainder))
	set(c, r+1, uint32(quotient))
}

func divideSingle(c *cpu, r int, value uint64) {
	quotient, remainder := signedDivision(int64(c.registers[even(r)+1]), int64(value))
	c.registers[r], c.registers[r+1] = uint64(remainder), uint64(quotient)
}

func divideLogical(c *cpu, r int, value uint64) {
	dividend := c.pair(r)
	if dividend>>32 >= value {
		panic(fixedDivide)
	}
	set(c, r, uint32(dividend%value))
	set(c, r+1, uint32(dividend/value))
}

func divideLogicalLong(c *cpu, r int, value uint64) {
	if c.registers[even(r)] >= value {
		panic(fixedDivide)
	}
	c.registers[r+1], c.registers[r] = bits.Div64(c.registers[r], c.registers[r+1], value)
}

func loadComplement[W word](c *cpu, r int, value uint64) {
	set(c, r, W(0))
	subtract[W](c, r, value)
}

func loadPositive[W word](c *cpu, r int, value uint64) {
	if signed(W(value)) < 0 {
		loadComplement[W](c, r, value)
	} else {
		loadAndTest[W](c, r, value)
	}
}

func loadNegative[W word](c *cpu, r int, value uint64) {
	if signed(W(value)) > 0 {
		value = -value
	}
	loadAndTest[W](c, r, value)
}
