package asm

import (
	"slices"
	"strings"
)

// Key says how the records of a VSAM cluster are found. The source never says so: the catalog does.
type Key struct {
	Relative       bool // by their number
	Offset, Length int  // else by these bytes
}

// Known reports whether the key is given.
func (k Key) Known() bool { return k.Relative || k.Length > 0 }

// The operands of a keyed service. Opening and closing have only the first.
const (
	KeyedFile       = iota // the ACB
	KeyedList              // the RPL
	KeyedArea              // the record, or in locate mode a word for its address
	KeyedAreaLength        // a number
	KeyedArgument          // the key or record number; may be Omitted
	KeyedPrefix            // how many bytes of the key count; Omitted for all
)

// The fields of an RPL that keep their meaning, by offset.
const (
	ListCode         = 13 // RPLRTNCD
	ListReason       = 15 // RPLERRCD
	ListRecordLength = 48 // RPLRLEN
	ListSize         = 76
)

// KeyedVerb is the first word of a keyed service's text.
type KeyedVerb string

// The verbs. Each sets R15, and all but the first four set the RPL's code and reason.
const (
	OpenInput    KeyedVerb = "input"
	OpenUpdate   KeyedVerb = "update"
	OpenEmptied  KeyedVerb = "output"
	CloseCluster KeyedVerb = "close"
	ReadByKey    KeyedVerb = "read"
	ReadNext     KeyedVerb = "next"
	Point        KeyedVerb = "point"
	Insert       KeyedVerb = "insert"
	InsertNext   KeyedVerb = "append"
	Replace      KeyedVerb = "replace" // the record that this RPL last read
	Erase        KeyedVerb = "erase"   // likewise
)

// The words that may follow a verb.
const (
	OrGreater = "or-greater" // the next key will do
	Located   = "locate"     // the area takes the record's address
)

// The reasons that go with a return code of 8.
const (
	EndOfData     = 4
	DuplicateKey  = 8
	OutOfSequence = 12
	NotFound      = 16
	AreaTooSmall  = 44
	NotOpenedSo   = 68
	NotPositioned = 88
	NothingHeld   = 92
	KeyChanged    = 96
	WrongLength   = 108
	BadNumber     = 192
)

// Verb is what a keyed service does.
func (r *Request) Verb() KeyedVerb {
	verb, _, _ := strings.Cut(r.Text, " ")
	return KeyedVerb(verb)
}

// Says reports whether a word stands in the text of a keyed service.
func (r *Request) Says(word string) bool { return slices.Contains(strings.Fields(r.Text), word) }

// Requests lists the keyed services that name an ACB with an RPL.
func (m *Module) Requests(block *Statement) []*Statement {
	var requests []*Statement
	for _, s := range m.Statements {
		if s.Kind == Service && s.Request.Name == Keyed && len(s.Operands) > KeyedPrefix && s.Operands[KeyedFile].Target == block.Location {
			requests = append(requests, s)
		}
	}
	return requests
}

// ClusterRecords gives the longest record of a cluster, and whether its records vary. If no length
// is given, they may be of any length that the program has room for.
func (m *Module) ClusterRecords(block *Statement, format string, length int) (longest int, variable bool) {
	if length > 0 {
		return length, strings.HasPrefix(format, "V")
	}
	for _, s := range m.Requests(block) {
		if !s.Request.Says(Located) {
			longest = max(longest, int(s.Operands[KeyedAreaLength].Number))
		}
	}
	return longest, true
}
