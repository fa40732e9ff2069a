package report

import (
	"bytes"
	"cmp"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"reasmgen/internal/diag"
)

// LogText gives NAME.log. An entry starts as a compiler's message does, so that
// editors can follow it. The cause and remedy come with the first of each code.
func (m *Module) LogText() []byte {
	var text bytes.Buffer
	fmt.Fprintf(&text, "%s: %s", Printable(m.Name), m.Status)
	for _, severity := range []diag.Severity{diag.Error, diag.Manual, diag.Review, diag.Note} {
		if n := m.count(severity); n > 0 {
			fmt.Fprintf(&text, ", %d %s", n, severity)
		}
	}
	text.WriteByte('\n')
	explained := map[string]bool{}
	for _, entry := range m.Log {
		fmt.Fprintf(&text, "\n%s\n", entry.headline())
		if entry.Text != "" {
			fmt.Fprintf(&text, "    | %s\n", Printable(strings.TrimRight(entry.Text, " ")))
		}
		for _, place := range entry.Via {
			fmt.Fprintf(&text, "    from %s: %s\n", place.position(), Printable(strings.TrimSpace(place.Text)))
		}
		if code, found := diag.Lookup(entry.Code); found && !explained[entry.Code] {
			explained[entry.Code] = true
			fmt.Fprintf(&text, "    Why: %s\n    What to do: %s\n", code.Cause, code.Remedy)
		}
		if entry.Proposal != "" {
			fmt.Fprintf(&text, "    Proposed, ready to paste:\n%s\n", strings.TrimRight(entry.Proposal, "\n"))
		}
	}
	return text.Bytes()
}

func (p Place) position() string {
	if p.Line == 0 {
		return Printable(p.File)
	}
	return fmt.Sprintf("%s:%d", Printable(p.File), p.Line)
}

func (e Entry) headline() string {
	return fmt.Sprintf("%s: %s: %s [%s]", e.position(), e.Severity, Printable(e.Message), e.Code)
}

// Printable replaces the control characters in a user's text, which a terminal would obey.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// mostListed bounds each list in the summary.
const mostListed = 5

// WriteSummary says how the run went and what to do next. The run's files are
// in the folder out; kept lists those that were edited and so left alone.
func (r *Run) WriteSummary(w io.Writer, out string, kept []string) {
	r.writeBlockers(w)
	fmt.Fprintf(w, "%s: %d complete, %d manual, %d failed.\n",
		counted(len(r.Modules), "module"), r.Count(Complete), r.Count(Manual), r.Count(Failed))
	if others := r.otherFiles(); len(others) > 0 {
		fmt.Fprintf(w, "Other files: %s.\n", strings.Join(others, ", "))
	}
	causes := r.causes()
	if len(causes) > 0 && len(r.Modules) > 1 {
		fmt.Fprintln(w, "Most frequent causes:")
		for _, cause := range causes[:min(len(causes), mostListed)] {
			fmt.Fprintf(w, "  %-28s %s\n", cause.name, counted(cause.count, "module"))
		}
	}
	if len(kept) > 0 {
		fmt.Fprintf(w, "Edited, and so kept: %s. Merge each with its .new file, or give --force.\n", some(kept))
	}
	r.writeMissing(w)
	page := filepath.Join(out, HTMLName)
	if len(causes) > 0 {
		fmt.Fprintf(w, "Next: open %s, or run \"reasmgen explain %s\".\n", page, causes[0].name)
	} else {
		fmt.Fprintf(w, "Next: review %s, and compare behaviour with \"reasmgen verify\".\n", page)
	}
}

// writeBlockers shows the gravest entry of the first few modules that are not complete.
func (r *Run) writeBlockers(w io.Writer) {
	shown := 0
	for _, severity := range []diag.Severity{diag.Error, diag.Manual} {
		for _, module := range r.Modules {
			first := slices.IndexFunc(module.Log, func(e Entry) bool { return e.Severity == severity })
			if first >= 0 && (module.Status == Failed) == (severity == diag.Error) && shown < 2*mostListed {
				fmt.Fprintln(w, module.Log[first].headline())
				shown++
			}
		}
	}
}

func (r *Run) writeMissing(w io.Writer) {
	var library, callees []string
	for _, missing := range r.Missing {
		item := fmt.Sprintf("%s (%d)", missing.Name, len(missing.Modules))
		if missing.Kind == Callee {
			callees = append(callees, item)
		} else {
			library = append(library, item)
		}
	}
	if len(library) > 0 {
		fmt.Fprintf(w, "Missing macros and members, with the modules that each blocks: %s. Name their folder with --maclib.\n", some(library))
	}
	if len(callees) > 0 {
		fmt.Fprintf(w, "Callees outside this run: %s.\n", some(callees))
	}
}

type tally struct {
	name  string
	count int
}

// ranked lists the counts, highest first.
func ranked(counts map[string]int) []tally {
	var tallies []tally
	for _, name := range slices.Sorted(maps.Keys(counts)) {
		tallies = append(tallies, tally{name, counts[name]})
	}
	slices.SortStableFunc(tallies, func(a, b tally) int { return cmp.Compare(b.count, a.count) })
	return tallies
}

// causes counts the modules that each code keeps from being complete.
func (r *Run) causes() []tally {
	counts := map[string]int{}
	for _, module := range r.Modules {
		seen := map[string]bool{}
		for _, entry := range module.Log {
			if (entry.Severity == diag.Manual || entry.Severity == diag.Error) && !seen[entry.Code] {
				seen[entry.Code] = true
				counts[entry.Code]++
			}
		}
	}
	return ranked(counts)
}

// otherFiles counts by kind the files that gave no module.
func (r *Run) otherFiles() []string {
	sources, counts := map[string]bool{}, map[string]int{}
	for _, module := range r.Modules {
		sources[module.Source] = true
	}
	for _, file := range r.Files {
		if !sources[file.Path] {
			counts[file.Kind]++
		}
	}
	var parts []string
	for _, kind := range ranked(counts) {
		parts = append(parts, fmt.Sprintf("%d %s", kind.count, kind.name))
	}
	return parts
}

func counted(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprintf("%d %s", n, noun)
}

func some(items []string) string {
	text := Printable(strings.Join(items[:min(len(items), mostListed)], ", "))
	if len(items) > mostListed {
		text += fmt.Sprintf(" and %d more", len(items)-mostListed)
	}
	return text
}
