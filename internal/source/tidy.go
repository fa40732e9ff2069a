package source

import (
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
)

// tidy undoes what editors and transfers add to lines, keeping the columns.
func tidy(lines []string, ascii bool, page *codepage.Page) {
	margin := numberedMargin(lines)
	for i, line := range lines {
		lines[i] = strings.TrimPrefix(line[min(margin, len(line)):], "\f")
	}
	if !ascii {
		mendSymbols(lines, page)
	}
}

// numberedMargin is the width of the line numbers that every line begins with, if it does.
func numberedMargin(lines []string) int {
	const variableRecord, editor = 8, 6 // digits; the editor's are followed by a blank
	margin := variableRecord
	for _, line := range lines {
		digits := len(line) - len(strings.TrimLeft(line, "0123456789"))
		switch {
		case line == "":
		case digits == editor && (len(line) == editor || line[editor] == ' '):
			margin = editor + 1
		case digits != variableRecord:
			return 0
		}
	}
	return margin
}

// mendSymbols replaces, outside strings and comments, the no-break space by a
// blank, and by @ whatever the code page shows for X'7C', which is a letter.
func mendSymbols(lines []string, page *codepage.Page) {
	const at, continuationColumn, longestCard = 0x7C, 72, 4 * cardLength
	replacer := strings.NewReplacer("\u00A0", " ", string(page.Decode(at)), "@")
	open := "" // an apostrophe, if a string goes on from the line before
	for i, line := range lines {
		if open == "" && strings.HasPrefix(line, "*") || len(line) > longestCard {
			continue
		}
		mended, inString := replaceUnquoted(open+line, replacer)
		lines[i], open = mended[len(open):], ""
		if mark := card.From(line, continuationColumn); inString && mark != "" && mark[0] != ' ' {
			open = "'"
		}
	}
}

func replaceUnquoted(text string, replacer *strings.Replacer) (mended string, inString bool) {
	for from := 0; ; {
		quote := strings.IndexByte(text[from:], '\'')
		if quote < 0 {
			return text[:from] + replacer.Replace(text[from:]), false
		}
		quote += from
		head := text[:from] + replacer.Replace(text[from:quote+1])
		attribute := card.IsAttributeQuote(head+replacer.Replace(text[quote+1:]), len(head)-1)
		text, from = head+text[quote+1:], len(head)
		if !attribute {
			if from = card.StringEnd(text, from-1); from < 0 {
				return text, true
			}
		}
	}
}
