package assembler

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"
	"strings"

	"reasmgen/hlasm/internal/constant"
	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
)

const (
	lastRegister  = 15
	maxEquateDeep = 1000 // equates that wait for one another
)

type symbol struct {
	asm.Symbol
	scale, integer int
	definer        *item // nil for a register name that was taken as defined

	// An equate is evaluated when it is first needed in a pass.
	pass       int
	evaluating bool
	fault      error
}

func (s *symbol) term() expr.Term {
	return expr.Term{Value: s.Value, Length: s.Length, Scale: s.scale, Integer: s.integer, Type: s.Type, Symbol: &s.Symbol}
}

func (s *symbol) attributes(valued bool) card.Attributes {
	attributes := card.Attributes{Type: s.Type, Length: s.Length, Scale: s.scale, Integer: s.integer}
	if valued && s.Value.Section == nil {
		attributes.Value, attributes.Absolute = int32(s.Value.Offset), true
	}
	return attributes
}

// describe gives a symbol the attributes of the data that it names.
func (s *symbol) describe(data *shape) {
	s.Type, s.Length = data.TypeAttribute(), bytesOf(data.bitsOf(data.firstValue()))
	s.scale, s.integer = data.Precision(s.Length, data.modifiers.Scale)
}

// labelOf is a statement's label in upper case. A sequence symbol is none.
func labelOf(it *item) string {
	if strings.HasPrefix(it.source.Label, ".") {
		return ""
	}
	return strings.ToUpper(it.source.Label)
}

func (a *Assembler) defineLabel(it *item) {
	name := labelOf(it)
	if name == "" {
		return
	}
	// checkEquate compares two equates; and the name on a missing macro need not be a definition.
	if earlier := a.symbols[name]; earlier.stands() && (it.action == &equateAction || it.action == &unknownAction) {
		return
	}
	var err error
	if it.symbol, err = a.define(it, name); err != nil {
		a.report(it, err)
		return
	}
	it.Label = &it.symbol.Symbol
}

func (a *Assembler) define(it *item, name string) (*symbol, error) {
	if !card.IsSymbol(name) {
		return nil, fmt.Errorf("%s is not a valid symbol", name)
	}
	if earlier := a.symbols[name]; earlier.stands() {
		return nil, duplicate(earlier)
	} else if earlier != nil {
		earlier.definer.symbol, earlier.definer.Label = nil, nil
	}
	s := &symbol{definer: it, Symbol: asm.Symbol{
		Name: name, Length: 1, Type: 'U', Definition: &it.Statement, Generated: it.source.Generated,
	}}
	a.symbols[name] = s
	return s, nil
}

// stands reports whether a symbol has a definition that no later one may replace.
func (s *symbol) stands() bool { return s != nil && s.definer.source.Kind != card.Failed }

func duplicate(earlier *symbol) error {
	return faultf(diag.DuplicateSymbol, "%s is already defined in line %d, and that definition stands",
		earlier.Name, earlier.definer.Place.Line).about(earlier.Name)
}

// lookup finds a symbol with its value settled, for the statement that uses it.
func (a *Assembler) lookup(user *item, name string) (*symbol, error) {
	s := a.symbols[name]
	if s == nil && a.pass > 1 {
		s = a.assumeRegister(user, name)
	}
	if s == nil {
		return nil, faultf(diag.UndefinedSymbol, "the symbol %s is not defined", name).about(name)
	}
	err := a.resolve(s)
	var fault *faultError
	if err == nil || errors.As(err, &fault) && fault.code != diag.BadStatement {
		return s, err // the first cause is the one to mend
	}
	return s, faultf(diag.UndefinedSymbol, "the symbol %s has no value, because of line %d", name, s.definer.Place.Line).about(name)
}

// assumeRegister defines R0 to R15 and REG0 to REG15, whose equates often sit in a missing member.
func (a *Assembler) assumeRegister(user *item, name string) *symbol {
	digits, found := strings.CutPrefix(name, "REG")
	if !found {
		digits, found = strings.CutPrefix(name, "R")
	}
	number, err := strconv.Atoi(digits)
	if !found || err != nil || number > lastRegister || strconv.Itoa(number) != digits {
		return nil
	}
	a.sayOnce(user, diag.AssumedRegister, name+" is not defined; it and names like it are taken as registers")
	s := &symbol{Symbol: asm.Symbol{Name: name, Value: asm.Value{Offset: number}, Length: 1, Type: 'U'}}
	a.symbols[name] = s
	return s
}

func (a *Assembler) prepareEquate(it *item) error {
	if labelOf(it) == "" {
		a.tolerate(it, "EQU has no name, and is ignored")
		it.action, it.Kind = &ignoredAction, asm.Directive
	}
	return a.mendOperands(it)
}

// resolve evaluates an equate, once in each pass.
func (a *Assembler) resolve(s *symbol) error {
	switch {
	case s.definer == nil || s.definer.Operation != "EQU" || s.definer.source.Kind != card.Plain:
		return nil
	case s.evaluating:
		return faultf(diag.CircularDefinition, "%s is defined in terms of itself", s.Name).about(s.Name)
	case s.pass == a.pass:
		return s.fault
	case a.scope.depth == maxEquateDeep:
		return faultf(diag.LimitExceeded, "more than %d equates wait for one another", maxEquateDeep)
	}
	user := a.scope.item
	s.evaluating = true
	a.scope.depth++
	s.fault = a.evaluateEquate(s)
	a.scope.depth--
	s.evaluating, a.scope.item = false, user
	if s.fault == nil || a.pass > 1 { // in the first pass, what is missing may yet come
		s.pass = a.pass
	}
	return s.fault
}

func (a *Assembler) evaluateEquate(s *symbol) error {
	it := s.definer
	var operands [3]string // those after the third say nothing of the value
	copy(operands[:], card.Split(it.operands))
	result, err := a.evaluate(it, operands[0])
	s.Value, s.Length = result.Value, max(result.Length, 1)
	var errLength, errType error
	if operands[1] != "" {
		s.Length, errLength = a.bounded(it, operands[1], "length", 0, constant.MaxLength)
	}
	if operands[2] != "" {
		var code int
		code, errType = a.bounded(it, operands[2], "type", 0, 0xFF)
		s.Type = a.module.Page.ToHost[byte(code)]
	}
	return cmp.Or(err, errLength, errType)
}

// checkEquate reports an equate that has no value, or that gives a defined name another.
func (a *Assembler) checkEquate(it *item) error {
	if it.symbol != nil {
		return a.resolve(it.symbol)
	}
	earlier := a.symbols[labelOf(it)]
	it.Kind = asm.Directive
	if earlier == nil {
		return nil // the name is invalid, and was reported
	}
	again := &symbol{definer: it}
	if a.resolve(earlier) != nil || a.resolve(again) != nil || again.Value != earlier.Value || again.Length != earlier.Length {
		return duplicate(earlier)
	}
	a.sayOnce(it, diag.RepeatedEquate, earlier.Name+" is equated again to the same value; such repeats are ignored")
	return nil
}

// scope is the meaning of terms in one statement.
type scope struct {
	*Assembler
	item  *item
	depth int // of equates being evaluated
}

func (s *scope) Page() *codepage.Page { return s.module.Page }

func (s *scope) Symbol(name string) (expr.Term, error) {
	found, err := s.lookup(s.item, name)
	if err != nil {
		return expr.Term{}, err
	}
	return found.term(), nil
}

func (s *scope) Counter() (expr.Term, error) {
	term := expr.Term{Value: s.item.Location, Length: 1, Type: 'U'}
	if s.item.Kind == asm.Instruction {
		term.Length, term.Type = s.item.Length, 'I'
	}
	if term.Value.Section == nil {
		return term, errors.New("* has no value outside a section")
	}
	return term, nil
}

func (a *Assembler) scopeOf(it *item) expr.Scope {
	a.scope.item = it
	return &a.scope
}

func (a *Assembler) evaluate(it *item, text string) (expr.Result, error) {
	return expr.Evaluate(text, a.scopeOf(it))
}

// absolute evaluates an expression that must be a number from low to high.
func (a *Assembler) absolute(it *item, text, what string, low, high int) (expr.Result, error) {
	result, err := a.evaluate(it, text)
	switch value := result.Value.Offset; {
	case err != nil:
		return expr.Result{}, err
	case result.Value.Section != nil:
		return expr.Result{}, fmt.Errorf("the %s %s is an address, not a number", what, text)
	case value < low || value > high:
		return expr.Result{}, fmt.Errorf("the %s is %d, not from %d to %d", what, value, low, high)
	}
	return result, nil
}

func (a *Assembler) bounded(it *item, text, what string, low, high int) (int, error) {
	result, err := a.absolute(it, text, what, low, high)
	return result.Value.Offset, err
}

// register evaluates a register's number, and gives the name that it was written with.
func (a *Assembler) register(it *item, text string) (int, *asm.Symbol, error) {
	result, err := a.absolute(it, text, "register", 0, lastRegister)
	if len(result.Symbols) == 1 && result.Symbols[0].Value == result.Value {
		return result.Value.Offset, result.Symbols[0], err
	}
	return result.Value.Offset, nil, err
}
