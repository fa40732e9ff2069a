// Package random makes assembler programs at random, to hunt for faults in the translator.
//
// A program is a tree of blocks, any of which can be left out. It ends by
// writing out the fields that it used, and it depends on no address's value
// and no uninitialised storage. The generator does not try to foresee program
// checks: it runs the program, and leaves out the blocks that cause one or
// that break a premise of the translator.
package random

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// The DD names of a program's files. The last two hold EBCDIC records.
const (
	TextIn  = "TEXTIN"
	TextOut = "TEXTOUT"
	RawIn   = "RAWIN"
	RawOut  = "RAWOUT"
)

// Program is a main module, perhaps a subprogram, and their input.
type Program struct {
	Name      string
	inputs    map[string][]byte
	units     []*unit
	options   Options
	overflows bool // it shows by SPM that its arithmetic may overflow
}

// Source is the text of one module.
type Source struct {
	Name, Text string
	blocks     []*block // the innermost block of each line; nil in the frame
}

// line is one statement. One without an operation is a label for the next.
type line struct{ label, operation, operands string }

// block is a line, or a run of blocks.
type block struct {
	line     line
	children []*block
	optional bool // it may be left out
	dropped  bool
	peelable bool // its optional children make sense without its own lines
	peeled   bool
	tested   bool // it tests for overflow, so it may cause one

	// A block that shows a field stands only if the program uses the field.
	shows   string
	slot    line   // the field of an output record that it fills
	instead *block // what takes its place if it is dropped while the program is made
}

// unit is one module.
type unit struct {
	name         string
	main         bool
	entry        *block
	start        []*block // each loads a register
	body         *block
	shown        []*block
	exit         *block
	subroutines  []declaration
	declarations []declaration
}

// declaration is code or data that stands only if one of its labels is used.
type declaration struct {
	*block
	dummy bool // a DSECT, which comes last
}

func (b *block) walk(inside *block, visit func(line, *block)) {
	if b.dropped {
		return
	}
	if b.optional {
		inside = b
	}
	if b.line != (line{}) {
		visit(b.line, inside)
	}
	for _, child := range b.children {
		if child.optional || !b.peeled {
			child.walk(inside, visit)
		}
	}
}

var namePattern = regexp.MustCompile(`[A-Z][A-Z0-9]*`)

// names is the set of symbols that some lines use.
type names map[string]bool

func (n names) add(b *block) {
	b.walk(nil, func(l line, _ *block) {
		for _, name := range namePattern.FindAllString(l.operands, -1) {
			n[name] = true
		}
	})
}

func (n names) needs(d declaration) (needed bool) {
	d.walk(nil, func(l line, _ *block) { needed = needed || n[l.label] })
	return needed
}

// include adds what the needed declarations use, until nothing more is needed.
func (n names) include(declarations []declaration) {
	for before := -1; len(n) != before; {
		before = len(n)
		for _, d := range declarations {
			if n.needs(d) {
				n.add(d.block)
			}
		}
	}
}

// Sources gives the modules that are in use, the main one first.
func (p *Program) Sources() []Source {
	var sources []Source
	for _, u := range p.units {
		if u.main || strings.Contains(sources[0].Text, u.name) {
			sources = append(sources, u.render())
		}
	}
	return sources
}

// Inputs gives the contents of the input files that are in use, by DD name.
func (p *Program) Inputs() map[string][]byte {
	inputs, text := map[string][]byte{}, p.units[0].render().Text
	for dd, data := range p.inputs {
		if strings.Contains(text, dd) {
			inputs[dd] = data
		}
	}
	return inputs
}

func (u *unit) used() names {
	used := names{}
	used.add(u.body)
	used.include(u.subroutines)
	used.include(u.declarations)
	return used
}

func (u *unit) render() Source {
	used, w := u.used(), &writer{Source: Source{Name: u.name}}
	w.write(u.entry)
	for _, b := range u.start {
		if used[b.shows] {
			w.write(b)
		}
	}
	w.write(u.body)
	records := w.show(u.shown, used)
	w.write(u.exit)
	used.add(u.entry)
	w.declare(u.subroutines, used, false)
	w.put(line{operation: "LTORG"}, nil)
	w.declare(u.declarations, used, false)
	for _, l := range records {
		w.put(l, nil)
	}
	w.declare(u.declarations, used, true)
	w.put(line{operation: "END"}, nil)
	w.Text = w.text.String()
	return w.Source
}

// writer lays lines out as cards.
type writer struct {
	Source
	text    strings.Builder
	pending string // a label that waits for its statement
}

func (w *writer) write(b *block) { b.walk(nil, w.put) }

func (w *writer) put(l line, in *block) {
	pending := w.pending
	w.pending = ""
	if pending != "" && (l.label != "" || l.operation == "USING" || l.operation == "DROP") {
		w.put(line{pending, "DS", "0H"}, in)
	} else if pending != "" {
		l.label = pending
	}
	if l.operation == "" {
		w.pending = l.label
		return
	}
	const lastColumn, continueColumn = 71, 15
	card := strings.TrimRight(fmt.Sprintf("%-8s %-5s %s", l.label, l.operation, l.operands), " ")
	for len(card) > lastColumn {
		w.text.WriteString(card[:lastColumn] + "X\n")
		w.blocks = append(w.blocks, in)
		card = strings.Repeat(" ", continueColumn) + card[lastColumn:]
	}
	w.text.WriteString(card + "\n")
	w.blocks = append(w.blocks, in)
}

func (w *writer) declare(declarations []declaration, used names, dummy bool) {
	for _, d := range declarations {
		if d.dummy == dummy && used.needs(d) {
			w.write(d.block)
		}
	}
}

// show writes the code that puts the used fields out, and gives the declarations that it needs.
func (w *writer) show(shown []*block, used names) (declarations []line) {
	for _, file := range []struct{ dd, record, slotType string }{{TextOut, "LINE", "C"}, {RawOut, "RECORD", "X"}} {
		var slots []line
		length := 0
		for _, b := range shown {
			if used[b.shows] && !b.dropped && strings.HasPrefix(b.slot.operands, file.slotType) {
				w.write(b)
				used.add(b)
				slots, length = append(slots, b.slot), length+slotLength(b.slot)
			}
		}
		if length == 0 {
			continue
		}
		w.put(line{"", "OPEN", "(" + file.dd + ",(OUTPUT))"}, nil)
		w.put(line{"", "PUT", file.dd + "," + file.record}, nil)
		w.put(line{"", "CLOSE", "(" + file.dd + ")"}, nil)
		declarations = append(append(declarations, line{file.record, "DS", fmt.Sprintf("0CL%d", length)}), slots...)
		declarations = append(declarations, line{file.dd, "DCB", fmt.Sprintf("DDNAME=%s,DSORG=PS,MACRF=PM,RECFM=FB,LRECL=%d", file.dd, length)})
	}
	return declarations
}

func slotLength(slot line) int {
	length, _ := strconv.Atoi(slot.operands[len("CL"):])
	return length
}
