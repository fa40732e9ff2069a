package prolog

import "fmt"

// Place is a line of a source. The zero Place is the query itself.
type Place struct {
	File string
	Line int
}

func (p Place) String() string { return fmt.Sprintf("%s:%d", p.File, p.Line) }

// Error is a syntax error or an exception that no catch/3 took. Its place is
// that of the clause in which it arose.
type Error struct {
	Place
	Ball Term
}

func (e *Error) Error() string {
	if e.Place == (Place{}) {
		return e.Cause()
	}
	return fmt.Sprintf("%v: %s", e.Place, e.Cause())
}

// Cause describes the error without its place.
func (e *Error) Cause() string {
	const longest = 400
	text := "uncaught exception " + Format(e.Ball)
	if args, ok := match(e.Ball, "error", 2); ok {
		text = describe(args[0])
		if _, named := match(args[1], "/", 2); named {
			text += " in " + Format(args[1])
		}
	}
	if len(text) > longest {
		return text[:longest] + "..."
	}
	return text
}

func describe(formal Term) string {
	name, args := Functor(formal)
	switch (indicator{Atom(name), len(args)}) {
	case indicator{"instantiation_error", 0}:
		return "an argument is unbound"
	case indicator{"type_error", 2}, indicator{"domain_error", 2}:
		return fmt.Sprintf("expected %v, found %v", args[0], args[1])
	case indicator{"existence_error", 2}:
		return fmt.Sprintf("unknown %v %v", args[0], args[1])
	case indicator{"permission_error", 3}:
		return fmt.Sprintf("cannot %v %v %v", args[0], args[1], args[2])
	case indicator{"syntax_error", 1}:
		return "syntax error: " + format(args[0], false)
	case indicator{"resource_error", 1}:
		return fmt.Sprintf("the limit on %v was reached; a rule may never end", args[0])
	}
	return Format(formal)
}

// raised is the panic by which the engine leaves a built-in, the reader or the
// compiler. It never leaves the package: see attempt.
type raised struct {
	formal Term   // becomes error(formal, Culprit), or else
	thrown *Error // is already complete
}

// attempt runs work, and returns what it raised, if anything.
func attempt(work func()) (failure *raised) {
	defer func() {
		if value := recover(); value != nil {
			var ok bool
			if failure, ok = value.(*raised); !ok {
				panic(value)
			}
		}
	}()
	work()
	return nil
}

// at completes the error with where it arose.
func (r *raised) at(place Place, culprit Term) *Error {
	if r.thrown != nil {
		return r.thrown
	}
	return &Error{place, New("error", r.formal, culprit)}
}

func isoError(name string, args ...Term) *raised { return &raised{formal: New(name, args...)} }

func instantiationError() *raised { return isoError("instantiation_error") }

// typeError is an instantiation error if what was found is a variable.
func typeError(wanted Atom, found Term) *raised {
	if isVar(deref(found)) {
		return instantiationError()
	}
	return isoError("type_error", wanted, found)
}

func domainError(wanted Atom, found Term) *raised { return isoError("domain_error", wanted, found) }
func evaluationError(what Atom) *raised           { return isoError("evaluation_error", what) }
func resourceError(what Atom) *raised             { return isoError("resource_error", what) }

func staticError(name indicator) *raised {
	return isoError("permission_error", Atom("modify"), Atom("static_procedure"), name.term())
}

func checkSize(size int) {
	if size > maxTermSize {
		panic(resourceError("term_size"))
	}
}

func mustAtom(t Term) Atom {
	atom, ok := deref(t).(Atom)
	if !ok {
		panic(typeError("atom", t))
	}
	return atom
}

func mustInt(t Term) int {
	n, ok := deref(t).(Int)
	if !ok {
		panic(typeError("integer", t))
	}
	return int(n)
}

func mustList(t Term) []Term {
	items, tail := splitList(t)
	if isVar(tail) {
		panic(instantiationError())
	}
	if tail != Term(Nil) {
		panic(typeError("list", t))
	}
	return items
}

func mustAtomic(t Term) string {
	text, ok := atomicText(t)
	if !ok {
		panic(typeError("atomic", t))
	}
	return text
}

// mustText is Text for a built-in's argument.
func mustText(t Term) string {
	if text, ok := Text(t); ok {
		return text
	}
	for _, item := range mustList(t) {
		if _, ok := character(item); !ok {
			panic(typeError("character", item))
		}
	}
	return ""
}

func mustCallable(t Term) (indicator, []Term) {
	switch t := deref(t).(type) {
	case Atom:
		return indicator{t, 0}, nil
	case *Compound:
		return indicator{t.Name, len(t.Args)}, t.Args
	}
	panic(typeError("callable", t))
}
