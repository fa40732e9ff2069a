package macro

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro/operand"
)

// body is the open code or the model statements of a macro.
type body struct {
	lines   []card.Statement
	targets map[string]int // the line of each sequence symbol
}

func newBody(lines []card.Statement) *body {
	b := &body{lines: lines, targets: map[string]int{}}
	for i, s := range b.own {
		if strings.HasPrefix(s.Label, ".") {
			name := strings.ToUpper(s.Label)
			if _, taken := b.targets[name]; !taken {
				b.targets[name] = i
			}
		}
	}
	return b
}

// own yields the lines that are not inside an inner macro definition.
func (b *body) own(yield func(int, *card.Statement) bool) {
	depth := 0
	for i := range b.lines {
		s := &b.lines[i]
		if depth == 0 && !yield(i, s) {
			return
		}
		depth = max(depth+nesting(s), 0)
	}
}

func nesting(s *card.Statement) int {
	switch s.Operation {
	case "MACRO":
		return 1
	case "MEND":
		return -1
	}
	return 0
}

// definition is a macro. Parameters are named in upper case, without their ampersand.
type definition struct {
	name       string
	label      string
	positional []string
	keywords   map[string]string // to their defaults
	body       *body
}

// parseDefinition reads the lines after MACRO, and tells how many belong to the definition.
func parseDefinition(lines []card.Statement) (*definition, int, error) {
	length := 0
	for depth := 1; depth > 0; length++ {
		if length == len(lines) {
			return nil, length, errors.New("the macro definition has no MEND")
		}
		depth += nesting(&lines[length])
	}
	start := slices.IndexFunc(lines[:length-1], func(s card.Statement) bool { return s.Kind == card.Plain })
	if start < 0 {
		return nil, length, errors.New("the macro definition has no prototype")
	}
	macro, err := parsePrototype(&lines[start])
	if err != nil {
		return nil, length, err
	}
	macro.body = newBody(lines[start+1 : length])
	return macro, length, nil
}

func parsePrototype(s *card.Statement) (*definition, error) {
	if !card.IsSymbol(s.Operation) {
		return nil, fmt.Errorf("%q cannot be the name of a macro", s.Operation)
	}
	macro := &definition{name: s.Operation, label: strings.ToUpper(strings.TrimPrefix(s.Label, "&")), keywords: map[string]string{}}
	for _, written := range card.Split(s.Operands) {
		parameter, standard, isKeyword := strings.Cut(written, "=")
		name, marked := strings.CutPrefix(strings.ToUpper(parameter), "&")
		switch {
		case written == "":
		case !marked || !card.IsSymbol(name):
			return nil, fmt.Errorf("%s in the prototype of %s is not a parameter", written, macro.name)
		case isKeyword:
			macro.keywords[name] = standard
		default:
			macro.positional = append(macro.positional, name)
		}
	}
	return macro, nil
}

func (p *processor) define(f *frame, _ *card.Statement) error {
	macro, length, err := parseDefinition(f.body.lines[f.next:])
	f.next += length
	if err != nil {
		return err
	}
	p.operations[macro.name] = operation{name: macro.name, macro: macro}
	return p.charge(length * bytesPerWork)
}

// argument is an operand of a macro call, after substitution.
type argument struct {
	text    string
	keyword string // in upper case, if the operand has the form of a keyword
}

func newArgument(text string) argument {
	keyword, _, _ := operand.Keyword(text)
	return argument{text, keyword}
}

func splitArguments(operands string) []argument {
	var arguments []argument
	for _, written := range card.Split(operands) {
		arguments = append(arguments, newArgument(written))
	}
	return arguments
}

// invocation is one call of a macro.
type invocation struct {
	macro      *definition
	outer      *invocation
	caller     *card.Caller
	list       []string // &SYSLIST: the name field, then the positional operands
	parameters map[string]string
	index      int // &SYSNDX
	nest       int // &SYSNEST

	section, sectionKind, counter string
}

func (p *processor) invoke(f *frame, s *card.Statement, macro *definition, arguments []argument) error {
	p.calls++
	call := &invocation{macro: macro, outer: f.call, caller: callerOf(s), index: p.calls, nest: 1}
	if f.call != nil {
		call.nest += f.call.nest
	}
	call.section, call.sectionKind, call.counter = p.assembler.Section()
	if s.Operands == "," {
		arguments = nil
	}
	p.bind(call, s, arguments)
	p.emitCall(s)
	if err := p.charge(len(call.parameters) * bytesPerWork / 4); err != nil {
		return err
	}
	p.severity = 0
	inner := newScope()
	inner.call = call
	return p.run(&frame{scope: inner, body: macro.body})
}

func (p *processor) bind(call *invocation, s *card.Statement, arguments []argument) {
	macro := call.macro
	call.parameters = maps.Clone(macro.keywords)
	call.list = []string{s.Label}
	for _, a := range arguments {
		if _, known := macro.keywords[a.keyword]; known {
			call.parameters[a.keyword] = a.text[len(a.keyword)+1:]
			continue
		}
		if a.keyword != "" {
			p.report(s, diag.MacroWarning, "%s has no keyword %s; the operand is taken as positional", macro.name, a.keyword)
		}
		call.list = append(call.list, a.text)
	}
	call.parameters[macro.label] = s.Label
	for i, name := range macro.positional {
		call.parameters[name] = operand.At(call.list, i+1)
	}
}
