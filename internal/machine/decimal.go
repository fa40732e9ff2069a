package machine

import "math/big"

func decimalSet() map[string]semantics {
	return map[string]semantics{
		"AP": decimalSum((*big.Int).Add), "SP": decimalSum((*big.Int).Sub), "ZAP": zeroAndAdd, "CP": compareDecimal,
		"MP": multiplyDecimal, "DP": divideDecimal, "SRP": shiftAndRound, "TP": testDecimal,
		"PACK": pack, "UNPK": unpack, "MVO": moveWithOffset, "ED": edit(false), "EDMK": edit(true),
		"CVB": convertToBinary, "CVBY": convertToBinary, "CVBG": convertToLongBinary,
		"CVD": convertToDecimal[uint32], "CVDY": convertToDecimal[uint32], "CVDG": convertToDecimal[uint64],
	}
}

// span is a field of storage.
type span struct {
	address uint32
	length  int
}

func (c *cpu) decimalFields() (first, second span) {
	return span{c.based(), c.left() + 1}, span{c.second(), c.right() + 1}
}

func isMinus(sign byte) bool { return sign == 0xB || sign == 0xD }

// faults reports what is wrong with a packed number.
func faults(field []byte) (badDigit, badSign bool) {
	last := len(field) - 1
	for at, b := range field {
		badDigit = badDigit || b>>4 > 9 || at < last && b&15 > 9
	}
	return badDigit, field[last]&15 <= 9
}

// packed reads a number. The sign is given apart too, since zero has one.
func (c *cpu) packed(from span) (value *big.Int, minus bool) {
	field := c.fetch(from.address, from.length)
	if badDigit, badSign := faults(field); badDigit || badSign {
		panic(dataException)
	}
	digits := make([]byte, 0, 2*len(field))
	for _, b := range field {
		digits = append(digits, '0'+b>>4, '0'+b&15)
	}
	value, _ = new(big.Int).SetString(string(digits[:len(digits)-1]), 10)
	if minus = isMinus(field[len(field)-1] & 15); minus {
		value.Neg(value)
	}
	return value, minus
}

func digitsOf(value *big.Int) string { return new(big.Int).Abs(value).String() }

func fits(value *big.Int, length int) bool { return len(digitsOf(value)) < 2*length }

// putPacked stores the rightmost digits of a number with the preferred sign.
func (c *cpu) putPacked(to span, value *big.Int, minus bool) {
	field, digits := c.modify(to.address, to.length), digitsOf(value)
	clear(field)
	field[to.length-1] = 0xC + bit(minus)
	for place := 1; place <= len(digits) && place < 2*to.length; place++ {
		field[to.length-1-place/2] |= (digits[len(digits)-place] - '0') << (place % 2 * 4)
	}
}

// decimalResult stores a sum. One that overflows keeps its sign, even if only zeros are left.
func (c *cpu) decimalResult(to span, value *big.Int) {
	c.putPacked(to, value, value.Sign() < 0)
	c.condition = order(value.Sign(), 0)
	if !fits(value, to.length) {
		c.overflow(maskDecimalOverflow, decimalOverflow)
	}
}

func decimalSum(combine func(result, a, b *big.Int) *big.Int) semantics {
	return func(c *cpu) {
		first, second := c.decimalFields()
		a, _ := c.packed(first)
		b, _ := c.packed(second)
		c.decimalResult(first, combine(a, a, b))
	}
}

func zeroAndAdd(c *cpu) {
	first, second := c.decimalFields()
	value, _ := c.packed(second)
	c.decimalResult(first, value)
}

func compareDecimal(c *cpu) {
	first, second := c.decimalFields()
	a, _ := c.packed(first)
	b, _ := c.packed(second)
	c.condition = order(a.Cmp(b), 0)
}

// productFields checks the lengths of MP and DP.
func (c *cpu) productFields() (first, second span) {
	first, second = c.decimalFields()
	if second.length > 8 || second.length >= first.length {
		panic(specificationException)
	}
	return first, second
}

func multiplyDecimal(c *cpu) {
	first, second := c.productFields()
	a, aMinus := c.packed(first)
	b, bMinus := c.packed(second)
	if !fits(a, first.length-second.length) {
		panic(dataException)
	}
	c.putPacked(first, a.Mul(a, b), aMinus != bMinus)
}

func divideDecimal(c *cpu) {
	first, second := c.productFields()
	a, aMinus := c.packed(first)
	b, bMinus := c.packed(second)
	if b.Sign() == 0 {
		panic(decimalDivide)
	}
	quotient, remainder := a.QuoRem(a, b, new(big.Int))
	length := first.length - second.length
	if !fits(quotient, length) {
		panic(decimalDivide)
	}
	c.putPacked(span{first.address, length}, quotient, aMinus != bMinus)
	c.putPacked(span{first.address + uint32(length), second.length}, remainder, aMinus)
}

func powerOfTen(exponent int64) *big.Int {
	return new(big.Int).Exp(big.NewInt(10), big.NewInt(exponent), nil)
}

func shiftAndRound(c *cpu) {
	field, _ := c.decimalFields()
	value, _ := c.packed(field)
	rounding, places := int64(c.right()), extendSign(uint64(c.second()), 6)
	if rounding > 9 {
		panic(dataException)
	}
	if places >= 0 {
		value.Mul(value, powerOfTen(places))
	} else {
		carry := big.NewInt(rounding * int64(value.Sign()))
		value.Quo(value, powerOfTen(-places-1)).Add(value, carry).Quo(value, powerOfTen(1))
	}
	c.decimalResult(field, value)
}

func testDecimal(c *cpu) {
	badDigit, badSign := faults(c.fetch(c.based(), c.left()+1))
	c.condition = bit(badDigit)<<1 | bit(badSign)
}

func convertToBinary(c *cpu) {
	value, _ := c.packed(span{c.indexed(), 8})
	set(c, c.left(), uint32(value.Int64()))
	if value.Int64() != int64(int32(value.Int64())) {
		panic(fixedDivide)
	}
}

func convertToLongBinary(c *cpu) {
	value, _ := c.packed(span{c.indexed(), 16})
	if !value.IsInt64() {
		panic(fixedDivide)
	}
	c.registers[c.left()] = uint64(value.Int64())
}

func convertToDecimal[W word](c *cpu) {
	value := signed(get[W](c, c.left()))
	c.putPacked(span{c.indexed(), widthOf[W]() / 4}, big.NewInt(value), value < 0)
}

// rightToLeft gives the first operand, and the bytes of the second from its
// right end and then zeros. Each is fetched when asked for, as overlap needs.
func (c *cpu) rightToLeft() (to []byte, next func() byte) {
	first, second := c.decimalFields()
	from := c.fetch(second.address, second.length)
	return c.modify(first.address, first.length), func() byte {
		if len(from) == 0 {
			return 0
		}
		b := from[len(from)-1]
		from = from[:len(from)-1]
		return b
	}
}

func swapHalves(b byte) byte { return b<<4 | b>>4 }

func pack(c *cpu) {
	to, next := c.rightToLeft()
	to[len(to)-1] = swapHalves(next())
	for at := len(to) - 2; at >= 0; at-- {
		low := next() & 15
		to[at] = next()<<4 | low
	}
}

func unpack(c *cpu) {
	to, next := c.rightToLeft()
	to[len(to)-1] = swapHalves(next())
	for at := len(to) - 2; at >= 0; at -= 2 {
		b := next()
		to[at] = 0xF0 | b
		if at > 0 {
			to[at-1] = 0xF0 | b>>4
		}
	}
}

func moveWithOffset(c *cpu) {
	to, next := c.rightToLeft()
	carried := to[len(to)-1] & 15
	for at := len(to) - 1; at >= 0; at-- {
		b := next()
		to[at], carried = b<<4|carried, b>>4
	}
}

// The control characters of an edit pattern.
const (
	digitSelector       = 0x20
	significanceStarter = 0x21
	fieldSeparator      = 0x22
)

// digitStream reads the source of an edit.
type digitStream struct {
	address uint32
	held    byte // the right half of the last byte
	holding bool
}

// next gives a digit, and whether a plus sign follows it.
func (s *digitStream) next(c *cpu) (digit byte, plus bool) {
	if s.holding {
		s.holding = false
		return s.held, false
	}
	b := c.byteAt(s.address)
	if b>>4 > 9 {
		panic(dataException)
	}
	s.address++
	s.held, s.holding = b&15, b&15 <= 9
	return b >> 4, !s.holding && !isMinus(s.held)
}

func edit(mark bool) semantics {
	return func(c *cpu) {
		start, source := c.based(), digitStream{address: c.second()}
		pattern := c.modify(start, c.fieldLength())
		fill := pattern[0]
		var significant, nonzero bool
		for at, control := range pattern {
			switch {
			case control == digitSelector || control == significanceStarter:
				digit, plus := source.next(c)
				if mark && digit != 0 && !significant {
					c.markAddress(start + uint32(at))
				}
				pattern[at] = fill
				if significant || digit != 0 {
					pattern[at] = 0xF0 | digit
				}
				nonzero = nonzero || digit != 0
				significant = !plus && (significant || digit != 0 || control == significanceStarter)
			case control == fieldSeparator:
				pattern[at], significant, nonzero = fill, false, false
			case !significant:
				pattern[at] = fill
			}
		}
		c.condition = bit(nonzero) * (2 - bit(significant))
	}
}
