package expr

import (
	"fmt"
	"strconv"
	"strings"

	"reasmgen/internal/asm"
	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
)

func (p *parser) term() (sum, error) {
	term, err := p.anyTerm()
	if err != nil {
		return sum{}, err
	}
	if p.terms++; p.terms == 1 {
		p.result.Length = term.Length
	}
	if term.Symbol != nil {
		p.result.Symbols = append(p.result.Symbols, term.Symbol)
	}
	value := sumOf(term.Value)
	return value, p.narrow(&value)
}

func number(value int) Term { return Term{Value: asm.Value{Offset: value}, Length: 1} }

func (p *parser) anyTerm() (Term, error) {
	end := card.SymbolEnd(p.text, p.at)
	word := p.text[p.at:end]
	switch {
	case word != "" && !card.IsSymbolStart(word[0]):
		p.at = end
		return p.digits(word, 10)
	case word == "" || end == len(p.text) || p.text[end] != '\'':
		return p.reference(true)
	case len(word) == 1 && card.IsAttributeQuote(p.text, end):
		p.at = end + 1
		return p.attribute(word[0] &^ 0x20)
	default:
		p.at = end
		return p.selfDefining(strings.ToUpper(word))
	}
}

// reference reads a term that has attributes.
func (p *parser) reference(forValue bool) (Term, error) {
	switch c := p.peek(); {
	case c == '*':
		p.at++
		return p.scope.Counter()
	case c == '=':
		term, size, err := p.scope.Literal(p.text[p.at:])
		p.at += size
		return term, err
	case !card.IsSymbolStart(c):
		return Term{}, p.unexpected()
	}
	name := p.name()
	if p.peek() == '.' && p.at+1 < len(p.text) && card.IsSymbolStart(p.text[p.at+1]) {
		if forValue && p.result.Qualifier == "" {
			p.result.Qualifier = name
		}
		p.at++
		name = p.name()
	}
	return p.scope.Symbol(name)
}

func (p *parser) name() string {
	start := p.at
	p.at = card.SymbolEnd(p.text, start)
	return strings.ToUpper(p.text[start:p.at])
}

func (p *parser) attribute(letter byte) (Term, error) {
	term, err := p.reference(false)
	switch letter {
	case 'L':
		return number(term.Length), err
	case 'S':
		return number(term.Scale), err
	case 'I':
		return number(term.Integer), err
	case 'T':
		return number(int(p.scope.Page().ToEBCDIC[term.Type])), err
	default:
		return Term{}, fmt.Errorf("the attribute %c' belongs to conditional assembly", letter)
	}
}

func (p *parser) selfDefining(kind string) (Term, error) {
	end := card.StringEnd(p.text, p.at)
	if end < 0 {
		return Term{}, fmt.Errorf("%s lacks a closing apostrophe", p.text)
	}
	body := p.text[p.at+1 : end-1]
	p.at = end
	switch kind {
	case "X":
		return p.digits(strings.ReplaceAll(body, " ", ""), 16)
	case "B":
		return p.digits(strings.ReplaceAll(body, " ", ""), 2)
	case "C", "CE", "CA", "CU":
		p.result.Character = len(kind) == 1 || kind[1] == 'E'
		return p.characters(kind[len(kind)-1], body)
	default:
		return Term{}, fmt.Errorf("%s'%s' is not a self-defining term; a literal begins with =", kind, body)
	}
}

func (p *parser) bits() int {
	if p.wide {
		return 64
	}
	return 32
}

func (p *parser) digits(text string, base int) (Term, error) {
	value, err := strconv.ParseUint(text, base, p.bits())
	if err != nil {
		return Term{}, fmt.Errorf("'%s' is not a number of base %d that fits in %d bits", text, base, p.bits())
	}
	return number(int(value)), nil
}

func (p *parser) characters(extension byte, body string) (Term, error) {
	encoded, err := Characters(Unquote(body), extension, p.scope.Page())
	if err != nil {
		return Term{}, err
	}
	if len(encoded) == 0 || len(encoded) > p.bits()/8 {
		return Term{}, fmt.Errorf("the term C'%s' must have 1 to %d characters", body, p.bits()/8)
	}
	value := 0
	for _, b := range encoded {
		value = value<<8 | int(b)
	}
	return number(value), nil
}

// Unquote makes single the doubled apostrophes and ampersands of a string's body.
func Unquote(body string) string {
	return strings.ReplaceAll(strings.ReplaceAll(body, "''", "'"), "&&", "&")
}

// Characters encodes text: in ASCII for the type extension A, in UTF-16 for U, else in EBCDIC.
func Characters(text string, extension byte, page *codepage.Page) ([]byte, error) {
	encoded := make([]byte, 0, len(text))
	for _, r := range text {
		code, found := page.Encode(r)
		switch {
		case !found:
			return nil, fmt.Errorf("code page %s has no character %q", page.Name, r)
		case extension == 'A':
			encoded = append(encoded, page.ToHost[code])
		case extension == 'U':
			encoded = append(encoded, byte(r>>8), byte(r))
		default:
			encoded = append(encoded, code)
		}
	}
	return encoded, nil
}
