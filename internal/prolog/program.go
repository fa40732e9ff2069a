package prolog

import (
	_ "embed"
	"io/fs"
	"path"
	"strings"
	"sync"
)

// Program is a set of loaded clauses. It never changes.
type Program struct {
	db  *database
	ops operators
}

// ReadSources reads the *.pl files directly in dir, in order of name.
func ReadSources(files fs.FS, dir string) ([]Source, error) {
	entries, err := fs.ReadDir(files, dir)
	if err != nil {
		return nil, err
	}
	var sources []Source
	for _, entry := range entries {
		name := path.Join(dir, entry.Name())
		if entry.IsDir() || path.Ext(name) != ".pl" {
			continue
		}
		text, err := fs.ReadFile(files, name)
		if err != nil {
			return nil, err
		}
		sources = append(sources, Source{name, string(text)})
	}
	return sources, nil
}

// Load makes a program of the sources. The clauses of a predicate may be spread
// over them, and are tried in the order given.
func Load(sources ...Source) (*Program, error) {
	base, err := engineProgram()
	if err != nil {
		return nil, err
	}
	return base.Extend(sources...)
}

// Extend returns a program in which the clauses of the sources are tried before
// those of p. It leaves p as it is.
func (p *Program) Extend(sources ...Source) (*Program, error) {
	return p.extend(static, sources)
}

// Defines reports whether a call of name/arity would find a predicate.
func (p *Program) Defines(name string, arity int) bool {
	n, ok := p.db.inherited[indicator{Atom(name), arity}]
	return ok && p.db.procedures[n].kind != undefined
}

var (
	//go:embed system.pl
	systemText string
	//go:embed library.pl
	libraryText string
)

// maxCallArity is the highest N of call/N.
const maxCallArity = 12

// engineProgram holds what every program starts with.
var engineProgram = sync.OnceValues(func() (*Program, error) {
	db := (&database{}).derive()
	for _, table := range []map[indicator]builtin{
		controlBuiltins(), termBuiltins(), databaseBuiltins(), textBuiltins(),
	} {
		for name, run := range table {
			p := db.find(name)
			p.kind, p.builtin = system, run
		}
	}
	for _, name := range inlined {
		db.find(name).kind = system
	}
	for arity := 1; arity <= maxCallArity; arity++ {
		db.find(indicator{"call", arity}).kind = metaCall
	}
	db.seal()
	core, err := (&Program{db, initialOperators}).extend(system, []Source{{"system.pl", systemText}})
	if err != nil {
		return nil, err
	}
	return core.extend(library, []Source{{"library.pl", libraryText}})
})

// loader builds one layer of a program.
type loader struct {
	Program
	kind   procedureKind            // of the procedures that it defines
	hidden map[*procedure][]*clause // the older clauses of those that it adds to
}

func (p *Program) extend(kind procedureKind, sources []Source) (*Program, error) {
	l := loader{Program{p.db.derive(), p.ops.clone()}, kind, map[*procedure][]*clause{}}
	for _, source := range sources {
		if err := l.load(source); err != nil {
			return nil, err
		}
	}
	for p, older := range l.hidden {
		p.addAll(older)
	}
	l.db.seal()
	return &l.Program, nil
}

func (l *loader) load(source Source) error {
	r := newReader(source, l.ops)
	var place Place
	failure := attempt(func() {
		for {
			var t Term
			if t, place = r.clause(); t == nil {
				return
			}
			l.add(t, place)
		}
	})
	if failure != nil {
		return failure.at(place, NewVar())
	}
	return nil
}

func (l *loader) add(t Term, place Place) {
	if directive, ok := match(t, ":-", 1); ok {
		l.obey(directive[0])
		return
	}
	if rule, ok := match(t, "-->", 2); ok {
		t = grammar(NewVar).rule(rule[0], rule[1])
	}
	if l.kind != static {
		place = Place{}
	}
	name, c := l.db.compileClause(t, place)
	l.define(name).edit(c, withLast)
}

// define returns this layer's part of a procedure.
func (l *loader) define(name indicator) *procedure {
	p := l.db.find(name)
	if older := p; p.owner != l.db {
		if p.kind >= system {
			panic(staticError(name))
		}
		if p = l.db.replace(older); older.kind == library {
			p.kind = undefined
		} else {
			l.hidden[p] = older.clauses
		}
	}
	if p.kind == undefined {
		p.kind = l.kind
	}
	return p
}

func (l *loader) obey(directive Term) {
	switch name, args := mustCallable(directive); name {
	case indicator{"dynamic", 1}:
		eachIndicator(args[0], func(name indicator) { l.define(name).kind = dynamic })
	case indicator{"discontiguous", 1}, indicator{"multifile", 1}:
		eachIndicator(args[0], func(name indicator) { l.define(name) })
	case indicator{"op", 3}:
		l.defineOperators(mustInt(args[0]), mustAtom(args[1]), args[2])
	default:
		text := Format(directive)
		if text != "set_prolog_flag(double_quotes,codes)" && !strings.HasPrefix(text, "use_module(library(") {
			panic(domainError("directive", directive))
		}
	}
}

func (l *loader) defineOperators(priority int, kind Atom, names Term) {
	if priority < 0 || priority > maxPriority {
		panic(domainError("operator_priority", Int(priority)))
	}
	eachItem(names, func(name Term) {
		if name == Term(Atom(",")) {
			panic(isoError("permission_error", Atom("modify"), Atom("operator"), name))
		}
		if !l.ops.define(priority, kind, mustAtom(name)) {
			panic(domainError("operator_specifier", kind))
		}
	})
}

// eachItem visits the members of a list or a conjunction, or else t itself.
func eachItem(t Term, visit func(Term)) {
	if items, ok := Items(t); ok {
		for _, item := range items {
			visit(item)
		}
	} else if pair, ok := match(t, ",", 2); ok {
		eachItem(pair[0], visit)
		eachItem(pair[1], visit)
	} else {
		visit(t)
	}
}

func eachIndicator(t Term, visit func(indicator)) {
	eachItem(t, func(item Term) {
		if parts, ok := match(item, "/", 2); ok {
			visit(indicator{mustAtom(parts[0]), mustInt(parts[1])})
		} else if parts, ok := match(item, "//", 2); ok {
			visit(indicator{mustAtom(parts[0]), mustInt(parts[1]) + 2})
		} else {
			panic(typeError("predicate_indicator", item))
		}
	})
}
