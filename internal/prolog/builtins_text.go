package prolog

import (
	"strings"
	"unicode/utf8"
)

// textBuiltins convert between atoms, numbers and lists of characters.
func textBuiltins() map[indicator]builtin {
	return map[indicator]builtin{
		{"atom_codes", 2}:         conversion(Codes, atomOf),
		{"atom_chars", 2}:         conversion(chars, atomOf),
		{"number_codes", 2}:       conversion(Codes, mustParseNumber),
		{"number_chars", 2}:       conversion(chars, mustParseNumber),
		{"atom_length", 2}:        textFunction(func(s string) Term { return Int(utf8.RuneCountInString(s)) }),
		{"upcase_atom", 2}:        textFunction(func(s string) Term { return Atom(strings.ToUpper(s)) }),
		{"downcase_atom", 2}:      textFunction(func(s string) Term { return Atom(strings.ToLower(s)) }),
		{"char_code", 2}:          charCode,
		{"atom_number", 2}:        atomNumber,
		{"term_to_atom", 2}:       termToAtom,
		{"atomic_list_concat", 2}: func(m *Machine, args []Term) bool { return m.unifyText(args[1], join(args[0], "")) },
		{"atomic_list_concat", 3}: joinOrSplit,
		{"$sub_atoms", 6}:         subAtoms,
	}
}

func atomOf(text string) Term { return Atom(text) }

// unifyText binds t to an atom, or compares its text if it has one.
func (m *Machine) unifyText(t Term, text string) bool {
	if given, ok := atomicText(t); ok {
		return given == text
	}
	return m.unify(t, Atom(text))
}

// conversion relates an atomic term to a list, in either direction.
func conversion(toList, fromText func(string) Term) builtin {
	return func(m *Machine, args []Term) bool {
		if isVar(args[0]) {
			return m.unify(args[0], fromText(mustText(args[1])))
		}
		return m.unify(args[1], toList(mustAtomic(args[0])))
	}
}

func textFunction(function func(string) Term) builtin {
	return func(m *Machine, args []Term) bool { return m.unify(args[1], function(mustAtomic(args[0]))) }
}

func charCode(m *Machine, args []Term) bool {
	if isVar(args[0]) {
		r, ok := character(Int(mustInt(args[1])))
		if !ok {
			panic(isoError("representation_error", Atom("character_code")))
		}
		return m.unify(args[0], Atom(r))
	}
	r, ok := character(mustAtom(args[0]))
	if !ok {
		panic(typeError("character", args[0]))
	}
	return m.unify(args[1], Int(r))
}

// parseNumber returns nil unless the whole text is a number.
func parseNumber(text string) (n Term) {
	l, sign := lexer{text: text}, ""
	if c := l.peek(0); c == '-' || c == '+' {
		l.offset, sign = 1, text[:1]
	}
	if !isDigit(l.peek(0)) || attempt(func() { n = l.number(sign) }) != nil || l.offset < len(text) {
		return nil
	}
	return n
}

func mustParseNumber(text string) Term {
	n := parseNumber(strings.TrimLeft(text, " \t\n"))
	if n == nil {
		panic(isoError("syntax_error", Atom("illegal_number")))
	}
	return n
}

func atomNumber(m *Machine, args []Term) bool {
	if isVar(args[0]) {
		return m.unify(args[0], Atom(mustAtomic(args[1])))
	}
	n := parseNumber(string(mustAtom(args[0])))
	return n != nil && m.unify(args[1], n)
}

func termToAtom(m *Machine, args []Term) bool {
	if isVar(args[1]) {
		return m.unify(args[1], Atom(Format(args[0])))
	}
	t, _ := newReader(Source{"term_to_atom", mustAtomic(args[1]) + "\n."}, m.ops).clause()
	return m.unify(args[0], m.copyTerm(t))
}

func join(list Term, separator string) string {
	var text strings.Builder
	for i, item := range mustList(list) {
		if i > 0 {
			text.WriteString(separator)
		}
		text.WriteString(mustAtomic(item))
		checkSize(text.Len())
	}
	return text.String()
}

func joinOrSplit(m *Machine, args []Term) bool {
	separator := mustAtomic(args[1])
	if isVar(args[2]) || separator == "" || len(variables(args[0])) == 0 {
		return m.unifyText(args[2], join(args[0], separator))
	}
	var parts []Term
	for part := range strings.SplitSeq(mustAtomic(args[2]), separator) {
		parts = append(parts, Atom(part))
	}
	return m.unify(args[0], List(parts...))
}

// subAtoms lists s(Before, Length, After, Part) for each answer to sub_atom/5.
func subAtoms(m *Machine, args []Term) bool {
	whole := []rune(mustAtomic(args[0]))
	before, length, after, part := args[1], args[2], args[3], args[4]
	var wanted string
	if !isVar(part) {
		wanted = mustAtomic(part)
		length = Int(utf8.RuneCountInString(wanted))
	}
	if isVar(before) && !isVar(length) && !isVar(after) {
		before = Int(len(whole) - mustInt(length) - mustInt(after))
	}
	var answers []Term
	for start, lastStart := span(before, len(whole)); start <= lastStart; start++ {
		room, size := len(whole)-start, length
		if isVar(length) && !isVar(after) {
			size = Int(room - mustInt(after))
		}
		for n, longest := span(size, room); n <= longest; n++ {
			if text := whole[start : start+n]; isVar(part) {
				answers = append(answers, New("s", Int(start), Int(n), Int(room-n), Atom(text)))
			} else if string(text) == wanted {
				answers = append(answers, New("s", Int(start), Int(n), Int(room-n), part))
			}
			checkSize(len(answers) * nestingCost)
		}
	}
	return m.unify(args[5], List(answers...))
}

// span gives the values from 0 to limit that t may take.
func span(t Term, limit int) (first, last int) {
	if isVar(t) {
		return 0, limit
	}
	n := mustInt(t)
	return max(n, 0), min(n, limit)
}
