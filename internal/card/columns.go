package card

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

const tabWidth = 8

// columns says where a statement stands on its cards, counting from 1.
type columns struct {
	begin, end int
	resume     int // 0 if statements cannot be continued
}

var standardColumns = columns{begin: 1, end: 71, resume: 16}

// parseColumns reads the operands of ICTL.
func parseColumns(operands string) (columns, bool) {
	values := [3]int{1, 71, 0}
	parts := strings.Split(operands, ",")
	if len(parts) > len(values) {
		return columns{}, false
	}
	for i, part := range parts {
		if part == "" && i > 0 {
			continue
		}
		value, err := strconv.Atoi(part)
		if err != nil {
			return columns{}, false
		}
		values[i] = value
	}
	c := columns{values[0], values[1], values[2]}
	valid := c.begin >= 1 && c.begin <= 40 && c.end >= 41 && c.end <= 80 &&
		(c.resume == 0 || c.resume > c.begin && c.resume <= 40)
	return c, valid
}

// From is the part of a line that begins in a column, counted in characters from 1.
func From(line string, column int) string {
	i := 0
	for ; column > 1 && i < len(line); column-- {
		if line[i] < utf8.RuneSelf {
			i++
			continue
		}
		_, size := utf8.DecodeRuneInString(line[i:])
		i += size
	}
	return line[i:]
}

// cut divides a line into the statement field and what follows it.
func (c columns) cut(line string) (field, rest string) {
	if len(line) > c.end {
		rest = From(line, c.end+1)
	}
	return From(line[:len(line)-len(rest)], c.begin), rest
}

// Lines splits text into lines without their endings, and expands tabs.
func Lines(text string) []string {
	text = strings.TrimSuffix(strings.TrimRight(text, "\x1a"), "\n")
	if text == "" {
		return nil
	}
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		line = strings.TrimRight(line, "\r")
		if strings.IndexByte(line, '\t') >= 0 {
			line = expandTabs(line)
		}
		lines[i] = line
	}
	return lines
}

func expandTabs(line string) string {
	var expanded strings.Builder
	column := 0
	for _, r := range line {
		if r != '\t' {
			expanded.WriteRune(r)
			column++
			continue
		}
		blanks := tabWidth - column%tabWidth
		expanded.WriteString(strings.Repeat(" ", blanks))
		column += blanks
	}
	return expanded.String()
}

func trimLeft(text string) string {
	for text != "" && text[0] == ' ' {
		text = text[1:]
	}
	return text
}

func trimRight(text string) string { return strings.TrimRight(text, " ") }

func trim(text string) string { return trimRight(trimLeft(text)) }

func indentOf(text string) int { return len(text) - len(trimLeft(text)) }

// word splits off the text before the first blank, and drops the blanks after it.
func word(text string) (first, rest string) {
	first, rest, _ = strings.Cut(text, " ")
	return first, trimLeft(rest)
}
