package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"reasmgen/internal/diag"
)

// checkPage holds a page of docs/ to the text that it is generated from.
func checkPage(t *testing.T, name, want string) {
	folder := filepath.Join(checkout, "docs")
	if *update {
		tree{name: want}.write(t, folder)
	}
	if got, err := os.ReadFile(filepath.Join(folder, name)); err != nil || string(got) != want {
		t.Errorf("docs/%s is out of date: run \"go test ./cmd/reasmgen -run Page -update\"", name)
	}
}

func indented(text string) string {
	var block strings.Builder
	for line := range strings.Lines(strings.TrimRight(text, "\n")) {
		block.WriteString(strings.TrimRight("    "+line, " \n") + "\n")
	}
	return block.String()
}

func TestCommandsPage(t *testing.T) {
	var page strings.Builder
	page.WriteString("# Commands\n\nThis page is generated from `reasmgen COMMAND --help`. The flags of `translate` may also stand in\n" +
		"[the profile](profile.md). [Reports](reports.md) describes what it writes.\n")
	for _, command := range newRootCommand().Commands() {
		if !command.Hidden {
			help := reasmgen(t, command.Name(), "--help")
			help.expect(t, 0, "Examples:")
			fmt.Fprintf(&page, "\n## %s\n\n%s", command.Name(), indented(help.out))
		}
	}
	checkPage(t, "commands.md", page.String())
}

func TestLogCodesPage(t *testing.T) {
	var page strings.Builder
	page.WriteString(`# LOG codes

This page is generated from the catalogue in ` + "`internal/diag`; `reasmgen explain CODE`" + ` prints the same.
A code keeps its name between releases.

| severity | meaning |
|---|---|
| error | the module failed, and has no translation |
| manual | something is not translated, so the module is not complete |
| review | translated, and worth a look |
| note | for information |
`)
	plain := strings.NewReplacer("*", `\*`, "<", `\<`, "_", `\_`)
	for _, code := range diag.Codes() {
		if code.Cause == "" || code.Remedy == "" || code.Example == "" {
			t.Errorf("%s lacks a cause, a remedy or an example", code.ID)
		}
		fmt.Fprintf(&page, "\n## %s (%s)\n\n%s\n\n%s\nRemedy: %s\n", code.ID, code.Severity, plain.Replace(code.Cause), indented(code.Example), plain.Replace(code.Remedy))
	}
	checkPage(t, "log-codes.md", page.String())
}
