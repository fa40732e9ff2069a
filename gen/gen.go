// Package gen prints metacode in a target language. It turns the program into
// Prolog terms with legal names, runs the dialect's rules on them, and fits
// what they print to the columns. All syntax is in the rules.
package gen

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"reasmgen/gen/internal/fit"
	"reasmgen/gen/internal/names"
	"reasmgen/gen/internal/rulebook"
	"reasmgen/gen/internal/terms"
	"reasmgen/internal/diag"
	"reasmgen/internal/dialect"
	"reasmgen/internal/meta"
	"reasmgen/internal/printed"
	"reasmgen/internal/prolog"
)

// Generator prints programs in one dialect. Goroutines may share it.
type Generator struct {
	dialect  *dialect.Dialect
	spelling *names.Spelling
	book     *rulebook.Book
}

// New loads a dialect's rules, and over them a site's files and folders of rules.
func New(d *dialect.Dialect, siteRules ...string) (*Generator, error) {
	book, err := rulebook.Open(d, siteRules)
	if err != nil {
		return nil, err
	}
	return &Generator{d, names.NewSpelling(d.Names), book}, nil
}

// Generate prints a program. If the rules fail, the result holds only the LOG entry that says why.
func (g *Generator) Generate(program *meta.Program, options printed.Options) printed.Module {
	machine := g.book.NewMachine()
	var clauses map[string]prolog.Place
	if options.Trace {
		clauses = trace(machine)
	}
	result, err := g.print(program, options, machine)
	var module printed.Module
	if err == nil {
		module, err = g.assemble(result, clauses)
	}
	if err != nil {
		return printed.Module{Log: []diag.Entry{ruleFailure(err)}}
	}
	return module
}

// Metacode shows the term that the rules are given for a program.
func (g *Generator) Metacode(program *meta.Program, options printed.Options) string {
	return terms.Show(terms.Program(program, g.dialect, g.spelling.NewTable(options.Rename), options))
}

// trace has the machine record the clause that prints each action and declaration.
func trace(machine *prolog.Machine) map[string]prolog.Place {
	clauses := map[string]prolog.Place{}
	for _, name := range []string{"action", "declaration"} {
		machine.Trace(name, 3, func(goal prolog.Term, at prolog.Place) {
			_, args := prolog.Functor(goal)
			clauses[prolog.Format(args[0])] = at
		})
	}
	return clauses
}

func (g *Generator) print(program *meta.Program, options printed.Options, machine *prolog.Machine) (*fit.Result, error) {
	table := g.spelling.NewTable(options.Rename)
	items := prolog.NewVar()
	goal := prolog.New("program", terms.Program(program, g.dialect, table, options), items, prolog.Nil)
	solution, found, err := machine.Once(items, goal)
	if err != nil {
		return nil, err
	}
	if !found {
		return nil, errors.New("program//1 failed")
	}
	return fit.Fit(solution, g.dialect.Layout, table)
}

func (g *Generator) assemble(result *fit.Result, clauses map[string]prolog.Place) (printed.Module, error) {
	module := printed.Module{Text: text(result.Lines)}
	for _, line := range result.Lines {
		module.SourceLines = append(module.SourceLines, line.Origin.Line)
		if clauses != nil {
			module.Clauses = append(module.Clauses, clauseOf(line.Origin.Term, clauses))
		}
	}
	files := map[string]string{}
	for _, name := range result.Runtime {
		content, err := g.book.Runtime(name)
		if err != nil {
			return module, err
		}
		files[name] = content
	}
	for name, lines := range result.Files {
		files[name] = text(lines)
	}
	for _, name := range slices.Sorted(maps.Keys(files)) {
		if name == "" || strings.ContainsAny(name, `/\`) || name[0] == '.' {
			return module, fmt.Errorf("the rules name a file %q, which is not a plain name", name)
		}
		module.Runtime = append(module.Runtime, printed.File{Name: name, Text: files[name]})
	}
	for i, report := range result.Reports {
		code, known := diag.Lookup(report.Code)
		if !known {
			return module, fmt.Errorf("the rules log the unknown code %s", report.Code)
		}
		if !slices.Contains(result.Reports[:i], report) {
			module.Log = append(module.Log, code.At(diag.Place{Line: report.Line}, "%s", report.Message))
		}
	}
	return module, nil
}

func text(lines []fit.Line) string {
	var all strings.Builder
	for _, line := range lines {
		all.WriteString(line.Text)
		all.WriteByte('\n')
	}
	return all.String()
}

func clauseOf(term prolog.Term, clauses map[string]prolog.Place) string {
	if term == nil {
		return ""
	}
	at, found := clauses[prolog.Format(term)]
	if !found {
		return ""
	}
	return fmt.Sprintf("%s:%d", at.File, at.Line)
}

// ruleFailure explains an error. The rules throw no_rule(Line, Term) for a term that they cannot print.
func ruleFailure(err error) diag.Entry {
	if raised, ok := errors.AsType[*prolog.Error](err); ok {
		if name, args := prolog.Functor(raised.Ball); name == "no_rule" && len(args) == 2 {
			line, _ := args[0].(prolog.Int)
			return diag.RuleFailed.At(diag.Place{Line: int(line)}, "no rule prints %.600s", prolog.Format(args[1]))
		}
	}
	return diag.RuleFailed.At(diag.Place{}, "%v", err)
}
