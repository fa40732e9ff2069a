package reference

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"gopkg.in/yaml.v3"

	"reasmgen/internal/asm"
	"reasmgen/internal/diag"
)

// Review gives the finished LOG: with the accepted entries as notes, and with the entries that would settle the others.
func (p *Plan) Review(log []diag.Entry) []diag.Entry {
	log = slices.Clone(log)
	for _, b := range p.entries {
		if b.Accept != "" {
			log = p.accept(b, log)
		}
	}
	var byLine map[int]*asm.Statement
	for i, logged := range log {
		if logged.Proposal != "" || logged.Place.File != p.Module.Source {
			continue
		}
		if byLine == nil {
			byLine = p.statementsByLine()
		}
		if s := byLine[logged.Place.Line]; s != nil {
			log[i].Proposal = p.propose(logged, s)
		}
	}
	return log
}

// accept turns into notes the entries of one code: at the statement, or else in all of the module.
func (p *Plan) accept(b bound, log []diag.Entry) []diag.Entry {
	code, _ := diag.Lookup(b.Accept)
	if code.Severity == diag.Manual || code.Severity == diag.Error {
		return append(log, b.disproved("%s cannot be accepted, since the translation stops there; suppress the statement, replace it or give text for it", code.ID))
	}
	found := false
	for i := range log {
		logged := &log[i]
		if logged.Code == code && (!b.tied() || logged.Place.File == p.Module.Source && logged.Place.Line == b.line()) {
			logged.Code, logged.Message = diag.Accepted, fmt.Sprintf("%s (%s) is accepted: %s", logged.Message, code.ID, b.Reason)
			logged.Proposal, found = "", true
		}
	}
	if !found {
		log = append(log, b.unmatched("the LOG has no %s to accept there", code.ID))
	}
	return log
}

func (p *Plan) statementsByLine() map[int]*asm.Statement {
	byLine := map[int]*asm.Statement{}
	for _, s := range slices.Backward(p.Module.Statements) {
		if s.Kind != asm.Comment && !s.Literal {
			byLine[s.Place.Line] = s
		}
	}
	return byLine
}

const givenText = `  # or, with what it reads and sets:
  # text: {cobol: "CALL 'NAME' USING {FIELD}"}
  # sets: [FIELD]
`

// propose writes the entry that would settle a LOG entry, if there is one. Lines that begin with # show another way.
func (p *Plan) propose(logged diag.Entry, s *asm.Statement) string {
	var says string
	switch code := logged.Code; {
	case code == diag.RecordLengthGuessed:
		says = proposeLength(logged.Message)
	case code == diag.Unreachable:
		says = p.proposeEntry(s)
	case code.Severity == diag.Review && !strings.HasPrefix(code.ID, "reference-"):
		says = fmt.Sprintf("  accept: %s\n  reason: reviewed\n", code.ID)
	case s.Operation == "COPY" || s.Kind == asm.Data:
	case code == diag.UnknownBranch:
		says = p.proposeTargets()
	case code == diag.NotTranslated, code == diag.UnknownAddress, code == diag.ModifiedCode:
		says = "  suppress: true  # only if the program can do without it\n" + givenText
	}
	if says == "" {
		return ""
	}
	return p.tie(s) + says
}

// tie prefers what outlasts an edit of the source: a reference number, and then a label.
func (p *Plan) tie(s *asm.Statement) string {
	tie := "- module: " + scalar(p.name) + "\n"
	if found := mark.FindStringSubmatch(s.Remark); found != nil {
		if number, _ := strconv.Atoi(found[1]); number > 0 && number <= mostNumber && marksIn(p.Module)[number] != several {
			return tie + fmt.Sprintf("  number: %d\n", number)
		}
	}
	if label := labelOf(s); p.Module.Symbols[label] != nil {
		return tie + "  label: " + scalar(label) + "\n"
	}
	return tie + fmt.Sprintf("  line: %d\n  statement: %s\n", s.Place.Line, scalar(squeezed(s.Text)))
}

// scalar writes a user's text as one line of YAML.
func scalar(text string) string {
	if plain, err := yaml.Marshal(text); err == nil && strings.Count(string(plain), "\n") == 1 {
		return strings.TrimSuffix(string(plain), "\n")
	}
	return strconv.Quote(text)
}

// proposeLength repeats the length that the analysis took, which is the last number of its message.
func proposeLength(message string) string {
	for _, word := range slices.Backward(strings.Fields(message)) {
		if decimal.MatchString(word) {
			return "  record_length: " + word + "\n"
		}
	}
	return ""
}

// proposeEntry names an entry point after a label of the programmer's.
func (p *Plan) proposeEntry(s *asm.Statement) string {
	at := slices.Index(p.Module.Statements, s)
	for ; at >= 0 && (p.Module.Statements[at] == s || p.Module.Statements[at].Length == 0); at-- {
		if label := p.Module.Symbols[labelOf(p.Module.Statements[at])]; label != nil && p.codeAt(label.Value) && label.Name != p.Module.Name {
			return "  entry: " + scalar(label.Name) + "  # only if another module calls it\n"
		}
	}
	return ""
}

// proposeTargets lists the labels in the code whose addresses the module takes.
func (p *Plan) proposeTargets() string {
	taken := map[asm.Value]bool{}
	for _, relocation := range p.Module.Relocations {
		taken[relocation.Target] = true
	}
	for _, s := range p.Module.Statements {
		if slices.Contains([]string{"LA", "LAY", "LARL"}, s.Operation) && len(s.Operands) == 2 {
			taken[s.Operands[1].Target] = true
		}
	}
	var names []string
	for _, s := range p.Module.Statements {
		if label := s.Label; label != nil && !label.Generated && label.Name != p.Module.Name && taken[label.Value] && p.codeAt(label.Value) {
			taken[label.Value], names = false, append(names, scalar(label.Name))
		}
	}
	if names == nil {
		return "  targets: [PROGRAM]  # the name of the program that it calls\n"
	}
	return "  targets: [" + strings.Join(names, ", ") + "]  # the labels whose addresses are taken; another program's name will do too\n"
}
