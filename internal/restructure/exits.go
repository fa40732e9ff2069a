package restructure

import (
	"slices"

	"reasmgen/internal/meta"
)

const (
	maxGuard   = 6  // lines of an arm that ends in an early exit
	minGuarded = 12 // lines that make it worth one
)

// unnest takes code out of the statement that ends a pass or a procedure, by
// giving its other paths an early exit. The code is to follow the statement.
func (p *polisher) unnest(s meta.Statement, at setting) (head meta.Statement, tail block, ok bool) {
	if !is[meta.If](s) && !is[meta.Select](s) {
		return s, nil, false
	}
	if head, tail, ok = p.guard(s, at); ok {
		return head, tail, true
	}
	return p.hoist(s, at)
}

// exit ends an arm so that it skips the rest of its pass or procedure, if the dialect can.
func (p *polisher) exit(arm block, at setting) (block, bool) {
	var action meta.Action
	switch {
	case departs(lastAction(arm)):
		return arm, true
	case p.Leave && endsLoop(arm, at.ends):
		action = meta.Leave{}
	case p.Iterate && at.ends != nil:
		action = meta.Iterate{}
	case p.Return && at.last:
		action = meta.Return{}
	default:
		return nil, false
	}
	return append(slices.Clone(arm), meta.Statement{Action: action}), true
}

// raised is the flag that an action sets, or nil.
func raised(action meta.Action) *meta.Condition {
	if set, ok := action.(meta.Set); ok && set.To == meta.On {
		return set.Condition.Condition
	}
	return nil
}

func tested(test meta.Test) *meta.Condition {
	holds, _ := test.(meta.Holds)
	return holds.Condition
}

// endsLoop tells whether an arm ends by setting a flag that a loop tests first.
func endsLoop(arm block, l *meta.Loop) bool {
	flag := raised(lastAction(arm))
	return l != nil && flag != nil && flag.Item.Type.Kind == meta.Switch && len(lastAction(arm).(meta.Set).Condition.Subscripts) == 0 &&
		(l.TestAfter || l.Counter == nil) &&
		slices.ContainsFunc(alternatives(l.Until), func(test meta.Test) bool { return tested(test) == flag })
}

// guard makes an If with one short arm a test for an early exit.
func (p *polisher) guard(s meta.Statement, at setting) (meta.Statement, block, bool) {
	branch, ok := s.Action.(meta.If)
	if !ok {
		return s, nil, false
	}
	for _, b := range []meta.If{branch, {Test: meta.Opposite(branch.Test), Then: branch.Else, Else: branch.Then}} {
		if isEmpty(b.Else) || !within(b.Then, maxGuard) || !nestsWithin(b.Then, 0) {
			continue
		}
		leaves := p.Leave && endsLoop(b.Then, at.ends)
		worthIt := p.divide && (!nestsWithin(b.Else, 2) || !within(b.Else, minGuarded) && (isEmpty(b.Then) || !nestsWithin(b.Else, 0)))
		if then, can := p.exit(b.Then, at); can && (leaves || worthIt || at.last && p.isFlag(tested(b.Test))) {
			s.Action = meta.If{Test: b.Test, Then: then}
			return s, b.Else, true
		}
	}
	return s, nil, false
}

func (m *module) isFlag(condition *meta.Condition) bool { return m.isNew[condition] }

// hoist puts back in line a part that only the last arms of one statement perform.
func (p *polisher) hoist(s meta.Statement, at setting) (meta.Statement, block, bool) {
	if !nestsWithin(block{s}, maxDepth-at.depth) || p.divide && !within(block{s}, maxArm) {
		return s, nil, false
	}
	counts := map[*meta.Procedure]int{}
	var part *meta.Procedure
	leaves := 0
	mapLeaves(s, func(leaf block) block {
		leaves++
		if last := p.partOf(lastAction(leaf)); last != nil {
			if counts[last]++; counts[last] == p.uses[last] && (part == nil || last.Line > part.Line) {
				part = last
			}
		}
		return leaf
	})
	if part == nil || p.met[part] || p.divide && !p.copied[part] && leaves > 2*counts[part] {
		return s, nil, false
	}
	possible := true
	head := mapLeaves(s, func(leaf block) block {
		if p.partOf(lastAction(leaf)) == part {
			return without(leaf, lastIndex(leaf))
		}
		leaf, can := p.exit(leaf, at)
		possible = possible && can && (!p.copied[part] || lastAction(leaf) != meta.Action(meta.Iterate{}))
		return leaf
	})
	return head, part.Body, possible
}

// mapLeaves rewrites the arms in which the paths through an If or a Select end.
func mapLeaves(s meta.Statement, rewrite func(block) block) meta.Statement {
	s = meta.MapArms(s, func(arm block) block {
		i := lastIndex(arm)
		if i < 0 || !is[meta.If](arm[i]) && !is[meta.Select](arm[i]) {
			return rewrite(arm)
		}
		arm = slices.Clone(arm)
		arm[i] = mapLeaves(arm[i], rewrite)
		return arm
	})
	if branch, ok := s.Action.(meta.If); ok && len(branch.Then) == 0 {
		s.Action = meta.If{Test: meta.Opposite(branch.Test), Then: branch.Else}
	}
	return s
}

// flagUse counts what a stretch and its parts do with a flag.
type flagUse struct{ raises, tests int }

// dropFlags replaces flags by the early exits that the dialect has.
func (p *polisher) dropFlags(bodies []*block) {
	uses := map[*meta.Item]flagUse{}
	for _, body := range bodies {
		meta.Walk(*body, func(s meta.Statement) {
			eachAccess(s.Action, func(item *meta.Item, _ access) {
				use := uses[item]
				if raised(s.Action) != nil {
					use.raises++
				} else if !is[meta.Set](s) {
					use.tests++
				}
				uses[item] = use
			})
		})
	}
	for _, body := range bodies {
		*body = p.dropFlagsIn(*body, uses)
	}
}

func (p *polisher) dropFlagsIn(list block, uses map[*meta.Item]flagUse) block {
	var out block
	for i := 0; i < len(list); i++ {
		s := meta.MapArms(list[i], func(arm block) block { return p.dropFlagsIn(arm, uses) })
		l, _ := s.Action.(meta.Loop)
		for _, test := range alternatives(l.Until) {
			flag := tested(test)
			if !p.isFlag(flag) || flag.Name.Suffix == endOfFile && p.divide {
				continue
			}
			exit, takesNext := p.exitFor(flag, uses[flag.Item], list[i+1:])
			stays := exit == nil
			if stays && p.Leave && len(alternatives(l.Until)) > 1 {
				exit = block{setFlag(flag, meta.On, 0), {Action: meta.Leave{}}}
			}
			if exit == nil || !replaceFlag(&l, flag, exit, uses[flag.Item].raises) {
				continue
			}
			if s.Action = l; !stays {
				out = dropReset(out, flag)
			}
			if takesNext {
				i++
			}
		}
		out = append(out, s)
	}
	return out
}

// exitFor is what can stand in place of setting a loop's flag: Leave if nothing
// else tests it, or the short way out that the statement after the loop takes.
func (p *polisher) exitFor(flag *meta.Condition, use flagUse, after block) (exit block, takesNext bool) {
	if use.tests == 1 && p.Leave {
		return block{{Action: meta.Leave{}}}, false
	}
	if use.tests != 2 || len(after) == 0 {
		return nil, false
	}
	next, _ := after[0].Action.(meta.If)
	switch lastAction(next.Then).(type) {
	case meta.Return, meta.GoBack, meta.Abend:
		if tested(next.Test) == flag && len(next.Else) == 0 && nestsWithin(next.Then, 0) && (use.raises == 1 || isSlight(next.Then)) {
			return commented(after[0].Comments, next.Then), true
		}
	}
	return nil, false
}

// replaceFlag takes a flag out of a loop's test, if all the statements that set it stand in the loop itself.
func replaceFlag(l *meta.Loop, flag *meta.Condition, exit block, raises int) bool {
	var replace func(block) block
	replace = func(list block) block {
		var out block
		for _, s := range list {
			switch {
			case raised(s.Action) == flag:
				raises--
				out = append(out, commented(s.Comments, exit)...)
			case is[meta.Loop](s):
				out = append(out, s)
			case !departs(s.Action) || !departs(lastAction(out)):
				out = append(out, meta.MapArms(s, replace))
			}
		}
		return out
	}
	body := replace(l.Body)
	if raises != 0 {
		return false
	}
	tests := alternatives(l.Until)
	l.Body, l.Until = body, nil
	for _, test := range tests {
		if tested(test) != flag {
			l.Until = either(l.Until, test)
		}
	}
	return true
}

// dropReset removes the statement in front of a loop that clears its flag.
func dropReset(before block, flag *meta.Condition) block {
	for i, s := range slices.Backward(before) {
		set, ok := s.Action.(meta.Set)
		if !ok {
			break
		}
		if set.Condition.Condition == flag {
			return without(before, i)
		}
	}
	return before
}
