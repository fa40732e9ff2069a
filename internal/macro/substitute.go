package macro

import (
	"errors"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

const maxField = 1 << 15 // bytes after substitution

// substitute replaces the variable symbols in a field.
func (p *processor) substitute(f *frame, field string) (string, error) {
	if !strings.Contains(field, "&") {
		return field, nil
	}
	e := p.evaluator(f, field)
	var result strings.Builder
	for e.pos < len(field) {
		e.copyNext(&result)
	}
	return result.String(), e.err
}

// substituteFields replaces the variable symbols in a statement's name and
// operands. These are told apart first, so a comma in a value divides nothing.
func (p *processor) substituteFields(f *frame, s *card.Statement) ([]argument, error) {
	label, err := p.substitute(f, s.Label)
	if err != nil {
		return nil, err
	}
	s.Label = strings.TrimSpace(label)
	operands := card.Split(s.Operands)
	arguments := make([]argument, len(operands))
	for i, model := range operands {
		if operands[i], err = p.substituteOperand(f, s, model); err != nil {
			return nil, err
		}
		arguments[i] = argument{text: operands[i]}
		if strings.Contains(model, "=") {
			arguments[i] = newArgument(operands[i])
		}
	}
	s.Operands = strings.Join(operands, ",")
	return arguments, nil
}

// substituteOperand forgives a lone ampersand in a string of the open code, as in C'R&D'.
func (p *processor) substituteOperand(f *frame, s *card.Statement, model string) (string, error) {
	operand, err := p.substitute(f, model)
	if _, undefined := errors.AsType[undefinedVariable](err); undefined && f.call == nil && strings.HasSuffix(model, "'") {
		p.report(s, diag.MacroWarning, "%v; the string is kept as written", err)
		return model, nil
	}
	return operand, err
}

// copyNext moves one byte, a doubled ampersand or the value of a variable symbol to result.
func (e *evaluator) copyNext(result *strings.Builder) {
	rest := e.text[e.pos:]
	switch {
	case strings.HasPrefix(rest, "&&"):
		result.WriteString("&&")
		e.pos += 2
	case len(rest) > 1 && rest[0] == '&' && (card.IsSymbolStart(rest[1]) || rest[1] == '('):
		result.WriteString(e.variable().String())
		e.acceptAdjacent('.')
		if result.Len() > maxField {
			e.fail("substitution gives more than %d characters", maxField)
		}
	default:
		result.WriteByte(rest[0])
		e.pos++
	}
}

// variable reads a variable symbol and gives its value.
func (e *evaluator) variable() value {
	r := e.reference(false)
	if e.err != nil {
		return value{}
	}
	v, err := e.p.valueOf(e.frame, r)
	e.check(err)
	e.check(e.p.charge(len(v.text)))
	return v
}

// reference reads a variable symbol, from its ampersand on. A target may be new, so any parenthesis is its subscript.
func (e *evaluator) reference(target bool) reference {
	defer e.descend()()
	e.expect('&')
	var name string
	if e.acceptAdjacent('(') {
		name = e.createdName()
	} else {
		name = e.variableName()
	}
	if !card.IsSymbol(name) {
		e.fail("&%s is not a variable symbol", name)
	}
	r := reference{name: strings.ToUpper(name)}
	if (target || e.frame.takesSubscript(r.name)) && e.acceptAdjacent('(') {
		for more := true; more; more = e.accept(',') {
			r.subscripts = append(r.subscripts, int(e.arithmeticExpression()))
		}
		e.expect(')')
	}
	return r
}

// variableName reads a name. Older assemblers ended one at an underscore, as in &SYSDATE_&SYSTIME.
func (e *evaluator) variableName() string {
	name := e.symbol()
	if system, rest, found := strings.Cut(name, "_"); found && assumedVariables[strings.ToUpper(system)] != "" {
		e.pos -= len(rest) + 1
		return system
	}
	return name
}

// createdName reads the rest of a created SET symbol, &(…).
func (e *evaluator) createdName() string {
	var name strings.Builder
	for e.pos < len(e.text) && e.text[e.pos] != ')' {
		e.copyNext(&name)
	}
	e.expect(')')
	return name.String()
}

func (e *evaluator) sequenceSymbol() string {
	e.expect('.')
	return "." + strings.ToUpper(e.symbol())
}
