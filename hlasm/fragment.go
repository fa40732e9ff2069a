package hlasm

import (
	"fmt"
	"slices"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
)

// mostAssumed bounds the names that a fragment may leave undefined. More is no quotation, but a part of a program.
const mostAssumed = 8

// withAssumedFields assembles a fragment as if it declared the names that it only
// uses. Each keeps its entry in the LOG, since its length is a guess.
func withAssumedFields(module *asm.Module, source []card.Statement, assemble func([]card.Statement) *asm.Module) *asm.Module {
	if !isFragment(module) {
		return module
	}
	var assumed []diag.Entry
	declaring := func(operand func(name string) string) *asm.Module {
		added := []card.Statement{{Operation: "CSECT", Place: assumed[0].Place}}
		for _, entry := range assumed {
			field := card.Statement{Label: entry.Subject, Operation: "DS", Operands: operand(entry.Subject), Place: entry.Place}
			added = append(added, field)
		}
		return assemble(slices.Concat(source, added))
	}
	trial := module
	for slices.ContainsFunc(trial.Log, isFault) {
		first := trial.Log[slices.IndexFunc(trial.Log, isFault)]
		if first.Code != diag.UndefinedSymbol || len(assumed) == mostAssumed || trial.Symbols[first.Subject] != nil {
			return module
		}
		assumed = append(assumed, first)
		trial = declaring(func(string) string { return "CL1" })
	}
	if assumed == nil {
		return module
	}
	whole := declaring(func(name string) string { return shapeOf(trial, name) })
	if slices.ContainsFunc(whole.Log, isFault) {
		return module
	}
	for _, entry := range assumed {
		entry.Message += "; the fragment is translated as if it were DS " + shapeOf(trial, entry.Subject)
		whole.Log = append(whole.Log, entry)
	}
	return whole
}

func isFault(entry diag.Entry) bool {
	return entry.Code.Severity == diag.Manual || entry.Code.Severity == diag.Error
}

func isFragment(module *asm.Module) bool {
	return !slices.ContainsFunc(module.Statements, func(s *asm.Statement) bool {
		return slices.Contains([]string{"CSECT", "RSECT", "START", "END"}, s.Operation)
	})
}

// shapeOf is the operand of a DS that serves every use of a name: a label for a branch, else enough bytes.
func shapeOf(trial *asm.Module, name string) string {
	symbol, size := trial.Symbols[name], 1
	for _, s := range trial.Statements {
		for i, operand := range s.Operands {
			if len(operand.Symbols) == 0 || operand.Symbols[0] != symbol || s.Instruction == nil {
				continue
			}
			if strings.HasPrefix(s.Instruction.Name, "B") {
				return "0H"
			}
			size = max(size, operand.Target.Offset-symbol.Value.Offset+bytesUsed(s, i))
		}
	}
	return fmt.Sprintf("CL%d", size)
}

// bytesUsed guesses the length of an operand: as written, else that of the other operand, else the instruction's own.
func bytesUsed(s *asm.Statement, i int) int {
	const halfword, word, doubleword, printLine = 2, 4, 8, 133
	switch in := s.Instruction; {
	case s.Operands[i].Length > 1:
		return s.Operands[i].Length
	case in.Format == isa.SS || in.Format == isa.SSTwo:
		other := s.Operands[1-min(i, 1)]
		if other.Length <= 1 && len(other.Symbols) > 0 {
			return other.Symbols[0].Length
		}
		return max(other.Length, 1)
	case in.Format == isa.SI:
		return 1
	case in.Name == "LA":
		return printLine
	case in.Name == "CVB" || in.Name == "CVD":
		return doubleword
	case strings.HasSuffix(in.Name, "H"):
		return halfword
	}
	return word
}
