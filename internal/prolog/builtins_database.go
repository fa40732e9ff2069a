package prolog

// databaseBuiltins are assert, and what system.pl builds clause/2 and retract/1 on.
func databaseBuiltins() map[indicator]builtin {
	assertLast := func(m *Machine, args []Term) bool { return m.assert(args[0], withLast) }
	return map[indicator]builtin{
		{"assert", 1}:  assertLast,
		{"assertz", 1}: assertLast,
		{"asserta", 1}: func(m *Machine, args []Term) bool { return m.assert(args[0], withFirst) },
		{"$make_dynamic", 1}: func(m *Machine, args []Term) bool {
			name, _ := mustCallable(args[0])
			return m.changeable(name) != nil
		},
		{"$candidates", 2}:  candidates,
		{"$next_clause", 3}: nextClause,
		{"$clause_parts", 3}: func(m *Machine, args []Term) bool {
			head, body := splitClause(m.copyTerm(held[*clause](args[0]).source))
			return m.unify(args[1], head) && m.unify(args[2], body)
		},
		{"$erase", 1}:      erase,
		{"$predicates", 2}: predicates,
	}
}

// changeable returns the machine's own copy of a dynamic procedure.
func (m *Machine) changeable(name indicator) *procedure {
	if kind := m.db.find(name).kind; kind != undefined && kind != dynamic {
		panic(staticError(name))
	}
	p := m.db.own(name)
	p.kind = dynamic
	return p
}

func (m *Machine) assert(t Term, add func([]*clause, *clause) []*clause) bool {
	name, c := m.db.compileClause(m.copyTerm(t), m.place())
	m.changeable(name).edit(c, add)
	return true
}

// clauseList is the clauses that clause/2 or retract/1 has yet to try.
type clauseList struct {
	internal
	key     key
	clauses []*clause
}

func (l clauseList) term() Term {
	if len(l.clauses) == 0 {
		return Nil
	}
	return &l
}

func candidates(m *Machine, args []Term) bool {
	name, goalArgs := mustCallable(args[0])
	p, k := m.db.find(name), firstKey(goalArgs)
	if p.kind >= library {
		panic(isoError("permission_error", Atom("access"), Atom("private_procedure"), name.term()))
	}
	clauses := p.candidates(k)
	return len(clauses) > 0 && m.unify(args[1], clauseList{key: k, clauses: clauses}.term())
}

func nextClause(m *Machine, args []Term) bool {
	l := held[*clauseList](args[0])
	rest := clauseList{key: l.key, clauses: l.key.skipTo(l.clauses[1:])}
	return m.unify(args[1], l.clauses[0]) && m.unify(args[2], rest.term())
}

func erase(m *Machine, args []Term) bool {
	c := held[*clause](args[0])
	if c.erased {
		return false
	}
	head, _ := splitClause(c.source)
	name, _ := mustCallable(head)
	m.changeable(name).edit(c, without)
	c.erased = true
	return true
}

// predicates lists Name/Arity for the program's own predicates that have
// clauses, leaving out those with another name.
func predicates(m *Machine, args []Term) bool {
	var found []Term
	for _, p := range m.db.procedures {
		if p.kind < library && len(p.clauses) > 0 && (isVar(args[0]) || args[0] == Term(p.name)) {
			found = append(found, p.term())
		}
	}
	return m.unify(args[1], List(found...))
}
