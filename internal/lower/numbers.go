package lower

import (
	"slices"

	"reasmgen/internal/analysis"
	"reasmgen/internal/choose"
	"reasmgen/internal/diag"
	"reasmgen/internal/ir"
	"reasmgen/internal/layout"
	"reasmgen/internal/meta"
)

var operators = map[ir.Op]meta.Operator{
	ir.Add: meta.Add, ir.Sub: meta.Subtract, ir.Mul: meta.Multiply, ir.Quot: meta.Quotient, ir.Rem: meta.Remainder,
	ir.Floor: meta.Floor, ir.Mod: meta.Modulo, ir.Min: meta.Least, ir.Neg: meta.Negate, ir.Abs: meta.Absolute,
}

var wordRoutines = map[ir.Op]meta.RoutineName{ir.And: meta.AndWords, ir.Or: meta.OrWords, ir.Xor: meta.XorWords, ir.Shift: meta.ShiftWord}

// number is the value of an expression. An address is its word.
func (l *lowerer) number(e *ir.Expr) meta.Expr {
	switch e.Op {
	case ir.Const:
		return constant(e.N)
	case ir.Address:
		return l.addressWord(e)
	case ir.Use, ir.Add, ir.Sub, ir.Mul, ir.Neg:
		if sum := l.Resolve(e, false); sum.Encoded {
			return l.word(sum, e.Value)
		}
	}
	return l.operation(e)
}

func (l *lowerer) operation(e *ir.Expr) meta.Expr {
	switch e.Op {
	case ir.Use:
		return meta.Ref{Item: l.Variables[e.Web].Item}
	case ir.Load:
		return l.fetch(e.Access, 0)
	case ir.Incoming:
		return l.incoming(ir.Var(e.N))
	case ir.Neg, ir.Abs:
		return apply(operators[e.Op], l.number(e.A), nil)
	case ir.Wrap, ir.Fit:
		half := l.number(ir.Power(int(e.N - 1)))
		return apply(meta.Subtract, apply(meta.Modulo, apply(meta.Add, l.number(e.A), half), l.number(ir.Power(int(e.N)))), half)
	case ir.Masked:
		if sum := l.Resolve(e.A, true); !sum.Words {
			return l.word(sum, e.Value)
		}
		return apply(meta.Modulo, l.number(e.A), l.number(ir.Power(31)))
	case ir.Pair:
		return apply(meta.Add, apply(meta.Multiply, l.number(e.A), constant(1<<32)), apply(meta.Modulo, l.number(e.B), constant(1<<32)))
	case ir.Insert:
		kept := l.number(e.A)
		return apply(meta.Add, apply(meta.Subtract, kept, apply(meta.Modulo, kept, constant(1<<e.N))), l.number(e.B))
	case ir.Mod:
		return l.modulo(e)
	case ir.Quot, ir.Floor:
		return l.quotient(e)
	case ir.And, ir.Or, ir.Xor, ir.Shift:
		numbers, result := []meta.Expr{l.number(e.A), l.number(e.B)}, l.machineWord("bits")
		if e.Op == ir.Shift {
			numbers = append(numbers, constant(e.N))
		}
		l.routine(wordRoutines[e.Op], nil, numbers, []meta.Ref{result})
		return result
	}
	if e.Op >= ir.Compare || e.Op == ir.Last {
		result := l.machineWord("cc")
		l.storeCode(result, e, nil)
		return result
	}
	return apply(operators[e.Op], l.number(e.A), l.number(e.B))
}

// alignment is the boundary on which the image and obtained storage start.
const alignment = 8

func (l *lowerer) modulo(e *ir.Expr) meta.Expr {
	if sum := l.Resolve(e.A, true); e.A.Value.IsAddress() && e.B.Op == ir.Const && !sum.Words {
		base, from := sum.From()
		if e.B.N >= 1<<24 && e.B.N < 1<<32 {
			return l.word(sum, e.Value)
		}
		if sum.Bases = nil; from && base.Region != nil && base.Region.Kind != ir.Parameter && alignment%e.B.N == 0 {
			return apply(meta.Modulo, l.total(sum), constant(e.B.N))
		}
	}
	if e.A.Value.IsAddress() && e.B.Op == ir.Const && e.B.N <= alignment && l.unit.Options.Exact {
		l.residue("the alignment of an address is that of the translation's storage")
	}
	return apply(meta.Modulo, l.number(e.A), l.number(e.B))
}

func (l *lowerer) quotient(e *ir.Expr) meta.Expr {
	if sum := l.Resolve(e.A, false); sum.Encoded && len(sum.Bases) == 0 && e.B.Op == ir.Const && e.B.N > 0 {
		if sum.Stride()%e.B.N == 0 && (e.A.Value.Within(0, ir.Huge) || e.Op == ir.Floor || sum.Constant%e.B.N == 0) {
			return l.divided(sum, e.B.N)
		}
	}
	return apply(operators[e.Op], l.number(e.A), l.number(e.B))
}

// total adds up the terms and the constant of a sum.
func (l *lowerer) total(sum layout.Sum) meta.Expr {
	var total meta.Expr
	for _, adding := range []bool{true, false} {
		for _, term := range sum.Terms {
			if term.Factor > 0 != adding {
				continue
			}
			x := l.term(term)
			switch {
			case total == nil && adding:
				total = x
			case total == nil:
				total, sum.Constant = apply(meta.Subtract, constant(sum.Constant), x), 0
			default:
				total = apply(choose.If(adding, meta.Add, meta.Subtract), total, x)
			}
		}
	}
	if total == nil {
		return constant(sum.Constant)
	}
	return plus(total, sum.Constant)
}

func (l *lowerer) term(term layout.Term) meta.Expr {
	var x meta.Expr
	switch {
	case term.Variable != nil:
		x = meta.Ref{Item: term.Variable.Item}
	case term.Expr.Op == ir.Const, term.Expr.Op == ir.Address:
		x = l.number(term.Expr)
	default:
		x = l.operation(term.Expr)
	}
	if size := max(term.Factor, -term.Factor); size != 1 {
		return apply(meta.Multiply, x, constant(size))
	}
	return x
}

// divided is a sum over a positive number, rounded down. Where the factors are not multiples of it, the sum must be.
func (l *lowerer) divided(sum layout.Sum, by int64) meta.Expr {
	if sum.Stride()%by != 0 {
		return apply(meta.Quotient, l.total(sum), constant(by))
	}
	sum.Terms, sum.Constant = slices.Clone(sum.Terms), ir.FloorDiv(sum.Constant, by)
	for i := range sum.Terms {
		sum.Terms[i].Factor /= by
	}
	return l.total(sum)
}

// word is the number that a sum stands for, with each base turned into a word.
func (l *lowerer) word(sum layout.Sum, value *ir.Value) meta.Expr {
	if base, from := sum.From(); from {
		if base.Region == l.unit.Image && l.IsCode(value) {
			return plus(l.total(sum), ir.FirstCodeNumber)
		}
		held := l.machineWord("address")
		l.toWord(sum, value, held)
		return held
	}
	var words []meta.Expr
	for _, base := range sum.Bases {
		start := int64(0)
		if base.Region != nil && l.AreaAt(base.Region, base.Anchor) != nil {
			start = int64(l.AreaAt(base.Region, base.Anchor).Offset)
		}
		held := l.machineWord("address")
		l.toWord(layout.Sum{Bases: []layout.Base{{Region: base.Region, Pointer: base.Pointer, Factor: 1, Anchor: base.Anchor}}, Constant: start}, nil, held)
		words, sum.Constant = append(words, held), sum.Constant-base.Factor*start
	}
	total := l.total(sum)
	for i, base := range sum.Bases {
		x, operator := words[i], choose.If(base.Factor > 0, meta.Add, meta.Subtract)
		if size := max(base.Factor, -base.Factor); size != 1 {
			x = apply(meta.Multiply, x, constant(size))
		}
		if zero, isNumber := valueOf(total); isNumber && zero == 0 && base.Factor > 0 {
			total = x
		} else {
			total = apply(operator, total, x)
		}
	}
	return total
}

func (l *lowerer) toWord(sum layout.Sum, value *ir.Value, to meta.Ref) {
	l.residue("an address is held as a 31-bit number")
	l.emit(meta.AddressToWord{Address: l.address(sum, value), To: to})
}

func (l *lowerer) addressWord(e *ir.Expr) meta.Expr {
	word := l.word(l.Resolve(e, true), e.Value)
	switch {
	case e.N == ir.Marked, e.N == ir.MarkedIfLast && l.unit.Options.Main:
		return plus(word, ir.MinWord)
	case e.N == ir.MarkedIfLast:
		l.markIfLast(word.(meta.Ref), e.Pointer.Region)
	}
	return word
}

func (l *lowerer) markIfLast(word meta.Ref, parameter *ir.Region) {
	mark := func() { l.emit(meta.Assign{To: word, Value: plus(word, ir.MinWord)}) }
	if last := l.isLast(parameter); last != nil {
		l.emit(meta.If{Test: last, Then: l.collect(mark)})
	}
}

// isLast tests whether no parameter follows one. It is nil if the entry point is not known to take another.
func (l *lowerer) isLast(parameter *ir.Region) meta.Test {
	list := parameter.Site.Region.Members
	if parameter.Number+1 >= len(list) {
		return nil
	}
	next := l.AreaAt(list[parameter.Number+1], 0)
	return meta.Compare{Relation: meta.Equal, Left: meta.Address{Of: &meta.Ref{Item: next.Root().Item}}, Right: meta.Address{}}
}

// address is the place that a sum with one base names.
func (l *lowerer) address(sum layout.Sum, value *ir.Value) meta.Address {
	base := sum.Bases[0]
	var of *layout.Field
	if base.Pointer != nil {
		of = base.Pointer.Space.Root()
	} else {
		if value.IsAddress() && value.Pointers[0].Region == base.Region {
			base.Anchor = value.Pointers[0].Anchor
		}
		area := l.AreaAt(base.Region, base.Anchor)
		if area == nil {
			l.giveUp("it takes the address of something that the translation does not hold")
			return meta.Address{}
		}
		of = area.Root()
		for _, d := range area.Declarations {
			if len(sum.Terms) == 0 && d.At == int(sum.Constant) && d.Size > 0 && !area.NamesTable(d) && !d.Symbol.Generated {
				of = area.Handle(d)
				break
			}
		}
		sum.Constant -= int64(of.Offset)
	}
	address := meta.Address{Of: &meta.Ref{Item: of.Item}}
	if len(sum.Terms) > 0 || sum.Constant != 0 {
		address.Offset = l.total(sum)
	}
	return address
}

// point puts a based space at an address.
func (l *lowerer) point(space *layout.Space, e *ir.Expr) {
	item, sum := space.Root().Item, l.Resolve(e, true)
	switch _, from := sum.From(); {
	case e.Is(0):
		l.emit(meta.Point{Item: item})
	case from:
		if at := l.address(sum, e.Value); at.Offset != nil || at.Of == nil || at.Of.Item != item {
			l.emit(meta.Point{Item: item, At: at})
		}
	default:
		l.residue("an address is held as a 31-bit number")
		l.emit(meta.PointAtWord{Item: item, Word: l.word(sum, nil)})
	}
}

// incoming is what a register holds on entry.
func (l *lowerer) incoming(r ir.Var) meta.Expr {
	at := l.node.Statement
	if def := l.node.Defs; len(def) > 0 && def[0].Web != nil && len(def[0].Web.Uses) > 0 {
		at = slices.MinFunc(def[0].Web.Uses, func(a, b *ir.Node) int { return a.Line() - b.Line() }).Statement
	}
	if !l.unit.Fragment {
		l.unit.Report(diag.UnsetRegister, at, "register %d may be read before it is set", r)
	}
	if l.unit.Options.Main {
		return constant(0)
	}
	return l.passed(r)
}

// passed is the item through which modules hand each other a register.
func (l *lowerer) passed(r ir.Var) meta.Ref {
	item := l.helper(meta.Name{Suffix: "passed-" + r.String(), Residual: true}, meta.Type{Kind: meta.Binary, Size: 4}, 0)
	item.Class = meta.External
	return meta.Ref{Item: item}
}

// set gives a web's variable a value.
func (l *lowerer) set(web *ir.Web, x *ir.Expr) {
	v := l.Variables[web]
	to := meta.Ref{Item: v.Item}
	switch {
	case v.Class == layout.Pointer:
		l.point(v.Space, x)
	case x.Op >= ir.Compare:
		l.storeCode(to, x, web.Uses)
	case v.Nullable && x.Is(0):
		l.emit(meta.Assign{To: to, Value: constant(0)})
	case v.Class == layout.Index, v.Class == layout.Scaled:
		l.setEncoded(v, web, x)
	default:
		l.assignNumber(to, x)
	}
}

func (l *lowerer) setEncoded(v *layout.Variable, web *ir.Web, x *ir.Expr) {
	for x.Op == ir.Wrap && x.N == 32 && !l.unit.Options.Exact { // it stays inside its table
		x = x.A
	}
	sum, to := l.Resolve(x, true), meta.Ref{Item: v.Item}
	base, from := sum.From()
	if v.Class == layout.Index && (!from || base.Region != v.Region) {
		start := layout.Base{Region: v.Region, Factor: -1, Anchor: v.Value.Pointers[0].Anchor}
		if v.Code {
			sum.Constant -= ir.FirstCodeNumber
		} else {
			sum.Bases = append(sum.Bases, start)
		}
	} else if v.Class == layout.Index {
		sum.Bases = nil
	}
	sum.Constant -= v.Origin(web)
	if len(sum.Bases) > 0 || sum.Words {
		offset := l.word(sum, nil)
		if sum.Words {
			offset = apply(meta.Subtract, apply(meta.Modulo, plus(offset, 1<<30), constant(1<<31)), constant(1<<30))
		}
		l.emit(meta.Assign{To: to, Value: apply(meta.Quotient, offset, constant(v.Scale))})
		return
	}
	value := l.divided(sum, v.Scale)
	if same, isRef := value.(meta.Ref); !isRef || same.Item != v.Item {
		l.emit(meta.Assign{To: to, Value: value})
	}
}

// assignNumber gives a binary item the value of an expression.
func (l *lowerer) assignNumber(to meta.Ref, x *ir.Expr) {
	bits := 8 * int64(to.Item.Type.Size)
	if sum := l.Resolve(x, false); !l.IsCode(x.Value) && bits == 32 && (x.Op != ir.Address || x.N == ir.Plain) {
		if _, from := sum.From(); from {
			l.toWord(sum, x.Value, to)
			return
		}
	}
	lo, hi := int64(-ir.Huge), int64(ir.Huge)
	if bits < 64 {
		lo, hi = -1<<(bits-1), 1<<(bits-1)-1
	}
	if to.Item.Type.Unsigned {
		lo, hi = 0, hi-lo
	}
	wraps := bits < 32 && !x.Value.Within(lo, hi)
	if wraps && bits == 16 && !to.Item.Type.Unsigned && !l.unit.Careful && !x.Value.Beyond(lo, hi) && adds(x) {
		wraps = false
		l.unit.Rely(analysis.NoOverflow, l.node.Statement)
	}
	if (x.Op == ir.Wrap || x.Op == ir.Fit) && x.N == bits {
		x, wraps = x.A, true
	}
	value := l.number(x)
	if n, isNumber := valueOf(value); isNumber && bits < 64 {
		value, wraps = constant(ir.FloorMod(n-lo, hi-lo+1)+lo), false
	}
	if same, isRef := value.(meta.Ref); !isRef || same.Item != to.Item || same.Subscripts != nil {
		l.emit(meta.Assign{To: to, Value: value, Wraps: wraps})
	}
}

// adds reports whether an expression only counts: it has no product, and nothing that is meant to wrap round.
func adds(e *ir.Expr) bool {
	return e.A == nil || (e.Op == ir.Add || e.Op == ir.Sub) && adds(e.A) && adds(e.B) || e.Op == ir.Quot || e.Op == ir.Rem
}
