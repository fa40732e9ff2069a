package terms

import (
	"math/big"

	"reasmgen/internal/meta"
)

func valueOf(n meta.Number) *big.Int {
	value, _ := new(big.Int).SetString(string(n), 10)
	return value
}

// folded works out an expression of constants, which a compiler may do with too few digits.
func folded(expr meta.Expr) meta.Expr {
	e, isArithmetic := expr.(meta.Arithmetic)
	if !isArithmetic {
		return expr
	}
	left, known := folded(e.Left).(meta.Number)
	right := meta.Number("1")
	if known && e.Right != nil {
		right, known = folded(e.Right).(meta.Number)
	}
	if known {
		if value := calculate(e.Operator, valueOf(left), valueOf(right)); value != nil {
			return meta.Number(value.String())
		}
	}
	return expr
}

// calculate gives nil for a division by zero.
func calculate(operator meta.Operator, a, b *big.Int) *big.Int {
	switch operator {
	case meta.Add:
		return a.Add(a, b)
	case meta.Subtract:
		return a.Sub(a, b)
	case meta.Multiply:
		return a.Mul(a, b)
	case meta.Negate:
		return a.Neg(a)
	case meta.Absolute:
		return a.Abs(a)
	case meta.Least:
		if a.Cmp(b) < 0 {
			return a
		}
		return b
	}
	switch {
	case b.Sign() == 0:
		return nil
	case operator == meta.Quotient:
		return a.Quo(a, b)
	case operator == meta.Remainder:
		return a.Rem(a, b)
	case operator == meta.Modulo:
		return a.Mod(a, b)
	case b.Sign() < 0:
		return a.Div(a.Neg(a), b.Neg(b))
	}
	return a.Div(a, b)
}

// lowBits is what a binary item keeps of a number.
func lowBits(n meta.Number, t meta.Type) meta.Number {
	value, whole := valueOf(n), new(big.Int).Lsh(big.NewInt(1), uint(8*t.Size))
	if value.Mod(value, whole); !unsigned(t) && value.Bit(8*t.Size-1) == 1 {
		value.Sub(value, whole)
	}
	return meta.Number(value.String())
}

// bound is the most that a value can be in size, and whether it can be below zero.
type bound struct {
	most     *big.Int
	negative bool
}

func boundOf(expr meta.Expr) bound {
	switch e := expr.(type) {
	case meta.Number:
		value := valueOf(e)
		return bound{new(big.Int).Abs(value), value.Sign() < 0}
	case meta.Ref:
		return boundOfType(e.Item.Type)
	case meta.Code:
		return boundOfType(meta.Type{Kind: meta.Binary, Size: 1})
	case meta.Arithmetic:
		return boundOfArithmetic(e)
	}
	return boundOfType(meta.Type{Kind: meta.Integer, Size: 4})
}

func boundOfType(t meta.Type) bound {
	one := big.NewInt(1)
	if t.Kind != meta.Binary && t.Kind != meta.Integer {
		limit := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(t.Digits)), nil)
		return bound{limit.Sub(limit, one), !t.Unsigned}
	}
	if unsigned(t) {
		limit := new(big.Int).Lsh(one, uint(8*t.Size))
		return bound{limit.Sub(limit, one), false}
	}
	return bound{new(big.Int).Lsh(one, uint(8*t.Size-1)), true}
}

func boundOfArithmetic(e meta.Arithmetic) bound {
	left := boundOf(e.Left)
	if e.Right == nil {
		return bound{left.most, e.Operator == meta.Negate}
	}
	right, most := boundOf(e.Right), new(big.Int)
	negative := left.negative || right.negative
	switch e.Operator {
	case meta.Add, meta.Subtract:
		return bound{most.Add(left.most, right.most), negative || e.Operator == meta.Subtract}
	case meta.Multiply:
		return bound{most.Mul(left.most, right.most), negative}
	case meta.Remainder, meta.Modulo:
		return bound{most.Abs(most.Sub(right.most, big.NewInt(1))), left.negative && e.Operator == meta.Remainder}
	case meta.Least:
		if left.most.Cmp(right.most) < 0 == negative {
			return bound{right.most, negative}
		}
	default:
		if _, constant := e.Right.(meta.Number); constant && right.most.Sign() > 0 {
			return bound{most.Add(most.Quo(left.most, right.most), big.NewInt(1)), negative}
		}
	}
	return bound{left.most, negative}
}
