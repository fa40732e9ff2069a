package constant

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
)

// Bounds that keep the arithmetic small; each is beyond what any format can hold.
const (
	maxExponent = 400
	maxDigits   = 400
)

var (
	errNotNumber = errors.New("is not a decimal number")
	errRange     = errors.New("is out of range")
)

// parseNumber reads a signed decimal number with an optional fraction and exponent.
func parseNumber(value string, modifiers Modifiers) (magnitude *big.Rat, negative bool, err error) {
	value, negative = cutSign(value)
	mantissa, power, hasPower := strings.Cut(strings.ToUpper(value), "E")
	exponent := 0
	if hasPower {
		if exponent, err = strconv.Atoi(power); err != nil {
			return nil, false, errNotNumber
		}
	}
	whole, fraction, _ := strings.Cut(mantissa, ".")
	digits := whole + fraction
	if digits == "" || countDigits(digits) != len(digits) {
		return nil, false, errNotNumber
	}
	for _, amount := range []int{exponent, modifiers.Exponent, modifiers.Scale} {
		if amount < -maxExponent || amount > maxExponent || len(digits) > maxDigits {
			return nil, false, errRange
		}
	}
	magnitude, _ = new(big.Rat).SetString(digits + "e" + strconv.Itoa(exponent+modifiers.Exponent-len(fraction)))
	return magnitude, negative, nil
}

// shifted multiplies by a power of two.
func shifted(r *big.Rat, power int) *big.Rat {
	numerator, denominator := new(big.Int).Set(r.Num()), new(big.Int).Set(r.Denom())
	if power >= 0 {
		numerator.Lsh(numerator, uint(power))
	} else {
		denominator.Lsh(denominator, uint(-power))
	}
	return new(big.Rat).SetFrac(numerator, denominator)
}

// rounded is the nearest integer to a magnitude; a half goes up.
func rounded(r *big.Rat) *big.Int {
	r = new(big.Rat).Add(r, big.NewRat(1, 2))
	return new(big.Int).Quo(r.Num(), r.Denom())
}

func encodeFixed(field []byte, value string, modifiers Modifiers) error {
	if small, err := strconv.ParseInt(value, 10, modifiers.Bits); err == nil && modifiers.Scale == 0 && modifiers.Exponent == 0 {
		PutInteger(field, small)
		return nil
	}
	value, unsigned := strings.CutPrefix(strings.ToUpper(value), "U")
	magnitude, negative, err := parseNumber(value, modifiers)
	if err != nil {
		return err
	}
	number := rounded(shifted(magnitude, modifiers.Scale))
	bits := number.BitLen()
	if negative {
		bits = new(big.Int).Not(number.Neg(number)).BitLen() + 1
	}
	if bits > modifiers.Bits {
		return fmt.Errorf("does not fit in %d bits", modifiers.Bits)
	}
	PutInteger(field, int64(number.And(number, new(big.Int).SetUint64(math.MaxUint64)).Uint64()))
	if bits == modifiers.Bits && !negative && !unsigned {
		return ErrUnsigned
	}
	return nil
}

func (o *Operand) encodeFloat(field []byte, value string, modifiers Modifiers) error {
	magnitude, negative, err := parseNumber(value, modifiers)
	switch {
	case err != nil:
		return err
	case o.Extension == 'D' || o.Extension == 'B' && (o.Type == 'L' || len(field) != o.traits.length):
		return errors.New("is decimal or extended binary floating point, which is not supported")
	case o.Extension == 'B':
		err = encodeBinaryFloat(field, magnitude)
	case magnitude.Sign() != 0:
		err = encodeHexFloat(field, magnitude, modifiers.Scale)
	}
	if negative {
		field[0] |= signBit
		if len(field) > longFloat {
			field[longFloat] |= signBit
		}
	}
	return err
}

func encodeBinaryFloat(field []byte, magnitude *big.Rat) error {
	value, _ := magnitude.Float64()
	bits := math.Float64bits(value)
	if len(field) < longFloat {
		short, _ := magnitude.Float32()
		value, bits = float64(short), uint64(math.Float32bits(short))
	}
	if math.IsInf(value, 0) {
		return errRange
	}
	PutInteger(field, int64(bits))
	return nil
}

// The shape of hexadecimal floating point. An extended number is two long ones.
const (
	signBit    = 0x80
	bias       = 64
	longFloat  = 8
	longDigits = 14
)

func encodeHexFloat(field []byte, magnitude *big.Rat, scale int) error {
	size := len(field) - 1 - len(field)/(longFloat+1) // of the fraction
	if scale < 0 || scale >= 2*size {
		return errors.New("has no room for its fraction")
	}
	// Start below the exponent, and raise it until the rounded fraction fits.
	exponent := (magnitude.Num().BitLen()-magnitude.Denom().BitLen())/4 - 2
	for rounded(shifted(magnitude, 8*size-4*(exponent+scale))).BitLen() > 8*size-4*scale {
		exponent++
	}
	exponent += scale
	if exponent < -bias || exponent >= bias {
		return errRange
	}
	fraction := rounded(shifted(magnitude, 8*size-4*exponent)).FillBytes(make([]byte, size))
	field[0] = byte(exponent + bias)
	copy(field[1:], fraction)
	if len(field) > longFloat {
		field[longFloat] = byte(exponent+bias-longDigits) &^ signBit
		copy(field[longFloat+1:], fraction[longFloat-1:])
	}
	return nil
}
