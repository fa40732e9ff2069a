package cases

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

// The example comes with COBOL that was written to match its record.
func TestCheckTellsRightFromWrong(t *testing.T) {
	Need(t, "cobc")
	example, err := Load("../../testdata/example")
	if err != nil {
		t.Fatal(err)
	}
	right, err := os.ReadFile(filepath.Join(example.Folder, "wanted", "plain.cbl"))
	if err != nil {
		t.Fatal(err)
	}
	for text, passes := range map[string]bool{string(right): true, strings.ReplaceAll(string(right), " ADD ", " MOVE "): false} {
		out := t.TempDir()
		if err := os.WriteFile(filepath.Join(out, example.Main+".cbl"), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if err := example.Check(t.Context(), out); (err == nil) != passes || err != nil && !strings.Contains(err.Error(), "want") {
			t.Errorf("should pass: %v; got %v", passes, err)
		}
	}
}
