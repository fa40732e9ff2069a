package macro

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/macro/operand"
)

const (
	recordLength    = 80
	warningSeverity = 4
	errorSeverity   = 8
)

type interpreter func(*processor, *frame, *card.Statement) error

// conditional finds what interprets an instruction of the macro language, or nil.
func conditional(name string) interpreter {
	switch name {
	case "MACRO":
		return (*processor).define
	case "MEND", "MEXIT":
		return (*processor).exit
	case "LCLA", "LCLB", "LCLC", "GBLA", "GBLB", "GBLC":
		return (*processor).declare
	case "SETA", "SETB", "SETC":
		return (*processor).set
	case "AIF", "AIFB":
		return (*processor).branchIf
	case "AGO", "AGOB":
		return (*processor).branch
	case "ACTR":
		return (*processor).limitBranches
	case "MNOTE":
		return (*processor).note
	case "AREAD":
		return (*processor).readRecord
	case "AINSERT":
		return (*processor).insertRecord
	case "OPSYN":
		return (*processor).synonym
	case "COPY":
		return (*processor).copyLate
	case "SETAF", "SETCF":
		return (*processor).callExternal
	case "ANOP", "AEJECT", "ASPACE", "MHELP":
		return func(*processor, *frame, *card.Statement) error { return nil }
	}
	return nil
}

func (p *processor) exit(f *frame, s *card.Statement) error {
	if f.call == nil {
		return fmt.Errorf("%s stands outside a macro definition", s.Operation)
	}
	f.next = len(f.body.lines)
	return nil
}

func (p *processor) callExternal(_ *frame, s *card.Statement) error {
	return fmt.Errorf("%s calls a program at assembly time, which cannot be done here", s.Operation)
}

// kindOf gives the type that the last letter of SETx, LCLx or GBLx names.
func kindOf(operation string) kind { return kind(operation[len(operation)-1]) }

func (p *processor) declare(f *frame, s *card.Statement) error {
	for _, written := range card.Split(s.Operands) {
		if written == "" {
			continue
		}
		e := p.evaluator(f, "&"+strings.TrimPrefix(written, "&"))
		target := e.reference(true)
		if err := e.finish(); err != nil {
			return err
		}
		v := &variable{kind: kindOf(s.Operation), dimensioned: len(target.subscripts) > 0}
		if err := p.declareVariable(f.scope, target.name, v, s.Operation[0] == 'G'); err != nil {
			return err
		}
	}
	return nil
}

func (p *processor) set(f *frame, s *card.Statement) error {
	want := kindOf(s.Operation)
	e := p.evaluator(f, s.Operands)
	e.logical = want == binary
	var values []value
	for more := true; more; more = e.accept(',') {
		if e.peek() == ',' {
			values = append(values, value{})
		} else {
			values = append(values, e.convert(e.expression(), want))
		}
	}
	if err := e.finish(); err != nil {
		return err
	}
	return p.assign(f, s.Label, want, values)
}

// assign gives values to a SET symbol and the elements after it. A zero value is skipped.
func (p *processor) assign(f *frame, label string, want kind, values []value) error {
	e := p.evaluator(f, label)
	if e.peek() != '&' {
		return errors.New("the name field must hold a SET symbol")
	}
	target := e.reference(true)
	if err := e.finish(); err != nil {
		return err
	}
	v, err := f.settable(target, want)
	if err != nil {
		return err
	}
	index, err := v.index(target)
	if err != nil {
		return err
	}
	if len(values) > 1 && !v.dimensioned {
		return fmt.Errorf("&%s takes one value", target.name)
	}
	for i, each := range values {
		if each.kind != 0 {
			v.store(index+i, each)
		}
		p.work++
	}
	return nil
}

func (p *processor) branchIf(f *frame, s *card.Statement) error {
	e := p.evaluator(f, s.Operands)
	e.logical = true
	for more := true; more; more = e.accept(',') {
		holds := e.truth(e.parenthesised())
		if target := e.sequenceSymbol(); holds && e.err == nil {
			return f.jump(target)
		}
	}
	return e.finish()
}

func (p *processor) branch(f *frame, s *card.Statement) error {
	e := p.evaluator(f, s.Operands)
	choice := 1
	if e.peek() == '(' {
		choice = int(e.number(e.parenthesised()))
	}
	var targets []string
	for more := true; more; more = e.accept(',') {
		targets = append(targets, e.sequenceSymbol())
	}
	if err := e.finish(); err != nil || choice < 1 || choice > len(targets) {
		return err
	}
	return f.jump(targets[choice-1])
}

func (f *frame) jump(target string) error {
	line, found := f.body.targets[target]
	if !found {
		return fmt.Errorf("sequence symbol %s is not defined", target)
	}
	if f.branches++; f.branches <= f.maxBranches {
		f.next = line
		return nil
	}
	if f.call == nil {
		return newFault(diag.EndlessExpansion, wholeModule, "the open code never ends: it took more than %d branches (ACTR), the last to %s", f.maxBranches, target)
	}
	return newFault(diag.EndlessMacro, allMacros, "%s never ends: it took more than %d branches (ACTR), the last to %s", f.call.macro.name, f.maxBranches, target)
}

func (p *processor) limitBranches(f *frame, s *card.Statement) error {
	e := p.evaluator(f, s.Operands)
	limit := e.number(e.expression())
	if err := e.finish(); err != nil {
		return err
	}
	f.branches, f.maxBranches = 0, int(limit)
	return nil
}

func (p *processor) note(f *frame, s *card.Statement) error {
	if _, err := p.substituteFields(f, s); err != nil {
		return err
	}
	level, text, _ := strings.Cut(s.Operands, ",")
	if strings.HasPrefix(s.Operands, "'") {
		level, text = "*", s.Operands
	}
	if level == "*" {
		return nil
	}
	severity := 1
	if level != "" {
		e := p.evaluator(f, level)
		severity = int(e.number(e.expression()))
		if err := e.finish(); err != nil {
			return err
		}
	}
	p.severity, p.worstSeverity = max(p.severity, severity), max(p.worstSeverity, severity)
	code := diag.MacroNote
	switch {
	case severity >= errorSeverity:
		code = diag.MacroFault
		p.emitFailed(s)
	case severity >= warningSeverity:
		code = diag.MacroWarning
	}
	p.report(s, code, "MNOTE %d: %s", severity, operand.Undouble(dequote(text)))
	return nil
}

func (p *processor) readRecord(f *frame, s *card.Statement) error {
	if f.call == nil {
		return errors.New("AREAD stands outside a macro definition")
	}
	record := "00000000" // the clock stands at midnight
	if !strings.HasPrefix(strings.ToUpper(s.Operands), "CLOCK") {
		var found bool
		if record, found = p.nextRecord(); found {
			record += strings.Repeat(" ", max(recordLength-utf8.RuneCountInString(record), 0))
		}
	}
	return p.assign(f, s.Label, character, []value{text(record)})
}

// nextRecord takes a line from the open code.
func (p *processor) nextRecord() (string, bool) {
	queue := &p.inserted
	if len(p.inserted) == 0 {
		queue = &p.unread
	}
	for _, input := range slices.Backward(p.inputs) {
		for len(*queue) == 0 && input.next < len(input.body.lines) {
			*queue = input.body.lines[input.next].Cards
			input.next++
		}
	}
	if len(*queue) == 0 {
		return "", false
	}
	record := (*queue)[0]
	*queue = (*queue)[1:]
	return record, true
}

func (p *processor) insertRecord(f *frame, s *card.Statement) error {
	e := p.evaluator(f, s.Operands)
	record := strings.ReplaceAll(e.expression().String(), "&&", "&")
	e.expect(',')
	end := strings.ToUpper(e.symbol())
	switch err := e.finish(); {
	case err != nil:
		return err
	case end == "FRONT":
		p.inserted = slices.Insert(p.inserted, 0, record)
		return p.charge(len(p.inserted))
	case end == "BACK":
		p.inserted = append(p.inserted, record)
		return nil
	}
	return errors.New("the second operand of AINSERT must be FRONT or BACK")
}

// runInserted runs the records that a statement of the open code left with AINSERT.
func (p *processor) runInserted(s *card.Statement) error {
	m := &member{}
	m.lines, m.log = card.Read("AINSERT", strings.Join(p.inserted, "\n"))
	p.inserted = nil
	if err := p.checkDepth("AINSERT"); err != nil {
		return err
	}
	p.adopt(s, m, "")
	caller := callerOf(s)
	for i := range m.lines {
		m.lines[i].Caller = caller
	}
	return p.runInput(newBody(p.splice(m.lines)))
}
