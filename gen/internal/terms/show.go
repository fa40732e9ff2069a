package terms

import (
	"strings"

	"reasmgen/internal/prolog"
)

const showWidth = 120

// Show writes a term as a clause that Prolog can read back, with a line for each part that fits one.
func Show(t prolog.Term) string {
	var text strings.Builder
	show(&text, t, "")
	return text.String() + ".\n"
}

func show(text *strings.Builder, t term, margin string) {
	flat := prolog.Format(t)
	opening, closing := "[", "]"
	parts, isList := prolog.Items(t)
	if !isList {
		var name string
		name, parts = prolog.Functor(t)
		opening, closing = name+"(", ")"
	}
	if len(margin)+len(flat) <= showWidth || len(parts) == 0 || opening == "page(" || opening == "ref(" {
		text.WriteString(flat)
		return
	}
	text.WriteString(opening)
	for i, part := range parts {
		if i > 0 {
			text.WriteString(",")
		}
		if _, nested := part.(*prolog.Compound); nested {
			text.WriteString("\n" + margin + "  ")
		}
		show(text, part, margin+"  ")
	}
	text.WriteString(closing)
}
