package prolog

import "slices"

// grammar translates grammar rules to clauses. It is the maker of their variables.
type grammar func() *Var

// rule translates head --> body.
func (fresh grammar) rule(head, body Term) Term {
	before, after := fresh(), fresh()
	if parts, pushesBack := match(deref(head), ",", 2); pushesBack {
		rest := fresh()
		restore := New("=", after, listWithTail(mustList(parts[1]), rest))
		return New(":-", extend(parts[0], before, after), New(",", fresh.body(body, before, rest, 0), restore))
	}
	return New(":-", extend(head, before, after), fresh.body(body, before, after, 0))
}

// body gives the goal that holds if t describes the list between before and after.
func (fresh grammar) body(t, before, after Term, size int) Term {
	checkSize(size)
	size += nestingCost
	if t = deref(t); isVar(t) {
		return New("phrase", t, before, after)
	}
	consumeNothing := func(goal Term) Term { return New(",", goal, New("=", after, before)) }
	switch name, args := mustCallable(t); name {
	case indicator{",", 2}, indicator{"->", 2}:
		between := fresh()
		return New(string(name.name), fresh.body(args[0], before, between, size), fresh.body(args[1], between, after, size))
	case indicator{";", 2}:
		return New(";", fresh.body(args[0], before, after, size), fresh.body(args[1], before, after, size))
	case indicator{`\+`, 1}:
		return consumeNothing(New(`\+`, fresh.body(args[0], before, fresh(), size)))
	case indicator{"{}", 1}:
		return consumeNothing(args[0])
	case indicator{"!", 0}:
		return consumeNothing(t)
	case indicator{Nil, 0}, indicator{consName, 2}:
		return New("=", before, listWithTail(mustList(t), after))
	}
	return extend(t, before, after)
}

// extend adds arguments to a goal.
func extend(goal Term, more ...Term) Term {
	name, args := mustCallable(goal)
	return New(string(name.name), slices.Concat(args, more)...)
}
