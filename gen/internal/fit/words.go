package fit

import (
	"fmt"
	"strings"

	"reasmgen/internal/meta"
	"reasmgen/internal/prolog"
)

// word is text that stays on one line, unless it is a literal that no line can hold.
type word struct {
	text    string
	glued   bool // no blank comes before it
	column  int  // where it would like to start; 0 for anywhere
	nesting int  // how many lists hold both it and the word before: lines break where this is least
	literal *literal
}

// literal is a string, in the units between which it may be cut.
type literal struct {
	open, close string
	units       []string
}

// speller turns tokens into words.
type speller struct {
	*page
	words   []word
	next    word // what the tokens so far say of the word to come
	nesting int
	spaced  bool // the last token was given text that ends in a blank
}

func (p *page) words(tokens prolog.Term) []word {
	const usual = 6
	s := speller{page: p, words: make([]word, 0, usual)}
	s.token(tokens)
	return s.words
}

func (s *speller) say(text string, l *literal) {
	if text == "" {
		return
	}
	s.next.text, s.next.literal = text, l
	s.words = append(s.words, s.next)
	s.next, s.spaced = word{nesting: s.nesting}, false
}

// listCell is the name of a list's first cell.
var listCell, _ = prolog.Functor(prolog.List(prolog.Nil))

// group spells a list where it lies, for most tokens are in short ones.
func (s *speller) group(list prolog.Term) {
	s.nesting++
	for rest := list; rest != prolog.Term(prolog.Nil); {
		name, args := prolog.Functor(rest)
		if name != listCell || len(args) != 2 {
			panic(malformed{"a list", list})
		}
		s.token(args[0])
		rest = args[1]
	}
	s.nesting--
	s.next.nesting = min(s.next.nesting, s.nesting)
}

func (s *speller) token(token prolog.Term) {
	compound, isCompound := token.(*prolog.Compound)
	if token == prolog.Term(prolog.Nil) || isCompound && string(compound.Name) == listCell {
		s.group(token)
		return
	}
	if !isCompound {
		s.say(mustText(token), nil)
		return
	}
	switch args := compound.Args; (shape{string(compound.Name), len(args)}) {
	case shape{"glue", 1}:
		s.next.glued = true
		s.token(args[0])
	case shape{"lead", 1}:
		s.token(args[0])
		s.next.glued = true
	case shape{"join", 1}:
		s.say(s.joined(args[0]), nil)
	case shape{"tab", 1}:
		s.next.column = mustInt(args[0])
	case shape{"quoted", 1}:
		s.quoted(mustText(args[0]))
	case shape{"hex", 1}:
		s.hex(mustList(args[0]))
	case shape{"given", 1}:
		s.given(mustText(args[0]))
	case shape{"made", 2}:
		s.say(s.table.Made(meta.Name{Stem: s.joined(args[0]), Suffix: s.joined(args[1])}), nil)
	case shape{"residue", 1}:
		s.say(s.table.Made(meta.Name{Suffix: s.joined(args[0]), Residual: true}), nil)
	default:
		panic(malformed{"a token", token})
	}
}

func (s *speller) joined(tokens prolog.Term) string {
	var text strings.Builder
	before, next, spaced := len(s.words), s.next, s.spaced
	s.token(tokens)
	for _, w := range s.words[before:] {
		text.WriteString(w.text)
	}
	s.words, s.next, s.spaced = s.words[:before], next, spaced
	return text.String()
}

func (s *speller) sayLiteral(l *literal) { s.say(l.open+strings.Join(l.units, "")+l.close, l) }

func (s *speller) quoted(text string) {
	quote := s.layout.Literal.Quote
	l := &literal{open: quote, close: quote}
	for _, unit := range strings.Split(printable(text), "") {
		if unit == quote {
			unit += quote
		}
		l.units = append(l.units, unit)
	}
	s.sayLiteral(l)
}

// hexPairs holds the two digits of each byte.
var hexPairs = func() (pairs string) {
	for b := range 256 {
		pairs += fmt.Sprintf("%02X", b)
	}
	return pairs
}()

func (s *speller) hex(bytes []prolog.Term) {
	l := &literal{open: s.layout.Literal.HexOpen, close: s.layout.Literal.HexClose}
	for _, b := range bytes {
		l.units = append(l.units, hexPairs[2*(mustInt(b)&0xff):][:2])
	}
	s.sayLiteral(l)
}

// given takes a site's own text, which may break at any blank outside a string.
func (s *speller) given(text string) {
	text = printable(text)
	if text == "" {
		return
	}
	s.next.glued = len(s.words) > 0 && !s.spaced && !strings.HasPrefix(text, " ")
	var quote rune
	fields := strings.FieldsFunc(text, func(c rune) bool {
		if quote == 0 && (c == '\'' || c == '"') {
			quote = c
		} else if c == quote {
			quote = 0
		}
		return c == ' ' && quote == 0
	})
	for _, field := range fields {
		s.say(field, nil)
	}
	s.spaced = strings.HasSuffix(text, " ")
	s.next.glued = len(s.words) > 0 && !s.spaced
}

// printable keeps text from starting a line of its own.
func printable(text string) string {
	return strings.Map(func(c rune) rune {
		if c < ' ' || c >= 0x7f && c < 0xa0 || c == '\u2028' || c == '\u2029' {
			return ' '
		}
		return c
	}, text)
}
