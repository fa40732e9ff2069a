package macro

import (
	"errors"
	"slices"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
	"reasmgen/internal/macro/declared"
	"reasmgen/internal/macro/structured"
)

// operation is what an operation code means at present.
type operation struct {
	name    string      // after OPSYN
	macro   *definition // if it is a macro defined in the source
	deleted bool        // OPSYN took away the instruction of this name
}

func (p *processor) resolve(name string) operation {
	if op, found := p.operations[name]; found {
		return op
	}
	return operation{name: name}
}

func (op operation) isInstruction() bool {
	if op.macro != nil || op.deleted {
		return false
	}
	_, found := isa.Lookup(op.name)
	return found || card.IsDirective(op.name)
}

func (p *processor) synonym(f *frame, s *card.Statement) error {
	if _, err := p.substituteFields(f, s); err != nil {
		return err
	}
	name, old := strings.ToUpper(s.Label), strings.ToUpper(strings.TrimSuffix(s.Operands, ","))
	switch {
	case name == "":
		return errors.New("OPSYN needs the new operation in its name field")
	case old == "":
		p.operations[name] = operation{name: name, deleted: true}
	default:
		p.operations[name] = p.resolve(old)
	}
	return nil
}

// generate handles a model statement: anything but conditional assembly.
func (p *processor) generate(f *frame, s *card.Statement, op operation) error {
	switch {
	case s.Replaced && s.Resized:
		return p.emitResized(f, s, slices.Clone(s.Expansion))
	case s.Replaced:
		return p.emitExpansion(f, s, slices.Clone(s.Expansion))
	case op.isInstruction() && !p.Declarations.Has(op.name):
		return p.generateInstruction(f, s, op.name)
	}
	arguments, err := p.substituteFields(f, s)
	if err != nil {
		return err
	}
	return p.callMacro(f, s, op, arguments)
}

func (p *processor) generateInstruction(f *frame, s *card.Statement, name string) error {
	s.Operation = name
	if strings.Contains(s.Label, "&") || strings.Contains(s.Operands, "&") {
		if _, err := p.substituteFields(f, s); err != nil {
			return err
		}
		s.Operands = strings.TrimLeft(s.Operands, " ")
		s.Operands = s.Operands[:card.OperandsEnd(s.Operands, false)]
	}
	p.emit(s)
	return nil
}

func (p *processor) callMacro(f *frame, s *card.Statement, op operation, arguments []argument) error {
	if err := p.checkDepth(s.Operation); err != nil {
		return err
	}
	if op.macro != nil {
		return p.invoke(f, s, op.macro, arguments)
	}
	expansion, err := p.Declarations.Expand(op.name, s, surroundings{p})
	if err == nil {
		return p.emitDeclared(f, s, expansion)
	}
	if _, broken := errors.AsType[*declared.RuleError](err); broken {
		return newFault(diag.BadDeclaration, thisMacro, "%v", err)
	}
	if s.Listed {
		return p.emitExpansion(f, s, slices.Clone(s.Expansion))
	}
	if macro := p.libraryMacro(s, op.name); macro != nil {
		return p.invoke(f, s, macro, arguments)
	}
	switch {
	case !errors.Is(err, declared.ErrUndeclared):
		p.reject(s, diag.MacroOperands, s.Operation+": "+err.Error(), "")
	case structured.IsMacro(op.name):
		return p.callStructured(f, s, op.name)
	case s.Operation == "":
		p.reject(s, diag.UnknownOperation, "the statement has a name and no operation", "")
	default:
		p.reject(s, diag.UnknownOperation, s.Operation+" is not an instruction, and no macro of that name is defined, declared or in the library", declared.Propose(s, surroundings{p}))
	}
	return nil
}

// reject reports a call that cannot be expanded. Whatever made the call goes on.
func (p *processor) reject(s *card.Statement, code *diag.Code, message, proposal string) {
	entry := s.Entry(code, "%s", message)
	entry.Subject, entry.Proposal = s.Operation, proposal
	p.record(entry)
	p.emitFailed(s)
}

func (p *processor) callStructured(f *frame, s *card.Statement, name string) error {
	if open := strings.IndexByte(s.Operands, '('); open >= 0 && card.GroupEnd(s.Operands+")", open) == len(s.Operands)+1 {
		p.report(s, diag.MacroWarning, "%s: a closing parenthesis is missing, and is supplied at the end", s.Operation)
		s.Operands += ")"
	}
	statements, err := p.blocks.Expand(name, s)
	if err != nil {
		p.report(s, diag.BadStructure, "%s: %v", s.Operation, err)
		statements = append(statements, card.Statement{Kind: card.Failed, Operation: s.Operation, Operands: s.Operands})
	}
	return p.emitExpansion(f, s, statements)
}

// emitExpansion emits a call and what a built-in or declared macro made of it,
// which may hold further calls.
func (p *processor) emitExpansion(f *frame, call *card.Statement, statements []card.Statement) error {
	p.emitCall(call)
	p.depth++
	defer func() { p.depth-- }()
	caller := callerOf(call)
	for i := range statements {
		s := &statements[i]
		s.Place, s.Member, s.Caller = call.Place, call.Operation, caller
		if err := p.charge(len(s.Operands)); err != nil {
			return err
		}
		op := p.resolve(s.Operation)
		if s.Kind != card.Plain || s.Service != nil || s.File != nil || (operation{name: s.Operation}).isInstruction() {
			p.emit(s)
		} else if err := p.callMacro(f, s, op, splitArguments(s.Operands)); err != nil {
			return err
		}
	}
	return nil
}
