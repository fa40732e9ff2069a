package verify

import (
	"bytes"
	"cmp"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"reasmgen/internal/jobstep"
	"reasmgen/internal/machine"
)

// console stands where a DD name would.
const console = "the console"

// Difference is the first place where one output of the two runs is not the same, or else how they ended.
type Difference struct {
	Output string // a DD name or the console; empty for the ending
	Record int    // from 1; 0 if the file as a whole is missing
	Column int    // from 1

	// Original and Translation are the two records as the host's file holds them, nil where there is none.
	Original, Translation []byte
	Raw                   bool

	Source  *machine.Record // the original's record
	Offset  int             // of the column in it
	Endings [2]string       // of the original and of the translation
}

func sortedKeys[V any](m map[string]V) []string { return slices.Sorted(maps.Keys(m)) }

// Compare holds a translation's run against the original's.
func Compare(original *machine.Machine, inputs jobstep.Inputs, outcome *Outcome) (differences []Difference) {
	add := func(d *Difference) {
		if d != nil {
			differences = append(differences, *d)
		}
	}
	add(compareOutput(console, original.Console, outcome.Console))
	for _, dd := range sortedKeys(original.Formats()) {
		got, exists := outcome.Files[dd]
		switch want := original.Files[dd]; {
		case want != nil && exists:
			add(compareOutput(dd, want, got))
		case want != nil:
			add(&Difference{Output: dd, Endings: [2]string{"wrote it", "did not write it"}})
		case !bytes.Equal(got, inputs.Files[dd]):
			add(&Difference{Output: dd, Endings: [2]string{"did not write it", "wrote it"}})
		}
	}
	if !endsAlike(original, outcome) {
		add(&Difference{Endings: [2]string{jobstep.Ending(original), outcome.ending()}})
	}
	return differences
}

// abendPattern finds the code that a translation writes on standard error.
var abendPattern = regexp.MustCompile(`\b(U\d{4}|S[0-9A-F]{3})\b`)

func endsAlike(original *machine.Machine, outcome *Outcome) bool {
	codes := abendPattern.FindAllString(outcome.Messages, -1)
	switch {
	case original.Ending == machine.Abended:
		return outcome.Status > 0 && slices.Contains(codes, original.Abend)
	case outcome.Status < 0 || outcome.Status > 0 && len(codes) > 0:
		return false
	case original.NoReturnCode:
		return outcome.Status == 0 || outcome.Messages == ""
	}
	return outcome.Status == int(original.ReturnCode&0xFF)
}

const timedOut = "had not ended at the time limit"

func (o *Outcome) ending() string {
	text := fmt.Sprintf("exit status %d", o.Status)
	switch {
	case o.TimedOut:
		return timedOut
	case o.Status < 0:
		text = "was killed, by a signal or for writing without end"
	}
	if strings.TrimSpace(o.Messages) != "" {
		text += ", after\n" + excerpt(o.Messages)
	}
	return text
}

func compareOutput(name string, want *machine.Output, got []byte) *Difference {
	format := want.Format()
	for n := range want.Records {
		source := &want.Records[n]
		expected := format.Append(nil, source.Data)
		var found []byte
		if format.Raw {
			found, got = cutRecord(got, len(expected))
		} else {
			found, got = cutLines(got, bytes.Count(expected, []byte{'\n'}))
			expected = expected[:len(expected)-1]
		}
		if found == nil || !bytes.Equal(found, expected) {
			d := &Difference{Output: name, Record: n + 1, Original: expected, Translation: found, Raw: format.Raw, Source: source}
			d.locate(format)
			return d
		}
	}
	if len(got) == 0 {
		return nil
	}
	extra, _ := cutRecord(got, 32)
	if !format.Raw {
		extra, _ = cutLines(got, 1)
	}
	return &Difference{Output: name, Record: len(want.Records) + 1, Column: 1, Translation: extra, Raw: format.Raw}
}

func cutRecord(file []byte, length int) (record, rest []byte) {
	if len(file) == 0 {
		return nil, nil
	}
	length = min(length, len(file))
	return file[:length], file[length:]
}

// cutLines takes the lines of one record, which has more than one if it holds a line feed. Trailing blanks do not count.
func cutLines(file []byte, count int) (record, rest []byte) {
	if len(file) == 0 {
		return nil, nil
	}
	rest = file
	for range count {
		_, rest, _ = bytes.Cut(rest, []byte{'\n'})
	}
	record = bytes.TrimSuffix(file[:len(file)-len(rest)], []byte{'\n'})
	return record[:len(bytes.TrimRight(record, " "))], rest
}

// locate finds the first column that differs. A line is taken to go on in blanks.
func (d *Difference) locate(format machine.RecordFormat) {
	at := func(record []byte, n int) int {
		switch {
		case n < len(record):
			return int(record[n])
		case d.Raw:
			return -1
		}
		return ' '
	}
	for n := range max(len(d.Original), len(d.Translation)) {
		if at(d.Original, n) != at(d.Translation, n) {
			d.Offset = n
			break
		}
	}
	if d.Column = d.Offset + 1; format.Variable && !format.Raw {
		d.Offset += len(machine.WithRDW(nil))
	}
}

// String shows the two sides, with a mark under the column.
func (d Difference) String() string {
	if d.Record == 0 {
		return fmt.Sprintf("%s:\n%s%s", cmp.Or(d.Output, "The end of the run"), row("original", d.Endings[0]), row("translation", d.Endings[1]))
	}
	width, perByte := 100, 1
	if d.Raw {
		width, perByte = 32, 2
	}
	from := 0
	if d.Column > width {
		from = d.Column - width/2
	}
	text := fmt.Sprintf("%s, record %d, column %d:\n", d.Output, d.Record, d.Column)
	text += row("original", d.window(d.Original, from, width)) + row("translation", d.window(d.Translation, from, width))
	if d.Original != nil && d.Translation != nil {
		text += row("", strings.Repeat(" ", 2+(d.Column-1-from)*perByte)+"^")
	}
	return text
}

func (d Difference) window(record []byte, from, width int) string {
	if record == nil {
		return "has no such record"
	}
	record = record[min(from, len(record)):min(from+width, len(record))]
	if d.Raw {
		return fmt.Sprintf("X'%X'", record)
	}
	shown := make([]rune, len(record))
	for n, b := range record {
		if shown[n] = rune(b); !unicode.IsPrint(shown[n]) {
			shown[n] = '\uFFFD'
		}
	}
	return " '" + string(shown) + "'"
}

func row(label, text string) string { return fmt.Sprintf("  %-12s %s\n", label, text) }
