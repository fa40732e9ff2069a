package assembler

import (
	"errors"
	"fmt"
	"strings"

	"reasmgen/hlasm/internal/expr"
	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

// faultError is an error with a code of its own. Any other error is a diag.BadStatement.
type faultError struct {
	code    *diag.Code
	message string
	subject string
}

func (f *faultError) Error() string { return f.message }

func faultf(code *diag.Code, format string, args ...any) *faultError {
	return &faultError{code: code, message: fmt.Sprintf(format, args...)}
}

func (f *faultError) about(subject string) *faultError {
	f.subject = subject
	return f
}

// report puts a statement's fault in the LOG.
func (a *Assembler) report(it *item, err error) {
	fault := &faultError{code: diag.BadStatement}
	if !errors.As(err, &fault) && errors.Is(err, expr.ErrTooDeep) {
		fault.code = diag.LimitExceeded
	}
	entry := it.source.Entry(fault.code, "%v", err)
	entry.Subject = fault.subject
	if fault.code == diag.UndefinedSymbol && a.symbols[fault.subject] == nil {
		entry.Message += a.suggestion(fault.subject)
	}
	a.module.Log = append(a.module.Log, entry)
}

// tolerate notes a fault that has only one sensible meaning.
func (a *Assembler) tolerate(it *item, format string, args ...any) {
	a.report(it, faultf(diag.ToleratedSyntax, format, args...))
}

// sayOnce reports the first case of what would be said of many statements.
func (a *Assembler) sayOnce(it *item, code *diag.Code, message string) {
	if !a.said[code] {
		a.said[code] = true
		a.report(it, &faultError{code: code, message: message})
	}
}

// mendOperands drops parentheses that close nothing, and closes those left open at the end.
func (a *Assembler) mendOperands(it *item) error {
	if !strings.ContainsAny(it.operands, "()") {
		return nil
	}
	text, depth := it.operands, 0
	for i := range card.Unquoted(text) {
		switch {
		case text[i] == '(':
			depth++
		case text[i] == ')' && depth > 0:
			depth--
		case text[i] == ')':
			if strings.Trim(text[i:], ")") == "" {
				it.operands = text[:i]
				a.tolerate(it, "the closing parenthesis at the end closes nothing, and is ignored")
			}
			return nil
		}
	}
	// With a remark, a blank may have cut the operands short.
	if depth == 1 && !strings.Contains(it.Remark, ")") && card.IsSymbolPart(text[len(text)-1]) {
		it.operands += ")"
		a.tolerate(it, "a closing parenthesis is missing at the end, and is taken as written")
	}
	return nil
}

// suggestion names a symbol that differs from an undefined one by a slip of the hand.
func (a *Assembler) suggestion(name string) string {
	const maxSearches, shortest = 20, 4
	text, known := a.suggestions[name]
	if known || len(a.suggestions) == maxSearches || len(name) < shortest {
		return text
	}
	best := ""
	for candidate := range a.symbols {
		if oneSlipApart(name, candidate) && (best == "" || candidate < best) {
			best = candidate
		}
	}
	if best != "" {
		text = "; did you mean " + best + "?"
	}
	a.suggestions[name] = text
	return text
}

// oneSlipApart reports whether one character is added, dropped or changed, or two are swapped.
func oneSlipApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return len(a) <= 1 && len(b) <= 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
