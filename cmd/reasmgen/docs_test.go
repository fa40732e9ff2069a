package main

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"reasmgen/internal/diag"
	"reasmgen/internal/isa"
	"reasmgen/internal/lift"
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

func TestInstructionsPage(t *testing.T) {
	titles := map[isa.Class]string{
		isa.General: "General", isa.Decimal: "Decimal", isa.Later: "Later", isa.Float: "Floating point", isa.Privileged: "Privileged", isa.Other: "Other",
	}
	var page strings.Builder
	page.WriteString("# Instructions\n\nThis page is generated from the instruction table. Every instruction here is assembled, with its extended mnemonics.\n" +
		"One that is not translated is `manual`.\n\n| class | translated | not translated |\n|---|---|---|\n")
	for class := isa.General; class <= isa.Other; class++ {
		names := map[bool][]string{}
		for _, in := range isa.All() {
			if translated := lift.Translates(in.Name); in.Class == class {
				names[translated] = append(names[translated], in.Name)
			}
		}
		fmt.Fprintf(&page, "| %s | %s | %s |\n", titles[class], strings.Join(slices.Sorted(slices.Values(names[true])), " "),
			strings.Join(slices.Sorted(slices.Values(names[false])), " "))
	}
	checkPage(t, "instructions.md", page.String())
}
