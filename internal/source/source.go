// Package source takes files as they come off a mainframe or a workstation. It
// finds a file's encoding and kind, and the assemblies and members in it: in
// plain source, in a job's in-stream data, in an IEBUPDTE stream or in a listing.
//
// Line numbers are always those of the file as it is.
package source

import (
	"path/filepath"
	"slices"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
)

// Kind says what a file is.
type Kind string

// The kinds of file. A job, a library or a listing may hold assemblies too.
const (
	Program    Kind = "program"
	Listing    Kind = "listing"
	Macro      Kind = "macro"
	Copybook   Kind = "copybook"
	JCL        Kind = "jcl"
	Library    Kind = "library" // an IEBUPDTE stream
	Empty      Kind = "empty"
	Unreadable Kind = "binary" // also text that is too large, or has no lines
	Other      Kind = "other"
)

// File is what was found in a file.
type File struct {
	Kind       Kind
	Lines      []string
	Assemblies []Assembly
	Members    map[string][]card.Statement // macros and COPY members of a stream, by name
	Fault      *diag.Entry                 // why an Empty or Unreadable file gives nothing

	path     string
	inStream [maxNesting + 1][]string // at each depth: Lines, with all but the jobs' data blank
}

// Assembly is the source of one module.
type Assembly struct {
	Name       string // of the member or the file, in upper case
	Statements []card.Statement
	Log        []diag.Entry
}

// Read finds out what a file holds. An EBCDIC file is read in the given code page.
func Read(path string, data []byte, page *codepage.Page) *File {
	f := &File{path: path}
	lines, decoding, err := decodeLines(data, page)
	if err != nil {
		return f.refuse(Unreadable, diag.UnreadableSource, err.Error())
	}
	f.Lines = lines
	if !slices.ContainsFunc(lines, isText) {
		return f.refuse(Empty, diag.EmptySource, "the file is empty")
	}
	if isListing(lines) {
		f.Kind = Listing
		f.readListing()
	} else {
		f.Kind = f.readPart(part{name: Stem(path), lines: lines, hint: hintOf(path)})
	}
	if f.Kind == Empty {
		return f.refuse(Empty, diag.EmptySource, "the file has comments, but no statement")
	}
	f.noteGuess(decoding)
	return f
}

// Whole is the file as one assembly, whatever it seems to be.
func (f *File) Whole() Assembly {
	statements, log := card.ReadLines(f.path, f.Lines, 0)
	return Assembly{Name: Stem(f.path), Statements: statements, Log: log}
}

// Stem is a file's name up to its first dot, in upper case.
func Stem(path string) string {
	stem, _, _ := strings.Cut(strings.TrimLeft(filepath.Base(path), "."), ".")
	return strings.ToUpper(stem)
}

// HasProgramName reports whether a file's extension says that it is an assembler program.
func HasProgramName(path string) bool { return hintOf(path) == Program }

func isText(line string) bool { return strings.TrimLeft(line, " ") != "" }

func (f *File) refuse(kind Kind, code *diag.Code, message string) *File {
	fault := code.At(diag.Place{File: f.path, Line: 1}, "%s", message)
	f.Kind, f.Fault = kind, &fault
	return f
}

// noteGuess points at the first statement of each assembly whose meaning rests on a guess at the encoding.
func (f *File) noteGuess(d decoded) {
	if d.guess == "" {
		return
	}
	for i := range f.Assemblies {
		assembly := &f.Assemblies[i]
		for _, s := range assembly.Statements {
			if strings.Contains(s.Operands, "'") && strings.ContainsFunc(s.Operands, d.doubtful) {
				assembly.Log = append(assembly.Log, diag.AssumedEncoding.At(s.Place, "the file is read as %s", d.guess))
				break
			}
		}
	}
}
