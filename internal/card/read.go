package card

import (
	"strings"
	"unicode/utf8"

	"reasmgen/internal/diag"
)

const (
	maxCards      = 1000 // of one statement
	sequenceWidth = 8
)

// Read divides a file's text into statements. Every line belongs to exactly
// one of them. ICTL is obeyed and also passed on; *PROCESS is a comment.
func Read(path, text string) ([]Statement, []diag.Entry) {
	return ReadLines(path, Lines(text), 0)
}

// ReadLines is Read for the lines of a file from the index first on.
func ReadLines(path string, lines []string, first int) ([]Statement, []diag.Entry) {
	r := reader{path: path, lines: lines, next: first, columns: standardColumns}
	statements := make([]Statement, 0, len(lines)-first)
	for r.next < len(r.lines) {
		statements = append(statements, Statement{})
		r.read(&statements[len(statements)-1])
	}
	return statements, r.log
}

// Parse reads a statement from one line of any length, with no fixed columns.
func Parse(line string) Statement {
	var s Statement
	if !s.takeComment(line) {
		s.takeOperands(s.takeOperation(line))
	}
	return s
}

func (s *Statement) takeComment(field string) bool {
	switch {
	case strings.HasPrefix(field, "*"):
		s.Kind, s.Remark = Comment, trimRight(field[1:])
	case strings.HasPrefix(field, ".*"):
		s.Kind, s.Remark = MacroComment, trimRight(field[2:])
	case trimLeft(field) == "":
		s.Kind = Blank
	}
	return s.Kind != Plain
}

func (s *Statement) takeOperation(field string) (rest string) {
	s.Label, rest = word(field)
	s.Operation, rest = word(rest)
	s.Operation = strings.ToUpper(s.Operation)
	return rest
}

func (s *Statement) takeOperands(text string) {
	end := len(text)
	if s.Operation != "EXEC" {
		end = OperandsEnd(text, isConditional(s.Operation))
	}
	s.Operands, s.Remark = trimRight(text[:end]), trim(text[end:])
}

func (s *Statement) addRemark(text string) {
	if text = trim(text); text != "" && s.Remark != "" {
		s.Remark += " "
	}
	s.Remark += text
}

type reader struct {
	path    string
	lines   []string
	next    int
	columns columns
	command bool // the statement is an EXEC command, whose translator lets it go on in any column but the first
	log     []diag.Entry
}

func (r *reader) place(index int) diag.Place {
	return diag.Place{File: r.path, Line: index + 1, Text: trimRight(r.lines[index])}
}

// misplaced reports the line last taken.
func (r *reader) misplaced(format string, args ...any) {
	r.log = append(r.log, diag.MisplacedColumns.At(r.place(r.next-1), format, args...))
}

func (r *reader) read(s *Statement) {
	first := r.next
	s.Place = r.place(first)
	r.command = false
	field, continued := r.take()
	if field = r.shifted(field); s.takeComment(field) {
		r.continueComment(s, continued)
	} else {
		r.readFields(s, field, continued)
	}
	if s.Operation == "REPRO" && r.next < len(r.lines) {
		r.next++ // the next card is data for the linker
	}
	s.Cards = r.lines[first:r.next:r.next]
	if s.Operation == "ICTL" {
		r.setColumns(s)
	}
}

// shifted mends a comment, or the name of some data, that begins a few columns too far right.
func (r *reader) shifted(field string) string {
	const slip = 3
	indent := indentOf(field)
	if indent == 0 || indent == len(field) || indent > slip && field[indent] != '*' {
		return field
	}
	s := Parse(field[indent:])
	if s.Kind == Comment {
		return field[indent:]
	}
	data := s.Operation == "DC" || s.Operation == "DS" || s.Operation == "EQU" || s.Operation == "DCB" && strings.Contains(s.Operands, "=")
	if !data || !IsSymbol(s.Label) || s.Operands == "" {
		return field
	}
	r.misplaced("%s begins in column %d, and is read as the statement's name", s.Label, r.columns.begin+indent)
	return field[indent:]
}

func (r *reader) setColumns(s *Statement) {
	if c, valid := parseColumns(s.Operands); valid {
		r.columns = c
		return
	}
	r.misplaced("ICTL %s names no valid columns, and is ignored", s.Operands)
}

// take gives the statement field of the next line, and whether another card follows.
func (r *reader) take() (field string, continued bool) {
	line := r.lines[r.next]
	r.next++
	field, rest := r.columns.cut(line)
	if rest == "" || rest[0] == ' ' || r.columns.resume == 0 {
		return field, false
	}
	if r.continuationFollows(field) {
		return field, true
	}
	return r.overlong(field, rest), false
}

// nextIndent is the column in which the next line's text begins, or 0 at the end of the file.
func (r *reader) nextIndent() int {
	if r.next == len(r.lines) {
		return 0
	}
	field, _ := r.columns.cut(r.lines[r.next])
	if trimLeft(field) == "" {
		return r.columns.end
	}
	return r.columns.begin + indentOf(field)
}

// continuationFollows reports whether the next line can continue a field. One
// that begins too far left does so only if the operands are plainly unfinished.
func (r *reader) continuationFollows(field string) bool {
	indent := r.nextIndent()
	r.command = r.command || Parse(field).Operation == "EXEC"
	if indent >= r.columns.resume || r.command && indent > r.columns.begin {
		return true
	}
	if indent <= r.columns.begin || field[0] == '*' {
		return false
	}
	_, rest := word(trimLeft(From(r.lines[r.next], r.columns.begin)))
	operands := Parse(field).Operands
	if operands == "" {
		operands = trim(field)
	}
	return len(operands) > 1 && strings.HasSuffix(operands, ",") && (len(rest) < 2 || strings.Contains(r.lines[r.next], "="))
}

// overlong is the field of a line that reaches the continuation column although no card continues it.
func (r *reader) overlong(field, rest string) string {
	_, size := utf8.DecodeRuneInString(rest)
	if after := trimRight(rest[size:]); len(after) == sequenceWidth && strings.Trim(after[sequenceWidth/2:], "0123456789") == "" {
		rest = rest[:size]
	}
	if s := Parse(field); s.Kind == Plain && s.Remark == "" && !strings.HasPrefix(s.Operation, "*") {
		r.misplaced("column %d is not blank, but no continuation line follows; the line is read as a whole statement", r.columns.end+1)
	}
	return field + rest
}

// takeContinuation gives the next card from its continue column on.
func (r *reader) takeContinuation() (text string, continued bool) {
	field, continued := r.take()
	margin := r.columns.resume - r.columns.begin
	if indent := indentOf(field); indent < margin && indent < len(field) {
		if r.command {
			return field, continued
		}
		r.misplaced("the continuation begins in column %d, not %d", r.columns.begin+indent, r.columns.resume)
		return field[indent:], continued
	}
	return field[min(margin, len(field)):], continued
}

func (r *reader) continueComment(s *Statement, continued bool) {
	for cards := 1; continued && s.Kind != Blank && cards < maxCards; cards++ {
		var text string
		text, continued = r.takeContinuation()
		s.addRemark(text)
	}
}

func (r *reader) readFields(s *Statement, field string, continued bool) {
	text := s.takeOperation(field)
	s.takeOperands(text)
	for cards := 1; continued || r.strayMark(s); cards++ {
		if cards == maxCards {
			r.log = append(r.log, diag.LimitExceeded.At(s.Place, "the statement has more than %d lines", maxCards))
			s.Kind = Failed
			return
		}
		var more string
		more, continued = r.takeContinuation()
		text = r.join(s, text, more)
	}
}

// strayMark reports whether a statement is continued although its mark missed
// the column, or is missing: its operands end in a comma, and the next line
// can only be more of them.
func (r *reader) strayMark(s *Statement) bool {
	const slip = 12 // columns
	if len(s.Operands) < 2 || !strings.HasSuffix(s.Operands, ",") || r.columns.resume == 0 {
		return false
	}
	if indent := r.nextIndent(); indent < r.columns.resume || indent == r.columns.end {
		return false
	}
	line, next := trimRight(r.lines[r.next-1]), trimLeft(From(r.lines[r.next], r.columns.begin))
	switch width := utf8.RuneCountInString(line); {
	case width > max(r.columns.end-slip, 1) && line[len(line)-2] == ' ':
		r.misplaced("the continuation mark is in column %d, not %d", width, r.columns.end+1)
		s.Remark = trimRight(strings.TrimSuffix(s.Remark, line[len(line)-1:]))
	case strings.HasPrefix(next[SymbolEnd(next, 0):], "="):
		r.misplaced("the continuation mark in column %d is missing", r.columns.end+1)
	default:
		return false
	}
	return true
}

// join adds a continuation card to a statement whose operand field so far is
// text, and gives the new text.
func (r *reader) join(s *Statement, text, more string) string {
	remark := s.Remark
	switch {
	case s.Operation == "EXEC":
		text = joinCommand(text, more)
	case text == "":
		text = trimLeft(more)
	case OperandsEnd(text, isConditional(s.Operation)) == len(text) && !strings.HasSuffix(text, ","):
		text += more // the operands ran up to the last column
	case OperandsEnd(text+" ", false) > len(text):
		text += more // inside a string
	case strings.HasSuffix(s.Operands, ",") && (s.Operands != "," || indentOf(more) == 0):
		if indent := indentOf(more); indent > 0 && indent < len(more) {
			r.misplaced("the continuation begins in column %d, not %d; it is read as operands", r.columns.resume+indent, r.columns.resume)
		}
		text = s.Operands + trimLeft(more)
	default:
		s.addRemark(more)
		return text
	}
	s.takeOperands(text)
	remark, s.Remark = s.Remark, remark
	s.addRemark(remark)
	return text
}

// joinCommand continues an EXEC command, with one blank between its words.
func joinCommand(text, more string) string {
	if strings.Count(text, "'")%2 == 1 || !strings.HasSuffix(text, " ") && indentOf(more) == 0 {
		return text + more
	}
	return trimRight(text) + " " + trimLeft(more)
}
