package dataflow

import (
	"slices"

	"reasmgen/internal/ir"
	"reasmgen/internal/values"
)

// ownership says which subroutine each point runs in. A point belongs to the
// innermost pending call that can still return from it; if none can, to the main line.
// A subroutine is known by its entry node, and the main line by nil.
type ownership struct {
	owner   []*ir.Context               // by point
	caller  map[*ir.Context]*ir.Context // the frame that each frame was called from
	owned   map[*ir.Node]map[*ir.Node]bool
	jumps   map[jumpIn]ir.Onward
	onwards map[returnTo]ir.Onward
	unfit   []*ir.Node // calls that cannot be performed
}

type jumpIn struct{ routine, jump *ir.Node }

type returnTo struct {
	site ir.Edge
	jump *ir.Node
}

func routineOf(frame *ir.Context) *ir.Node {
	if frame == nil {
		return nil
	}
	return frame.Callee
}

func within(context, frame *ir.Context) bool {
	for context.Depth > frame.Depth {
		context = context.Parent
	}
	return context == frame
}

func findOwners(unit *ir.Unit, found *values.Analysis) *ownership {
	o := &ownership{
		owner: make([]*ir.Context, len(unit.Points)), caller: map[*ir.Context]*ir.Context{},
		owned: map[*ir.Node]map[*ir.Node]bool{}, jumps: map[jumpIn]ir.Onward{}, onwards: map[returnTo]ir.Onward{},
	}
	o.flood(found.Returns)
	for _, p := range unit.Points {
		routine := routineOf(o.owner[p.ID])
		if o.owned[routine] == nil {
			o.owned[routine] = map[*ir.Node]bool{}
		}
		o.owned[routine][p.Node] = true
		for _, q := range p.Succs {
			if q.Context.Site == p.Node {
				o.noteCall(p, q)
			}
		}
	}
	returning := map[[2]*ir.Point]bool{}
	for _, r := range found.Returns {
		returning[[2]*ir.Point{r.From, r.To}] = true
		o.noteReturn(r)
	}
	for _, turn := range found.Turns() {
		key := jumpIn{routineOf(o.owner[turn.From.ID]), turn.From.Node}
		o.jumps[key] = withWay(o.jumps[key], turn.Way)
	}
	for _, p := range unit.Points {
		for _, q := range p.Succs {
			if !returning[[2]*ir.Point{p, q}] && q.Context.Site != p.Node {
				o.checkEscape(o.owner[p.ID], q)
			}
		}
	}
	return o
}

// flood walks back from the returns of each frame.
func (o *ownership) flood(returns []values.Return) {
	seen := make([]*ir.Context, len(o.owner))
	returns = slices.Clone(returns)
	order := map[*ir.Context]int{}
	for _, r := range returns {
		if order[r.Frame] == 0 {
			order[r.Frame] = len(order) + 1
		}
	}
	slices.SortStableFunc(returns, func(a, b values.Return) int { return order[a.Frame] - order[b.Frame] })
	for _, r := range returns {
		for stack := []*ir.Point{r.From}; len(stack) > 0; {
			p := stack[len(stack)-1]
			if stack = stack[:len(stack)-1]; seen[p.ID] == r.Frame || !within(p.Context, r.Frame) {
				continue
			}
			if seen[p.ID] = r.Frame; o.owner[p.ID] == nil || o.owner[p.ID].Depth < r.Frame.Depth {
				o.owner[p.ID] = r.Frame
			}
			for _, pred := range p.Preds {
				if pred.Node != r.Frame.Site {
					stack = append(stack, pred)
				}
			}
		}
	}
}

func (o *ownership) noteCall(call, entry *ir.Point) {
	frame, from := entry.Context, o.owner[call.ID]
	if before, known := o.caller[frame]; known && before != from || o.owner[entry.ID] != frame {
		o.unfit = append(o.unfit, frame.Site)
	}
	o.caller[frame] = from
}

func withWay(onward ir.Onward, way ir.Way) ir.Onward {
	if !slices.Contains(onward.Ways, way) {
		onward.Ways = append(slices.Clone(onward.Ways), way)
	}
	return onward
}

// noteReturn records a return at each call that it passes, up to the one that it ends.
func (o *ownership) noteReturn(r values.Return) {
	jump, frame := r.From.Node, o.owner[r.From.ID]
	own := jumpIn{routineOf(frame), jump}
	o.jumps[own] = ir.Onward{Ways: o.jumps[own].Ways, Returns: true}
	for ; frame != nil; frame = o.caller[frame] {
		key := returnTo{ir.Edge{Call: frame.Site, Entry: frame.Callee}, jump}
		if frame == r.Frame {
			o.onwards[key] = withWay(o.onwards[key], r.Way)
			o.checkEscape(o.caller[frame], r.To)
			return
		}
		o.onwards[key] = ir.Onward{Ways: o.onwards[key].Ways, Returns: true}
	}
	o.unfit = append(o.unfit, r.Frame.Site)
}

// checkEscape makes sure that control which leaves a subroutine does not go to a node that the subroutine holds.
func (o *ownership) checkEscape(from *ir.Context, to *ir.Point) {
	for frame := from; frame != o.owner[to.ID]; frame = o.caller[frame] {
		if frame == nil {
			o.unfit = append(o.unfit, o.owner[to.ID].Site)
			return
		}
		if o.owned[frame.Callee][to.Node] {
			o.unfit = append(o.unfit, frame.Site)
		}
	}
}
