package gen

import (
	"errors"
	"strings"

	"reasmgen/gen/internal/fit"
	"reasmgen/gen/internal/terms"
	"reasmgen/internal/diag"
	"reasmgen/internal/meta"
	"reasmgen/internal/printed"
	"reasmgen/internal/prolog"
)

// outline has the rules print the words of each declaration, a line each, and hands them out in the same order.
func (g *Generator) outline(program *meta.Program, options printed.Options, machine *prolog.Machine) printed.Module {
	table, items := g.spelling.NewTable(options.Rename), prolog.NewVar()
	solution, found, err := machine.Once(items, prolog.New("outline", terms.Program(program, g.dialect, table, options), items, prolog.Nil))
	if err == nil && !found {
		err = errors.New("outline//1 failed")
	}
	var result *fit.Result
	if err == nil {
		const endless = 1 << 24
		wide := g.dialect.Layout
		wide.Right = endless
		result, err = fit.Fit(solution, wide, table)
	}
	if err != nil {
		return printed.Module{Log: []diag.Entry{ruleFailure(err)}}
	}
	reader := outlineReader{result.Lines, map[*meta.Item]printed.Declaration{}}
	reader.read(program.Storage)
	return printed.Module{Outline: reader.declarations}
}

type outlineReader struct {
	lines        []fit.Line
	declarations map[*meta.Item]printed.Declaration
}

func (r *outlineReader) next() (text string) {
	if len(r.lines) > 0 {
		text, r.lines = strings.TrimSpace(r.lines[0].Text), r.lines[1:]
	}
	return text
}

func (r *outlineReader) read(items []*meta.Item) {
	for _, item := range items {
		declaration := printed.Declaration{Name: r.next()}
		if len(item.Members) == 0 {
			declaration.Picture = r.next()
		}
		for range item.Conditions {
			declaration.Conditions = append(declaration.Conditions, printed.Condition{Name: r.next(), Values: r.next()})
		}
		r.declarations[item] = declaration
		r.read(item.Members)
	}
}
