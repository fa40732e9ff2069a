package restructure

import (
	"fmt"
	"slices"

	"reasmgen/internal/meta"
)

// interpreter runs the control flow of metacode. Every Display and Read stirs
// a hidden state, of which the items that are not Private are functions.
type interpreter struct {
	values map[*meta.Item]int64
	world  uint64
	trace  []string
	steps  int
	target *meta.Label
}

// signal is how a statement ends.
type signal uint8

const (
	onward signal = iota
	jumped
	left
	iterated
	returned
	halted
)

const (
	maxTrace = 120
	maxSteps = 20000
)

// run calls each entry point in turn, twice over unless the program is a main one.
func run(program *meta.Program, seed uint64) []string {
	in := &interpreter{values: map[*meta.Item]int64{}, world: seed}
	body := program.Procedures[0].Body
	starts := []int{0}
	if !program.Main {
		for i, s := range body {
			if is[meta.Entry](s) {
				starts = append(starts, i+1)
			}
		}
		starts = append(starts, starts...)
	}
	for _, start := range starts {
		in.procedure(body, start)
	}
	return in.trace
}

func (in *interpreter) procedure(body block, start int) signal {
	for {
		switch end := in.list(body[start:]); end {
		case jumped:
			start = slices.IndexFunc(body, func(s meta.Statement) bool {
				here, ok := s.Action.(meta.Here)
				return ok && here.Label == in.target
			})
		case left, iterated:
			panic("an exit from a loop stands outside one")
		case halted:
			return halted
		default:
			return onward
		}
	}
}

func (in *interpreter) list(list block) signal {
	for _, s := range list {
		if end := in.statement(s); end != onward {
			return end
		}
	}
	return onward
}

func (in *interpreter) exhausted() bool {
	in.steps++
	return in.steps > maxSteps || len(in.trace) >= maxTrace
}

func (in *interpreter) observe(event string, value int64) {
	in.trace = append(in.trace, fmt.Sprint(event, " ", value))
	in.world = in.world*6364136223846793005 + 1442695040888963407
	in.steps = 0
}

func (in *interpreter) statement(s meta.Statement) signal {
	if in.exhausted() {
		return halted
	}
	switch a := s.Action.(type) {
	case meta.Display:
		in.observe(fmt.Sprint("line ", s.Line), in.value(a.Text))
	case meta.Assign:
		in.values[a.To.Item] = in.value(a.Value)
	case meta.Set:
		in.values[a.Condition.Condition.Item] = map[meta.Setting]int64{meta.On: 1}[a.To]
	case meta.Perform:
		return in.procedure(a.Procedure.Body, 0)
	case meta.If:
		if in.test(a.Test) {
			return in.list(a.Then)
		}
		return in.list(a.Else)
	case meta.Select:
		return in.list(in.choose(a))
	case meta.Read:
		return in.read(a)
	case meta.Loop:
		return in.loop(a)
	default:
		return in.transfer(a)
	}
	return onward
}

func (in *interpreter) transfer(action meta.Action) signal {
	switch a := action.(type) {
	case meta.GoTo:
		in.target = a.Label
		return jumped
	case meta.Leave:
		return left
	case meta.Iterate:
		return iterated
	case meta.Return:
		return returned
	case meta.GoBack:
		in.observe("goback", in.value(a.Code))
		return halted
	case meta.Entry:
		panic("control fell into an entry point")
	}
	return onward
}

func (in *interpreter) read(a meta.Read) signal {
	if in.observe("read", 0); in.world>>40%4 != 0 {
		return in.list(a.NotAtEnd)
	}
	if len(a.AtEnd) == 0 {
		in.observe("abend", 0)
		return halted
	}
	return in.list(a.AtEnd)
}

func (in *interpreter) choose(a meta.Select) block {
	for _, c := range a.Cases {
		if a.Subject == nil && in.test(c.Test) ||
			slices.ContainsFunc(c.Values, func(v meta.Expr) bool { return in.value(v) == in.value(a.Subject) }) {
			return c.Body
		}
	}
	return a.Otherwise
}

func (in *interpreter) loop(a meta.Loop) signal {
	if a.Counter != nil {
		in.values[a.Counter.Item] = in.value(a.From)
	}
	done := func() bool { return a.Until != nil && in.test(a.Until) }
	for a.TestAfter || !done() {
		switch end := in.list(a.Body); {
		case in.exhausted():
			return halted
		case end == left:
			return onward
		case end != onward && end != iterated:
			return end
		}
		if a.TestAfter && done() {
			break
		}
		if a.Counter != nil {
			in.values[a.Counter.Item] += in.value(a.By)
		}
	}
	return onward
}

func (in *interpreter) value(expr meta.Expr) int64 {
	switch e := expr.(type) {
	case meta.Number:
		n, _ := number(e)
		return n
	case meta.Ref:
		if e.Item.Private {
			return in.values[e.Item]
		}
		return int64((in.world ^ uint64(e.Item.Name.Stem[0])*0x9E3779B97F4A7C15) * 0xBF58476D1CE4E5B9 >> 62)
	case meta.Arithmetic:
		if e.Operator == meta.Subtract {
			return in.value(e.Left) - in.value(e.Right)
		}
		return in.value(e.Left) + in.value(e.Right)
	}
	return 0
}

func (in *interpreter) test(test meta.Test) bool {
	switch t := test.(type) {
	case meta.Compare:
		left, right := in.value(t.Left), in.value(t.Right)
		return map[meta.Relation]bool{
			meta.Equal: left == right, meta.Unequal: left != right, meta.Less: left < right,
			meta.AtMost: left <= right, meta.Greater: left > right, meta.AtLeast: left >= right,
		}[t.Relation]
	case meta.Holds:
		return in.values[t.Condition.Item] != 0
	case meta.Not:
		return !in.test(t.Test)
	case meta.And:
		return in.test(t.Left) && in.test(t.Right)
	case meta.Or:
		return in.test(t.Left) || in.test(t.Right)
	}
	panic(fmt.Sprintf("no meaning for %T", test))
}
