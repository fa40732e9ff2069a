package macro

import (
	"regexp"
	"slices"
	"strings"

	"reasmgen/internal/card"
)

// cicsMembers are COPY members for which a declared macro of the same name stands in.
var cicsMembers = []string{"DFHAID", "DFHEIBLK"}

var (
	cicsConstant = regexp.MustCompile(`(?i)\b\d*[CX](?:L\d+)?'(?:[^']|'')*'|\b(DFHRESP|DFHVALUE)\((\w+)\)`)
	cicsCommand  = regexp.MustCompile(`(?i)^CICS\b`)
	cicsOptions  = regexp.MustCompile(`(?i)^\*ASM\s+(XOPTS|CICS)\b`)
)

// openStatements gives the indexes of the plain statements outside macro definitions, up to END.
func openStatements(source []card.Statement) []int {
	var open []int
	depth := 0
	for i, s := range source {
		switch {
		case s.Kind != card.Plain:
		case s.Operation == "MACRO":
			depth++
		case s.Operation == "MEND":
			depth = max(depth-1, 0)
		case depth == 0:
			if open = append(open, i); s.Operation == "END" {
				return open
			}
		}
	}
	return open
}

// withCICS does what the CICS translator does before an assembly: it gives a program that has
// commands its storage, its entry and its return, unless an option or the program itself says otherwise.
func (p *processor) withCICS(source []card.Statement) []card.Statement {
	if slices.ContainsFunc(source, func(s card.Statement) bool {
		return strings.Contains(s.Operands, "DFH") || strings.Contains(s.Operands, "dfh")
	}) {
		source = slices.Clone(source)
		for i := range source {
			source[i].Operands = cicsConstant.ReplaceAllStringFunc(source[i].Operands, p.cicsLiteral)
		}
	}
	open := openStatements(source)
	first := func(operations ...string) int {
		return slices.IndexFunc(open, func(i int) bool { return slices.Contains(operations, source[i].Operation) })
	}
	commands := slices.ContainsFunc(open, func(i int) bool { return source[i].Operation == "EXEC" && cicsCommand.MatchString(source[i].Operands) })
	if !commands && first("DFHEIENT") < 0 {
		return source
	}
	section, last := first("CSECT", "START", "RSECT"), open[len(open)-1]
	prologue := !hasCICSOption(source, "NOPROLOG") && (section >= 0 || first("DFHEIENT") >= 0)
	if source[last].Operation != "END" {
		last++
	}
	calls := map[int][]string{} // by the index of the statement that follows them
	if prologue && first("DFHEISTG") < 0 {
		calls[open[0]] = []string{"DFHEISTG"}
	}
	if prologue && first("DFHEIENT") < 0 {
		calls[open[section]+1] = []string{"DFHEIENT"}
	}
	if prologue && first("DFHEIEND") < 0 {
		calls[last] = append(calls[last], "DFHEIEND")
	}
	if final := lastCode(source, open); final >= 0 && prologue && !hasCICSOption(source, "NOEPILOG") {
		calls[final+1] = append([]string{"DFHEIRET"}, calls[final+1]...)
	}
	var result []card.Statement
	for i := range len(source) + 1 {
		for _, operation := range calls[i] {
			result = append(result, card.Statement{Operation: operation, Place: source[min(i, len(source)-1)].Place})
		}
		if i < len(source) {
			result = append(result, source[i])
		}
	}
	return result
}

// lastCode is the index of the statement before END, if control may run on from it.
func lastCode(source []card.Statement, open []int) int {
	if len(open) < 2 {
		return -1
	}
	at := open[len(open)-2]
	if name := source[at].Operation; name == "EXEC" || (operation{name: name}).isInstruction() && !card.IsDirective(name) {
		return at
	}
	return -1
}

func hasCICSOption(source []card.Statement, option string) bool {
	return slices.ContainsFunc(source, func(s card.Statement) bool {
		return cicsOptions.MatchString(s.Place.Text) && strings.Contains(strings.ToUpper(s.Place.Text), option)
	})
}

// cicsLiteral makes a literal of DFHRESP(name) or DFHVALUE(name), if the name is declared. A string stays as it is.
func (p *processor) cicsLiteral(written string) string {
	parts := cicsConstant.FindStringSubmatch(written)
	call := &card.Statement{Operation: strings.ToUpper(parts[1]), Operands: parts[2]}
	expansion, err := p.Declarations.Expand(call.Operation, call, surroundings{p})
	if err != nil || len(expansion.Statements) != 1 {
		return written
	}
	return "=" + expansion.Statements[0].Operands
}
