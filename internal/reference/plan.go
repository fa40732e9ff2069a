package reference

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

// Plan is the entries of one module, each at its statement.
type Plan struct {
	Module *asm.Module
	Log    []diag.Entry // of what was applied before the analysis
	// Callees are the other modules that given targets name.
	Callees []string

	name    string // by which entries know the module
	entries []bound
}

// bound is an entry with its statement, and what that statement generated. A module's own entry has none.
type bound struct {
	*entry
	statements []*asm.Statement
}

// Assembler assembles a file again, with its open code edited.
type Assembler func(edit func([]card.Statement) []card.Statement) []*asm.Module

// Apply gives a plan for each of the modules of one source file, whose name has the given stem.
func (f *File) Apply(stem string, modules []*asm.Module, again Assembler) []*Plan {
	plans := f.bindAll(stem, modules)
	editor := newEditor(plans)
	if len(editor.edits) > 0 {
		if edited := again(editor.apply); len(edited) == len(modules) {
			plans = f.bindAll(stem, edited)
		}
	}
	for i, p := range plans {
		editor.report(p, modules[i])
		for _, b := range p.entries {
			p.declare(b)
		}
	}
	return plans
}

func (f *File) bindAll(stem string, modules []*asm.Module) []*Plan {
	plans := make([]*Plan, len(modules))
	for i, module := range modules {
		p := &Plan{Module: module, name: strings.ToUpper(stem)}
		if len(modules) > 1 {
			p.name = module.Name
		}
		var marks map[int]int
		for _, e := range f.entries {
			if e.Number > 0 && marks == nil {
				marks = marksIn(module)
			}
			p.bind(e, marks)
		}
		plans[i] = p
	}
	return plans
}

var mark = regexp.MustCompile(`(?i)\bREF=([0-9]{1,9})\b`)

// several stands for the statement of a number that more than one has.
const several = -1

// marksIn gives, for each reference number, the index of the statement that has it.
func marksIn(module *asm.Module) map[int]int {
	marks := map[int]int{}
	for i, s := range module.Statements {
		for _, found := range mark.FindAllStringSubmatch(s.Remark, -1) {
			number, _ := strconv.Atoi(found[1])
			switch first, seen := marks[number]; {
			case s.Kind == asm.Comment:
			case !seen:
				marks[number] = i
			case first != several && module.Statements[first].Place.Line != s.Place.Line:
				marks[number] = several
			}
		}
	}
	return marks
}

func (p *Plan) bind(e *entry, marks map[int]int) {
	_, marked := marks[e.Number]
	if e.Module != p.name && e.Module != p.Module.Name && (e.Module != "" || !marked) {
		return
	}
	e.claimed.Store(true)
	if !e.tied() {
		p.entries = append(p.entries, bound{entry: e})
		return
	}
	first, problem := p.find(e, marks)
	if problem != "" {
		p.Log = append(p.Log, e.unmatched("%s", problem))
		return
	}
	if text := squeezed(p.Module.Statements[first].Text); e.Statement != "" && !strings.EqualFold(text, squeezed(e.Statement)) {
		p.Log = append(p.Log, e.unmatched("line %d of %s is %q, not %q", p.Module.Statements[first].Place.Line, p.name, text, e.Statement))
		return
	}
	p.entries = append(p.entries, bound{e, p.generatedFrom(first)})
}

// find gives the index of the statement that an entry is tied to, or says why there is none.
func (p *Plan) find(e *entry, marks map[int]int) (index int, problem string) {
	statements := p.Module.Statements
	switch {
	case e.Number > 0:
		index, found := marks[e.Number]
		if !found {
			return 0, fmt.Sprintf("%s has no REF=%d in a remark", p.name, e.Number)
		} else if index == several {
			return 0, fmt.Sprintf("%s has REF=%d on more than one statement", p.name, e.Number)
		}
		return index, ""
	case e.Label != "":
		index = slices.IndexFunc(statements, func(s *asm.Statement) bool { return labelOf(s) == e.Label })
		problem = fmt.Sprintf("%s has no label %s", p.name, e.Label)
	default:
		index = slices.IndexFunc(statements, func(s *asm.Statement) bool { return s.Place.Line == e.Line && s.Kind != asm.Comment && !s.Literal })
		problem = fmt.Sprintf("no statement of %s begins on line %d", p.name, e.Line)
	}
	if index < 0 {
		return 0, problem
	}
	return index, ""
}

// generatedFrom lists a statement and, if it is a macro call or COPY, what came of it.
func (p *Plan) generatedFrom(first int) []*asm.Statement {
	all := p.Module.Statements[first:]
	end := 1
	for end < len(all) && all[end].Place.Line == all[0].Place.Line && all[end].Member != all[0].Member && all[end].Member != "" {
		end++
	}
	return slices.Clone(all[:end])
}

// labelOf is the name field as written. A macro call has one, although its expansion defines the symbol.
func labelOf(s *asm.Statement) string {
	if s.Literal {
		return ""
	}
	label, _, _ := strings.Cut(s.Text, " ")
	return strings.ToUpper(label)
}

func squeezed(text string) string { return strings.Join(strings.Fields(text), " ") }

// symbol is the label of the entry's statement, or nil.
func (p *Plan) symbol(b bound) *asm.Symbol { return p.Module.Symbols[labelOf(b.statements[0])] }

func (b bound) line() int { return b.statements[0].Place.Line }

// last is the last of the entry's statements that passes a test, or nil.
func (b bound) last(test func(*asm.Statement) bool) *asm.Statement {
	for _, s := range slices.Backward(b.statements) {
		if test(s) {
			return s
		}
	}
	return nil
}

func (e *entry) unmatched(format string, args ...any) diag.Entry {
	return diag.ReferenceUnmatched.At(e.place, format, args...)
}

func (b bound) disproved(format string, args ...any) diag.Entry {
	return b.note(diag.ReferenceDisproved, format, args...)
}

// note makes a LOG entry at the statement, which points to the reference file.
func (b bound) note(code *diag.Code, format string, args ...any) diag.Entry {
	var place diag.Place
	if len(b.statements) > 0 {
		place = b.statements[0].Place
	}
	note := code.At(cmp.Or(place, b.place), format, args...)
	if note.Place != b.place {
		note.Via = []diag.Place{b.place}
	}
	return note
}
