package declared

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/macro/operand"
	"reasmgen/internal/prolog"
)

const proposal = `macro_declarations(%d).
macro(%v, [%s]).
expand(%[2]v, [%[4]s]) -->
    [ %% Name each register and field that the macro reads or sets, as reads(X) or sets(X).
%s      %% Give the code in place of manual: text(cobol, [['CALL ''SUB'' USING ', X]]), or asm(Op, [X, Y]).
      manual('the declaration is not filled in')
    ].
`

// Propose writes a declaration to fill in, with types guessed from one call.
func Propose(call *card.Statement, module Module) string {
	if !card.IsSymbol(call.Operation) {
		return ""
	}
	var specifications, variables []string
	var effects strings.Builder
	add := func(name, operator, text string) {
		variable, shape := fmt.Sprintf("Operand%d", len(variables)+1), guess(text, module)
		specifications = append(specifications, fmt.Sprint(name, operator, shape))
		variables = append(variables, variable)
		if shape == "register" || shape == "address" && text[0] != '(' {
			fmt.Fprintf(&effects, "      reads(%s),\n", variable)
		}
	}
	list := operand.Parse(call.Operands)
	for i, text := range list.Positional {
		add(fmt.Sprintf("operand%d", i+1), "-", text)
	}
	for _, name := range slices.Sorted(maps.Keys(list.Keywords)) {
		add(keywordAtom(name), "=", list.Keywords[name])
	}
	return fmt.Sprintf(proposal, version, prolog.Atom(strings.ToLower(call.Operation)),
		strings.Join(specifications, ", "), strings.Join(variables, ", "), effects.String())
}

// keywordAtom puts in parentheses a name that Prolog takes for an operator.
func keywordAtom(name string) string {
	atom := prolog.Atom(strings.ToLower(name)).String()
	if slices.Contains([]string{"is", "mod", "rem", "div", "xor", "table", "dynamic", "discontiguous", "multifile", "initialization"}, atom) {
		return "(" + atom + ")"
	}
	return atom
}

func guess(text string, module Module) string {
	inside, parenthesised := operand.Inside(text)
	register, isRegister := module.Register(inside)
	isRegister = isRegister && register >= 0 && register < registers
	_, isNumber := module.Number(text)
	switch {
	case text == "":
		return "optional(text)"
	case text[0] == '\'':
		return "string"
	case parenthesised && isRegister:
		return "address"
	case parenthesised:
		return "list(optional(text))"
	case isRegister && strings.HasPrefix(strings.ToUpper(text), "R"):
		return "register"
	case isNumber:
		return "value"
	case card.IsSymbol(text) && !module.Defined(strings.ToUpper(text)):
		return "word"
	}
	return "address"
}
