package ir

import (
	"slices"
	"strings"

	"reasmgen/internal/asm"
)

// takesComments reports whether a statement is what the comments before it describe.
func takesComments(s *asm.Statement) bool {
	switch s.Kind {
	case asm.Comment, asm.Directive:
		return s.Operation == "CSECT" || s.Operation == "START" || s.Operation == "RSECT" || s.Operation == "DSECT"
	case asm.Equate:
		return s.Label != nil && !s.Label.Value.In(asm.Control)
	case asm.Data:
		return s.Length > 0 || len(s.Constants) > 0 && strings.ContainsRune("CXPZ", rune(s.Constants[0].Type))
	}
	return true
}

// Heading gives the comment lines before a statement, with the remarks of the labels and macro calls that lead to it.
func (u *Unit) Heading(s *asm.Statement) []string {
	var lines []string
	for i := u.Map.Index[s] - 1; i >= 0 && !takesComments(u.Module.Statements[i]); i-- {
		before := u.Module.Statements[i]
		leads := before.Kind != asm.Directive || before.Place.Line == s.Place.Line
		if leads && (before.Remark != "" || before.Kind == asm.Comment) {
			lines = append(lines, CommentText(before))
		}
	}
	slices.Reverse(lines)
	return lines
}

// CommentsOf gives the comment lines before a statement, and its own remark.
func (u *Unit) CommentsOf(s *asm.Statement) []string {
	lines := u.Heading(s)
	if s.Remark != "" {
		lines = append(lines, s.Remark)
	}
	return lines
}

// Describe gives the line and the comments of a symbol's definition.
func (u *Unit) Describe(symbol *asm.Symbol) (int, []string) {
	if symbol.Definition == nil {
		return 0, nil
	}
	return symbol.Definition.Place.Line, u.CommentsOf(symbol.Definition)
}

// CommentText is a statement's comment, without the blank that parts it from its asterisk.
func CommentText(s *asm.Statement) string { return strings.TrimPrefix(s.Remark, " ") }
