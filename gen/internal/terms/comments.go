package terms

import (
	"slices"
	"strings"

	"reasmgen/internal/meta"
	"reasmgen/internal/prolog"
)

func (c *converter) comments(texts []string) term {
	if c.options.NoComments || strings.TrimSpace(strings.Join(texts, "")) == "" {
		return prolog.Nil
	}
	return atoms(texts)
}

// remarks gives a statement's comments, and its source line if that is wanted and was not just shown.
func (c *converter) remarks(s meta.Statement) term {
	if s.Line < 1 || s.Line > len(c.options.Source) || s.Line == c.lastShown {
		return c.comments(tidied(s.Comments))
	}
	c.lastShown = s.Line
	line := strings.Join(strings.Fields(c.options.Source[s.Line-1]), " ")
	above := slices.DeleteFunc(slices.Clone(s.Comments), func(comment string) bool {
		return strings.HasSuffix(line, strings.Join(strings.Fields(comment), " "))
	})
	return atoms(append(above, line))
}

// tidied suits the comments of several instructions to the one statement that they became. Short
// remarks share a line, a remark of only a period goes, and a lone comment loses its indentation.
func tidied(comments []string) []string {
	const shortRemark, longestLine = 20, 48
	var lines []string
	joinable := false
	for _, comment := range comments {
		if comment == "." {
			continue
		}
		short := comment != "" && len(comment) <= shortRemark && !strings.ContainsAny(comment[:1], " *-=")
		if last := len(lines) - 1; short && joinable && len(lines[last])+len(comment) <= longestLine {
			lines[last] += "; " + comment
		} else {
			lines = append(lines, comment)
		}
		joinable = short && !strings.ContainsAny(comment[len(comment)-1:], ".,;:?!")
	}
	if len(lines) == 1 {
		lines[0] = strings.TrimSpace(lines[0])
	}
	return lines
}
