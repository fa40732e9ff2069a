package isa

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Mnemonic is a way to write an instruction. An extended mnemonic supplies one operand, a mask.
type Mnemonic struct {
	*Instruction
	Extended bool
	Position int // of the mask among the Fields
	Mask     int
}

// page holds the instructions that share a first byte.
type page struct {
	extension span
	rows      []*Instruction
}

var (
	instructions = parseTable()
	pages        = indexByOpcode()
	mnemonics    = indexByName()
)

// All lists the table.
func All() []*Instruction { return instructions }

// Mnemonics lists the names that Lookup finds, in order.
func Mnemonics() []string { return slices.Sorted(maps.Keys(mnemonics)) }

// Lookup finds a base or extended mnemonic, given in upper case.
func Lookup(name string) (Mnemonic, bool) {
	mnemonic, found := mnemonics[name]
	return mnemonic, found
}

// Decode finds the instruction that code begins with. It fails if code is too short for it.
func Decode(code []byte) (*Instruction, bool) {
	if len(code) == 0 || len(code) < LengthOf(code[0]) {
		return nil, false
	}
	p := &pages[code[0]]
	if p.rows == nil {
		return nil, false
	}
	if p.extension == none {
		return p.rows[0], true
	}
	found := p.rows[load(code).get(p.extension)]
	return found, found != nil
}

func parseTable() []*Instruction {
	var all []*Instruction
	for _, group := range table {
		for row := range strings.FieldsSeq(group.rows) {
			name, hex, _ := strings.Cut(row, "=")
			opcode, err := strconv.ParseUint(hex, 16, 16)
			if err != nil {
				panic("isa: bad row " + row)
			}
			all = append(all, &Instruction{Name: name, Opcode: uint16(opcode), Format: group.format, Class: group.class})
		}
	}
	return all
}

func indexByOpcode() *[256]page {
	var index [256]page
	for _, in := range instructions {
		p := &index[in.firstByte()]
		if p.rows == nil {
			p.extension = layouts[in.Format].extension
			p.rows = make([]*Instruction, 1<<p.extension.width)
		}
		// Where S/370 and its successors gave one opcode two meanings, the table has the later first.
		if slot := &p.rows[int(in.Opcode)&(len(p.rows)-1)]; *slot == nil {
			*slot = in
		}
	}
	return &index
}

// The conditions that end an extended mnemonic.
var (
	comparisons = map[string]int{"H": 2, "L": 4, "E": 8, "NH": 12, "NL": 10, "NE": 6}
	conditions  = map[string]int{
		"O": 1, "H": 2, "P": 2, "L": 4, "M": 4, "NE": 7, "NZ": 7,
		"E": 8, "Z": 8, "NL": 11, "NM": 11, "NH": 13, "NP": 13, "NO": 14,
	}
)

// extensions gives the patterns of each instruction's extended mnemonics; % stands for the condition.
var extensions = map[string][]string{
	"BC": {"B%"}, "BCR": {"B%R"}, "BRC": {"J%", "BR%"}, "BRCL": {"JL%", "BR%L", "JG%"},
}

var unconditional = []struct {
	name, base string
	mask       int
}{
	{"B", "BC", 15}, {"NOP", "BC", 0}, {"BR", "BCR", 15}, {"NOPR", "BCR", 0},
	{"J", "BRC", 15}, {"BRU", "BRC", 15}, {"JNOP", "BRC", 0},
	{"JLU", "BRCL", 15}, {"BRUL", "BRCL", 15}, {"JG", "BRCL", 15}, {"JLNOP", "BRCL", 0},
}

func indexByName() map[string]Mnemonic {
	index := map[string]Mnemonic{}
	for _, in := range instructions {
		index[in.Name] = Mnemonic{Instruction: in}
		addExtended(index, in)
	}
	for _, u := range unconditional {
		index[u.name] = Mnemonic{Instruction: index[u.base].Instruction, Extended: true, Mask: u.mask}
	}
	for row := range strings.FieldsSeq(synonyms) {
		name, base, _ := strings.Cut(row, "=")
		index[name] = index[base]
	}
	return index
}

func addExtended(index map[string]Mnemonic, in *Instruction) {
	patterns, masks, position := extensions[in.Name], conditions, 0
	switch in.Format {
	case RIERegister, RIESigned, RIEUnsigned, RRS, RISSigned, RISUnsigned:
		patterns, masks, position = []string{in.Name + "%"}, comparisons, 2
	case RRFCond, RSYCond, RIECond:
		patterns, position = []string{in.Name + "%"}, 2
	default:
	}
	for _, pattern := range patterns {
		for condition, mask := range masks {
			index[strings.Replace(pattern, "%", condition, 1)] = Mnemonic{in, true, position, mask}
		}
	}
}
