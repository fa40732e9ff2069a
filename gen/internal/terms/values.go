package terms

import (
	"fmt"
	"math/big"
	"strconv"

	"reasmgen/internal/meta"
	"reasmgen/internal/prolog"
)

// integerDigits is the length of the longest number that is a Prolog integer in any engine.
const integerDigits = 18

func (c *converter) expr(expr meta.Expr) term {
	switch e := expr.(type) {
	case nil:
		return none
	case meta.Ref:
		return c.ref(e)
	case meta.Number:
		return number(e)
	case meta.Text:
		return c.text(e)
	case meta.Figure:
		return compound("figure", c.text(e.Text))
	case meta.Arithmetic:
		b := boundOf(e)
		return compound("arithmetic", atom(e.Operator), c.expr(e.Left), c.expr(e.Right),
			compound("range", integer(len(b.most.String())), either(b.negative, "signed", "unsigned")))
	case meta.Code:
		return compound("code", c.ref(e.Of))
	case meta.ReturnCode:
		c.readsReturnCode = true
		return atom("return_code")
	case meta.Address:
		if e.Of == nil {
			return atom("null")
		}
		return compound("address", c.ref(*e.Of), c.expr(e.Offset))
	}
	panic(fmt.Sprintf("no term for the expression %T", expr))
}

func number(n meta.Number) term {
	value, err := strconv.ParseInt(string(n), 10, 64)
	if err != nil || len(strconv.FormatInt(max(value, -value), 10)) > integerDigits {
		return compound("number", atom(n))
	}
	return compound("number", prolog.Int(value))
}

func (c *converter) ref(ref meta.Ref) term {
	var part term = atom("all")
	if ref.Start != nil {
		part = compound("part", c.expr(ref.Start), c.expr(ref.Length))
	}
	return compound("ref", c.item(ref.Item), list(ref.Subscripts, c.expr), part)
}

func (c *converter) optionalRef(ref *meta.Ref) term {
	if ref == nil {
		return none
	}
	return c.ref(*ref)
}

// text gives a constant as characters if a literal of them holds the right bytes on the host.
func (c *converter) text(text meta.Text) term {
	characters := make([]byte, len(text.Bytes))
	printable := c.dialect.EBCDIC || !text.Raw
	for i, code := range text.Bytes {
		characters[i] = c.program.Page.ToHost[code]
		printable = printable && characters[i] >= ' ' && characters[i] <= '~'
	}
	switch {
	case printable:
		return compound("chars", atom(characters))
	case c.dialect.EBCDIC || text.Raw:
		return compound("bytes", octets(text.Bytes))
	}
	return compound("bytes", octets(characters))
}

func (c *converter) test(test meta.Test) term {
	switch t := test.(type) {
	case nil:
		return none
	case meta.Compare:
		c.ordersText = c.ordersText || t.Strings && t.Relation != meta.Equal && t.Relation != meta.Unequal
		return compound("compare", comparedAs(t), atom(t.Relation), c.expr(t.Left), c.expr(t.Right))
	case meta.Holds:
		return compound("holds", c.condition(t.Condition), list(t.Subscripts, c.expr))
	case meta.AllDigits:
		return compound("all_digits", c.ref(t.Of))
	case meta.Not:
		return compound("not", c.test(t.Test))
	case meta.And:
		return compound("and", c.test(t.Left), c.test(t.Right))
	case meta.Or:
		return compound("or", c.test(t.Left), c.test(t.Right))
	}
	panic(fmt.Sprintf("no term for the test %T", test))
}

func comparedAs(compare meta.Compare) term {
	if _, addresses := compare.Left.(meta.Address); addresses {
		return atom("addresses")
	}
	return either(compare.Strings, "strings", "numbers")
}

// bound is the most that a value can be in size, and whether it can be below zero.
type bound struct {
	most     *big.Int
	negative bool
}

func boundOf(expr meta.Expr) bound {
	switch e := expr.(type) {
	case meta.Number:
		value, _ := new(big.Int).SetString(string(e), 10)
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
