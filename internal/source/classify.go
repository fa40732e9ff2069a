package source

import (
	"iter"
	"path/filepath"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/isa"
)

// hintOf is the kind that a file's extension suggests, or else Other.
func hintOf(path string) Kind {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".asm", ".mlc", ".hlasm", ".alc", ".bal", ".s370", ".assemble", ".asmpgm":
		return Program
	case ".cpy", ".copy", ".inc", ".mac", ".macro", ".asmmac":
		return Copybook
	default:
		return Other
	}
}

// census counts what the statements of a text are.
type census struct {
	definitions int // of macros
	statements  int // in open code
	plausible   int // those that only assembler source is likely to have
	code        int // instructions, and calls of the commonest macros
	sections    int // control sections begun
	ended       bool
	cobol       bool
}

// openCode yields the statements outside macro definitions, and the MACRO that begins each of those.
func openCode(statements []card.Statement) iter.Seq2[int, *card.Statement] {
	return func(yield func(int, *card.Statement) bool) {
		depth := 0
		for i := range statements {
			s := &statements[i]
			if s.Kind == card.Plain && depth == 0 && !yield(i, s) {
				return
			}
			depth = depthAfter(s.Operation, depth)
		}
	}
}

// depthAfter is how many macro definitions are open after an operation.
func depthAfter(operation string, depth int) int {
	switch operation {
	case "MACRO":
		return depth + 1
	case "MEND":
		return max(depth-1, 0)
	default:
		return depth
	}
}

func takeCensus(statements []card.Statement) census {
	var c census
	for i, s := range openCode(statements) {
		if s.Operation == "MACRO" && s.Label == "" && hasEnd(statements[i:]) {
			c.definitions++
			continue
		}
		c.statements++
		c.cobol = c.cobol || strings.HasPrefix(s.Operation, "PROGRAM-ID.")
		if s.Label == "" || card.IsSymbol(strings.TrimLeft(s.Label, "&.")) {
			c.count(s)
		}
	}
	return c
}

func hasEnd(definition []card.Statement) bool {
	for i := range definition {
		if definition[i].Operation == "MEND" {
			return true
		}
	}
	return false
}

func (c *census) count(s *card.Statement) {
	switch s.Operation {
	case "END":
		c.ended = true
		return
	case "CSECT", "RSECT":
		c.sections++
	case "START":
		if s.Label == "" || strings.Trim(s.Operands, ",0123456789X'") != "" {
			return
		}
		c.sections++
	case "DSECT", "EQU", "LTORG", "ORG", "AIF", "ANOP", "SETA", "SETB", "SETC", "GBLA", "GBLB", "GBLC":
	case "DC", "DS", "COPY":
		if s.Operands == "" || strings.HasSuffix(s.Operands, ".") {
			return
		}
	default:
		if !isCode(s) {
			return
		}
		c.code++
	}
	c.plausible++
}

// isCode tells an instruction from a line of prose or of another language that begins with the same word.
func isCode(s *card.Statement) bool {
	switch s.Operation {
	case "WTO", "SAVE", "OPEN", "CLOSE", "GETMAIN", "XPRNT", "RETURN":
		return strings.ContainsAny(s.Operands, "',")
	case "USING":
		return strings.Contains(s.Operands, ",")
	}
	mnemonic, found := isa.Lookup(s.Operation)
	if !found || strings.HasSuffix(s.Operands, ",") {
		return false
	}
	return mnemonic.Extended && s.Operands != "" || strings.Contains(s.Operands, ",")
}

// kind decides what a text is. Code with neither a control section nor END is
// a fragment of a program, unless its name says that it is a member.
func (c census) kind(hint Kind) Kind {
	const wholeShare, partShare = 10, 4 // one statement in so many must be plausible
	whole := c.ended && (c.plausible > 0 && c.plausible*wholeShare >= c.statements || c.definitions > 0)
	switch {
	case c.cobol:
		return Other
	case c.statements+c.definitions == 0 && hint == Program:
		return Empty
	case whole && (c.sections+c.code > 0 || hint == Program || c.statements > c.plausible+1):
		return Program
	case c.definitions > 0 && c.sections+c.code == 0:
		return Macro
	case c.plausible == 0 || c.plausible*partShare < c.statements:
		if hint == Program {
			return Program
		}
		return Other
	case hint == Copybook || c.sections+c.code == 0 && (hint != Program || c.plausible == c.statements || !c.ended && c.plausible*2 > c.statements):
		return Copybook
	default:
		return Program
	}
}

// firstEnd is the index after the END that closes the first assembly, or the
// number of statements. An END that conditional assembly may jump over closes none.
func firstEnd(statements []card.Statement) int {
	ahead, passed := map[string]bool{}, map[string]bool{}
	for i, s := range openCode(statements) {
		if strings.HasPrefix(s.Label, ".") {
			name := strings.ToUpper(s.Label)
			passed[name] = true
			delete(ahead, name)
		}
		switch s.Operation {
		case "AIF", "AGO":
			if dot := strings.LastIndexByte(s.Operands, '.'); dot >= 0 && !passed[strings.ToUpper(s.Operands[dot:])] {
				ahead[strings.ToUpper(s.Operands[dot:])] = true
			}
		case "END":
			if len(ahead) == 0 {
				return i + 1
			}
		}
	}
	return len(statements)
}
