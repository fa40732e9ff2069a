package reference

import (
	"bytes"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
)

// editor changes the statements of one source file on their way to the macro processor.
type editor struct {
	edits    map[int][]bound // by line
	outcomes map[*entry]outcome
}

// outcome is what became of an edit. One that has none was tied to a statement that a macro generates.
type outcome struct{ refusal string }

func (e *entry) replaces() bool { return e.Suppress || e.Replace != nil || e.Text != nil }

func (e *entry) edits() bool { return e.replaces() || e.Insert != nil }

func newEditor(plans []*Plan) *editor {
	ed := &editor{edits: map[int][]bound{}, outcomes: map[*entry]outcome{}}
	for _, p := range plans {
		for _, b := range p.entries {
			if b.edits() {
				ed.edits[b.line()] = append(ed.edits[b.line()], b)
			}
		}
	}
	return ed
}

func (ed *editor) apply(source []card.Statement) []card.Statement {
	edited := make([]card.Statement, 0, len(source))
	for _, s := range source {
		var after []card.Statement
		for _, b := range ed.edits[s.Origin().Line] {
			if _, done := ed.outcomes[b.entry]; done || !b.isAt(&s) {
				continue
			}
			refusal := b.refusal(&s)
			if ed.outcomes[b.entry] = (outcome{refusal}); refusal != "" {
				continue
			}
			if after = append(after, b.insertion(&s)...); b.replaces() {
				s.Expansion, s.Resized = b.replacement(&s)
				s.Replaced = true
			}
		}
		edited = append(append(edited, s), after...)
	}
	return edited
}

// isAt tells the entry's statement from the others of its line, which come from a COPY member.
func (b bound) isAt(s *card.Statement) bool {
	tied := b.statements[0]
	return s.Member == tied.Member && (s.Member == "" || s.Text() == tied.Text && s.Remark == tied.Remark)
}

func (b bound) refusal(s *card.Statement) string {
	switch {
	case s.Kind != card.Plain:
		return "the statement is a COPY, or could not be read"
	case s.Operation == "END":
		return "nothing can follow END, or take its place"
	case !b.replaces():
		return ""
	case s.Replaced:
		return "an earlier entry has replaced the statement"
	case b.Replace == nil && card.IsDirective(s.Operation):
		return s.Operation + " generates no code"
	}
	return ""
}

func parsed(text lines) (statements []card.Statement) {
	for _, line := range text {
		if s := card.Parse(line); s.Kind == card.Plain {
			s.Cards = []string{line}
			statements = append(statements, s)
		}
	}
	return statements
}

// isCodeCard takes any macro call for code, and a COPY member for data.
func isCodeCard(s card.Statement) bool {
	return !card.IsDirective(s.Operation) && s.Operation != "COPY"
}

// insertion is what follows a statement. Code is set apart as an expansion, so that a branch such as *+8 across it is reported.
func (b bound) insertion(after *card.Statement) []card.Statement {
	inserted := parsed(b.Insert)
	if slices.ContainsFunc(inserted, isCodeCard) {
		inserted = []card.Statement{{Operation: "INSERT", Replaced: true, Resized: true, Expansion: inserted}}
	}
	for i := range inserted {
		inserted[i].Place, inserted[i].Member, inserted[i].Caller = after.Place, after.Member, after.Caller
	}
	return inserted
}

// replacement is what stands for a statement, under its label. What stands for an instruction has its length, if it can.
func (b bound) replacement(s *card.Statement) (statements []card.Statement, resized bool) {
	length := lengthOf(*s)
	switch {
	case b.Suppress:
		statements = slices.Repeat([]card.Statement{{Operation: "NOPR", Operands: "0"}}, max(length/2, 1))
	case b.Text != nil:
		statements = []card.Statement{{Operation: s.Operation, Operands: s.Operands, Service: b.service(length)}}
	default:
		statements = parsed(b.Replace)
		total := 0
		for _, replacing := range statements {
			if total += lengthOf(replacing); lengthOf(replacing) == 0 {
				length = 0
			}
		}
		resized = total != length
	}
	if len(statements) == 0 || statements[0].Label != "" && s.Label != "" && !strings.EqualFold(statements[0].Label, s.Label) {
		statements = slices.Insert(statements, 0, card.Statement{Operation: "DS", Operands: "0H"})
	}
	if s.Label != "" && !strings.HasPrefix(s.Label, ".") {
		statements[0].Label = s.Label
	}
	return statements, resized || length == 0
}

// lengthOf is 0 for anything but a machine instruction.
func lengthOf(s card.Statement) int {
	if mnemonic, found := isa.Lookup(s.Operation); found {
		return mnemonic.Format.Length()
	}
	return 0
}

var (
	placeholder = regexp.MustCompile(`\{[^{}' ]+\}`)
	register    = regexp.MustCompile(`^R([0-9]|1[0-5])$`)
)

// operands lists what given text reads or sets, each once.
func (e *entry) operands() (operands []string) {
	for _, operand := range slices.Concat(e.Reads, e.Sets) {
		if operand = strings.ToUpper(operand); !slices.Contains(operands, operand) {
			operands = append(operands, operand)
		}
	}
	return operands
}

// operandNumber counts from 1, and is 0 for a placeholder that names no operand.
func (e *entry) operandNumber(mark string) int {
	return slices.Index(e.operands(), strings.ToUpper(strings.Trim(mark, "{}"))) + 1
}

// service is given text in the form that a macro declaration gives it.
func (e *entry) service(length int) *card.Service {
	service := &card.Service{Request: asm.Request{Name: asm.Declared, Code: map[string][]string{}}, Length: length}
	for _, operand := range e.operands() {
		same := func(name string) bool { return strings.EqualFold(name, operand) }
		service.Request.Uses = append(service.Request.Uses, asm.Use{Reads: slices.ContainsFunc(e.Reads, same), Sets: slices.ContainsFunc(e.Sets, same)})
		service.Operands = append(service.Operands, register.ReplaceAllString(operand, "($1)"))
	}
	numbered := func(mark string) string { return fmt.Sprintf("{%d}", e.operandNumber(mark)) }
	for target, text := range e.Text {
		for _, line := range text {
			service.Request.Code[target] = append(service.Request.Code[target], placeholder.ReplaceAllStringFunc(line, numbered))
		}
	}
	return service
}

// report says in a module's LOG what was changed, and what could not be.
func (ed *editor) report(p *Plan, original *asm.Module) {
	moved := !bytes.Equal(p.Module.Image, original.Image)
	for _, b := range p.entries {
		result, met := ed.outcomes[b.entry]
		switch {
		case !b.edits():
		case !met:
			p.Log = append(p.Log, b.disproved("a macro or another entry generates this statement, so it cannot be changed; tie the entry to the call"))
		case result.refusal != "":
			p.Log = append(p.Log, b.disproved("%s", result.refusal))
		case b.replaces() || moved && b.takesStorage():
			p.Log = append(p.Log, b.note(diag.ReferenceChanged, "%s", b.change()))
		}
	}
}

// takesStorage reports whether inserted statements may do more than name what is there.
func (e *entry) takesStorage() bool {
	overlay := false
	return slices.ContainsFunc(parsed(e.Insert), func(s card.Statement) bool {
		if s.Operation == "ORG" || s.Operation == "DSECT" {
			overlay = s.Operation == "DSECT" || strings.Trim(s.Operands, ",") != ""
		}
		return isCodeCard(s) || s.Operation == "DC" || s.Operation == "COPY" || s.Operation == "DS" && !overlay
	})
}

func (e *entry) change() (what string) {
	switch {
	case e.Suppress:
		what = "the statement is suppressed"
	case e.Text != nil:
		what = "given text takes the place of the statement"
	case e.Replace != nil:
		what = "other statements take the place of this one"
	default:
		what = "inserted statements add code or storage here"
	}
	if e.Reason != "" {
		what += ": " + e.Reason
	}
	return what
}
