package macro_test

import (
	"os"
	"testing"

	"reasmgen/hlasm"
	"reasmgen/internal/diag"
)

func TestEveryDeclaredMacroAssembles(t *testing.T) {
	const path = "declared/testdata/calls.asm"
	source, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	module := hlasm.Assemble(path, source, hlasm.Options{})
	for _, entry := range module.Log {
		if entry.Code != diag.MacroReview && entry.Code != diag.MacroNote {
			t.Errorf("line %d: %s: %s", entry.Place.Line, entry.Code.ID, entry.Message)
		}
	}
	// The offsets of IBM's mappings.
	for name, want := range map[string]int{
		"DCBRECFM": 36, "DCBDDNAM": 40, "DCBOFLGS": 48, "DCBLRECL": 82,
		"RPLRTNCD": 13, "RPLERRCD": 15, "RPLRLEN": 48, "EIBCALEN": 24, "EIBAID": 26, "EIBRESP": 76, "EIBRLDBK": 84,
	} {
		if got := module.Symbols[name].Value.Offset; got != want {
			t.Errorf("%s is at %d, want %d", name, got, want)
		}
	}
	if got := module.Symbols["SQLSTATE"].Value.Offset - module.Symbols["SQLCA"].Value.Offset; got != 131 {
		t.Errorf("SQLSTATE is at %d, want 131", got)
	}
}
