package reference

import (
	"strings"

	"reasmgen/internal/meta"
)

const zero = meta.Number("0")

// anyScale is the scale of zero, which has every number of decimals.
const anyScale = -1

// useFractions lets each statement use the fields with decimals if their
// decimal points line up in it. Any other keeps to the whole numbers.
func (f *fields) useFractions() {
	if len(f.order) == 0 || !f.target.Fractions {
		return
	}
	for _, procedure := range f.program.Procedures {
		procedure.Body = f.statements(procedure.Body)
	}
	for _, item := range f.order {
		f.dropWhole(item)
	}
}

func (f *fields) statements(list []meta.Statement) []meta.Statement {
	for i := range list {
		list[i] = meta.MapArms(list[i], f.statements)
		switch a := list[i].Action.(type) {
		case meta.Assign:
			list[i].Action = f.assignment(a)
		case meta.If:
			a.Test = f.test(a.Test)
			list[i].Action = a
		case meta.Move:
			if from, isRef := a.From.(meta.Ref); isRef {
				a.From = f.view(from)
			}
			a.To = f.view(a.To)
			list[i].Action = a
		}
	}
	return list
}

func (f *fields) view(ref meta.Ref) meta.Ref {
	if view := f.scaled[ref.Item]; view != nil && ref.Start == nil {
		ref.Item = view
	}
	return ref
}

func (f *fields) assignment(old meta.Assign) meta.Assign {
	a := old
	a.To = f.view(a.To)
	wanted := a.To.Item.Type.Scale
	if a.To.Item.Type.Kind == meta.Edited {
		if wanted, a.Decimals = a.Decimals, 0; wanted == 0 || a.Rounded {
			return old
		}
	} else if a.To.Item == old.To.Item && wanted > 0 || a.Wraps {
		return old
	}
	value, scale, valid := f.stored(a.Value, wanted)
	if a.Value = value; !valid || !lineUp(scale, wanted) {
		return old
	}
	return a
}

// stored is fraction for a value that is cut or rounded to some decimals, as
// a quotient is. A division by a power of ten that only moved the point goes.
func (f *fields) stored(e meta.Expr, wanted int) (meta.Expr, int, bool) {
	ratio, isArithmetic := e.(meta.Arithmetic)
	if !isArithmetic || ratio.Operator != meta.Quotient {
		return f.fraction(e)
	}
	left, above, validLeft := f.fraction(ratio.Left)
	right, below, validRight := f.fraction(ratio.Right)
	if !validLeft || !validRight || above == anyScale || below == anyScale {
		return nil, 0, false
	}
	if places := above - wanted; places > 0 && right == meta.Expr(meta.Number("1"+strings.Repeat("0", places))) {
		return left, wanted, true
	}
	return meta.Arithmetic{Operator: meta.Quotient, Left: left, Right: right}, above - below, above >= below
}

// fraction rewrites a whole number as that number divided by ten to the power of the scale.
func (f *fields) fraction(e meta.Expr) (result meta.Expr, scale int, valid bool) {
	switch e := e.(type) {
	case meta.Number:
		if e == zero {
			return e, anyScale, true
		}
		return e, 0, true
	case meta.Ref:
		view := f.view(e)
		return view, view.Item.Type.Scale, e.Item.Type.Scale == 0
	case meta.Arithmetic:
		return f.arithmetic(e)
	}
	return nil, 0, false
}

func (f *fields) arithmetic(e meta.Arithmetic) (meta.Expr, int, bool) {
	left, scale, valid := f.fraction(e.Left)
	if e.Left = left; e.Operator == meta.Negate || e.Operator == meta.Absolute {
		return e, scale, valid
	}
	right, other, validRight := f.fraction(e.Right)
	e.Right, valid = right, valid && validRight
	switch e.Operator {
	case meta.Add, meta.Subtract:
		return e, max(scale, other), valid && lineUp(scale, other)
	case meta.Multiply:
		return e, scale + other, valid && scale != anyScale && other != anyScale
	}
	return nil, 0, false
}

func lineUp(a, b int) bool { return a == b || a == anyScale || b == anyScale }

func (f *fields) test(test meta.Test) meta.Test {
	switch t := test.(type) {
	case meta.Not:
		return meta.Not{Test: f.test(t.Test)}
	case meta.And:
		return meta.And{Left: f.test(t.Left), Right: f.test(t.Right)}
	case meta.Or:
		return meta.Or{Left: f.test(t.Left), Right: f.test(t.Right)}
	case meta.Compare:
		left, scale, valid := f.fraction(t.Left)
		right, other, validRight := f.fraction(t.Right)
		if !t.Strings && valid && validRight && lineUp(scale, other) {
			t.Left, t.Right = left, right
		}
		return t
	}
	return test
}
