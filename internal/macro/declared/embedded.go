package declared

import (
	"regexp"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/prolog"
)

// takesAddress matches a CICS command up to an argument that is a register for an address.
var takesAddress = regexp.MustCompile(`(?i)^CICS\s+(ADDRESS\s|.*\sSET\s*$)`)

// embedded takes apart an EXEC command, as command(Words, Pieces). Words are
// in lower case. Pieces are the text, with the program's fields and numbers
// as at(Field), reg(Number, Name) and value(Number): in SQL after a colon, else in parentheses.
func (b *binder) embedded(command string) prolog.Term {
	var words, pieces []prolog.Term
	copied := 0
	for i := 0; i < len(command); {
		end, argument := b.token(command, i, len(words) > 0 && words[0] == prolog.Term(prolog.Atom("sql")))
		switch {
		case argument != nil:
			pieces = append(pieces, prolog.Atom(command[copied:i+1]), argument)
			copied = end
		case card.IsSymbolStart(command[i]):
			words = append(words, prolog.Atom(strings.ToLower(command[i:end])))
		}
		i = end
	}
	return prolog.New("command", prolog.List(words...), prolog.List(append(pieces, prolog.Atom(command[copied:]))...))
}

// token finds the end of the word, string or argument at command[i].
func (b *binder) token(command string, i int, isSQL bool) (end int, argument prolog.Term) {
	switch c := command[i]; {
	case card.IsSymbolPart(c):
		return card.SymbolEnd(command, i), nil
	case c == '\'':
		return max(card.StringEnd(command, i), i+1), nil
	case c == ':' && isSQL:
		if end = card.SymbolEnd(command, i+1); end > i+1 {
			return end, prolog.New("at", prolog.Atom(command[i+1:end]))
		}
	case c == '(' && !isSQL:
		if end = card.GroupEnd(command, i) - 1; end > i {
			return end, b.argument(strings.TrimSpace(command[i+1:end]), takesAddress.MatchString(command[:i]))
		}
	}
	return i + 1, nil
}

// argument is nil for what the command's own translator reads: a string, a numeral or a name that the module does not define.
func (b *binder) argument(text string, isRegister bool) prolog.Term {
	if strings.Trim(text, "0123456789") == "" && (!isRegister || text == "") {
		return nil
	}
	if _, known := b.module.Register(text); known && isRegister {
		if register, err := b.register("reg", text); err == nil {
			return register
		}
	}
	if _, isNumber := b.module.Number(text); isNumber && text[0] != '\'' {
		return prolog.New("value", prolog.Atom(text))
	}
	symbol := text[:card.SymbolEnd(text, 0)]
	if text[0] == '=' || strings.HasSuffix(text, ")") && symbol != "" || b.module.Defined(strings.ToUpper(symbol)) {
		return prolog.New("at", prolog.Atom(text))
	}
	return nil
}
