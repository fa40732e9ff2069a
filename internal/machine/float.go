package machine

import "math/bits"

// precision is the number of hexadecimal digits in a fraction.
type precision int

const (
	short precision = 6
	long  precision = 14
)

// hexFloat is a number taken apart. Its fraction has fifteen digits, of which
// the one after the precision is the guard digit.
type hexFloat struct {
	minus    bool
	exponent int // in excess-64 notation
	fraction uint64
}

const (
	fractionBits = 60
	exponentBias = 64
)

// floatOperation combines a floating-point register with a value.
type floatOperation func(c *cpu, p precision, r int, value hexFloat)

func floatSet() map[string]semantics {
	s := map[string]semantics{
		"STE": storeFloat(short), "STD": storeFloat(long),
		"LRER": fromFloatRegister(long, loadRounded),
	}
	withStorageForm := map[string]floatOperation{
		"L": (*cpu).putFloat, "A": addFloat, "S": negated(addFloat), "C": compareFloat, "M": multiplyFloat, "D": divideFloat,
	}
	registerOnly := map[string]floatOperation{
		"LT": loadAndTestFloat, "LC": negated(loadAndTestFloat), "LP": withSign(false), "LN": withSign(true), "H": halve,
	}
	both := func(name string, p precision, do floatOperation) {
		s[name], s[name+"R"] = fromFloatStorage(p, do), fromFloatRegister(p, do)
	}
	for letter, p := range map[string]precision{"E": short, "D": long} {
		for name, do := range withStorageForm {
			both(name+letter, p, do)
		}
		for name, do := range registerOnly {
			s[name+letter+"R"] = fromFloatRegister(p, do)
		}
	}
	for letter, p := range map[string]precision{"U": short, "W": long} {
		both("A"+letter, p, addUnnormalized)
		both("S"+letter, p, negated(addUnnormalized))
	}
	return s
}

func (p precision) size() int { return int(p)/2 + 1 }

// truncate keeps the leftmost digits of a fraction.
func truncate(fraction uint64, digits precision) uint64 {
	return fraction &^ (1<<(fractionBits-4*digits) - 1)
}

func splitFloat(image uint64, p precision) hexFloat {
	return hexFloat{image>>63 != 0, int(image >> 56 & 127), truncate(image<<8>>4, p)}
}

func (c *cpu) float(p precision, r int) hexFloat { return splitFloat(c.floats[r], p) }

// putFloat leaves the right half of the register alone for a short number.
func (c *cpu) putFloat(p precision, r int, value hexFloat) {
	image := uint64(bit(value.minus))<<63 | uint64(value.exponent&127)<<56 | value.fraction>>4
	kept := uint64(1)<<(64-8*p.size()) - 1
	c.floats[r] = image&^kept | c.floats[r]&kept
}

func fromFloatRegister(p precision, do floatOperation) semantics {
	return func(c *cpu) { do(c, p, c.left(), c.float(p, c.right())) }
}

func fromFloatStorage(p precision, do floatOperation) semantics {
	return func(c *cpu) {
		do(c, p, c.left(), splitFloat(c.fetchNumber(c.indexed(), p.size())<<(64-8*p.size()), p))
	}
}

func storeFloat(p precision) semantics {
	return func(c *cpu) { c.storeNumber(c.indexed(), p.size(), c.floats[c.left()]>>(64-8*p.size())) }
}

func (f hexFloat) condition() uint8 { return bit(f.fraction != 0) * (2 - bit(f.minus)) }

func (f hexFloat) normalized() hexFloat {
	for f.fraction != 0 && f.fraction>>(fractionBits-4) == 0 {
		f.fraction, f.exponent = f.fraction<<4, f.exponent-1
	}
	return f
}

// carried takes back a digit that has grown out of the fraction.
func (f hexFloat) carried() hexFloat {
	if f.fraction>>fractionBits != 0 {
		f.fraction, f.exponent = f.fraction>>4, f.exponent+1
	}
	return f
}

func negated(do floatOperation) floatOperation {
	return func(c *cpu, p precision, r int, value hexFloat) {
		value.minus = !value.minus
		do(c, p, r, value)
	}
}

func withSign(minus bool) floatOperation {
	return func(c *cpu, p precision, r int, value hexFloat) {
		value.minus = minus
		loadAndTestFloat(c, p, r, value)
	}
}

func loadAndTestFloat(c *cpu, p precision, r int, value hexFloat) {
	c.putFloat(p, r, value)
	c.condition = value.condition()
}

// settled turns a zero fraction, and an underflow that is masked off, into a true zero.
func (c *cpu) settled(value hexFloat) hexFloat {
	if value.fraction == 0 || value.exponent < 0 && c.programMask&maskUnderflow == 0 {
		return hexFloat{}
	}
	return value
}

func (c *cpu) floatResult(p precision, r int, value hexFloat) {
	value = c.settled(value)
	c.putFloat(p, r, value)
	switch {
	case value.exponent > 127:
		panic(exponentOverflow)
	case value.exponent < 0:
		panic(exponentUnderflow)
	}
}

// intermediateSum aligns and adds two numbers, keeping one guard digit.
func intermediateSum(p precision, a, b hexFloat) hexFloat {
	if a.exponent < b.exponent {
		a, b = b, a
	}
	b.fraction = truncate(b.fraction>>(4*(a.exponent-b.exponent)), p+1)
	switch {
	case a.minus == b.minus:
		a.fraction += b.fraction
	case a.fraction >= b.fraction:
		a.fraction -= b.fraction
	default:
		a.fraction, a.minus = b.fraction-a.fraction, b.minus
	}
	return a.carried()
}

func (c *cpu) floatSum(p precision, r int, sum hexFloat) {
	sum.fraction = truncate(sum.fraction, p)
	c.condition = c.settled(sum).condition()
	if sum.fraction == 0 && c.programMask&maskSignificance != 0 {
		c.putFloat(p, r, hexFloat{exponent: sum.exponent})
		panic(significance)
	}
	c.floatResult(p, r, sum)
}

func addFloat(c *cpu, p precision, r int, value hexFloat) {
	c.floatSum(p, r, intermediateSum(p, c.float(p, r), value).normalized())
}

func addUnnormalized(c *cpu, p precision, r int, value hexFloat) {
	c.floatSum(p, r, intermediateSum(p, c.float(p, r), value))
}

func compareFloat(c *cpu, p precision, r int, value hexFloat) {
	value.minus = !value.minus
	c.condition = intermediateSum(p, c.float(p, r), value).condition()
}

// multiplyFloat gives a long product, of short operands too.
func multiplyFloat(c *cpu, p precision, r int, value hexFloat) {
	a, b := c.float(p, r).normalized(), value.normalized()
	high, _ := bits.Mul64(a.fraction<<4, b.fraction)
	c.floatResult(long, r, hexFloat{a.minus != b.minus, a.exponent + b.exponent - exponentBias, high}.normalized())
}

func divideFloat(c *cpu, p precision, r int, value hexFloat) {
	a, b := c.float(p, r).normalized(), value.normalized()
	if b.fraction == 0 {
		panic(floatDivide)
	}
	quotient, _ := bits.Div64(a.fraction>>(64-fractionBits), a.fraction<<fractionBits, b.fraction)
	c.floatResult(p, r, hexFloat{a.minus != b.minus, a.exponent - b.exponent + exponentBias, quotient}.carried())
}

func halve(c *cpu, p precision, r int, value hexFloat) {
	value.fraction >>= 1
	c.floatResult(p, r, value.normalized())
}

func loadRounded(c *cpu, _ precision, r int, value hexFloat) {
	value.fraction += 8 << (fractionBits - 4*(short+1))
	value = value.carried()
	c.putFloat(short, r, value)
	if value.exponent > 127 {
		panic(exponentOverflow)
	}
}
