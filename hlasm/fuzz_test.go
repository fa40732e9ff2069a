package hlasm_test

import (
	"path/filepath"
	"testing"

	"reasmgen/hlasm"
	"reasmgen/internal/asm"
	"reasmgen/internal/codepage"
)

// FuzzAssembleFile wants no panic from any bytes, and modules that hold together.
func FuzzAssembleFile(f *testing.F) {
	sources, _ := filepath.Glob("testdata/*.asm")
	listings, _ := filepath.Glob("testdata/listings/*")
	for _, path := range append(sources, listings...) {
		f.Add([]byte(read(f, path)))
	}
	f.Add([]byte(program))
	f.Add([]byte(inEBCDIC(codepage.Default, eachLine("", padded))))
	f.Add([]byte("//J JOB\n//SYSIN DD DATA,DLM=$$\n./ ADD NAME=A\n ICTL 2,71,9\n  BR 14\n  END\n./ ENDUP\n$$\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		file := hlasm.AssembleFile("FUZZ.asm", data, hlasm.Options{})
		for _, m := range file.Modules {
			checkModule(t, m, max(len(file.Lines), 1))
		}
	})
}

func checkModule(t *testing.T, m *asm.Module, lines int) {
	t.Helper()
	for _, s := range m.Statements {
		if s.Location.In(asm.Control) && (s.Location.Offset < 0 || s.Location.Offset+s.Length > len(m.Image)) {
			t.Errorf("%s lies outside the image", s.Text)
		}
		if s.Kind == asm.Instruction && len(s.Operands) != len(s.Instruction.Format.Fields()) {
			t.Errorf("%s has %d operands", s.Text, len(s.Operands))
		}
		if s.Kind == asm.Data && len(s.Constants) == 0 {
			t.Errorf("%s has no constants", s.Text)
		}
	}
	for _, r := range m.Relocations {
		if r.Offset+r.Length > len(m.Image) {
			t.Errorf("the relocation %v lies outside the image", r)
		}
	}
	for _, entry := range m.Log {
		if entry.Place.Line < 1 || entry.Place.Line > lines {
			t.Errorf("%q is in line %d of %d", entry.Message, entry.Place.Line, lines)
		}
	}
}
