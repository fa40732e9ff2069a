package cases

import (
	"bytes"
	"context"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// patience is how long a compiler or a program may take before it counts as hung.
const patience = 2 * time.Minute

// Need skips a test if a tool is not installed. With CI set, it fails the test.
func Need(t testing.TB, tool string) {
	t.Helper()
	if _, err := exec.LookPath(tool); err != nil && os.Getenv("CI") != "" {
		t.Fatal(err)
	} else if err != nil {
		t.Skipf("%s is not installed: scripts/test installs it", tool)
	}
}

// Check compiles the COBOL in out, runs it there, and compares with the record.
func (c Case) Check(ctx context.Context, out string) error {
	program, err := Compile(ctx, out, c.Main)
	if err != nil {
		return err
	}
	return c.Run(ctx, out, program)
}

// Compile builds the COBOL in out with GnuCOBOL, and returns the executable.
func Compile(ctx context.Context, out, main string) (string, error) {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	first, program := filepath.Join(out, main+".cbl"), filepath.Join(out, "program")
	others := slices.DeleteFunc(filesIn(out, ".cbl"), func(path string) bool { return path == first })
	args := append([]string{"-x", "-std=ibm", "-fsign=EBCDIC", "-I", out, "-o", program, first}, others...)
	if messages, err := exec.CommandContext(ctx, "cobc", args...).CombinedOutput(); err != nil {
		return "", fmt.Errorf("cobc: %w\n%s", err, messages)
	}
	return filepath.Abs(program)
}

// Command prepares a program to run on the case's inputs and PARM, with its
// output files in the folder work.
func (c Case) Command(ctx context.Context, work string, command ...string) *exec.Cmd {
	if c.Parm != nil {
		command = append(slices.Clip(command), *c.Parm)
	}
	program := exec.CommandContext(ctx, command[0], command[1:]...)
	program.Dir, program.Env = work, os.Environ()
	for _, path := range c.Expected() {
		program.Env = append(program.Env, "DD_"+DDName(path)+"=./"+filepath.Base(path))
	}
	for _, path := range c.Inputs() {
		program.Env = append(program.Env, "DD_"+DDName(path)+"="+path)
	}
	return program
}

// Run runs a Command, and compares console, files and return code with the record.
func (c Case) Run(ctx context.Context, work string, command ...string) error {
	ctx, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	var console, messages bytes.Buffer
	program := c.Command(ctx, work, command...)
	program.Stdout, program.Stderr = &console, &messages
	err := program.Run()
	if program.ProcessState != nil && program.ProcessState.Exited() {
		err = c.Compare(console.Bytes(), work, program.ProcessState.ExitCode())
	}
	if err != nil {
		return fmt.Errorf("%w\n%s", err, &messages)
	}
	return nil
}

// Compare holds a run's console, the files in work and its exit status against the record.
func (c Case) Compare(console []byte, work string, status int) error {
	for _, path := range c.Expected() {
		name, got := filepath.Base(path), console
		want, err := os.ReadFile(path)
		if err == nil && name != "console.txt" {
			got, err = os.ReadFile(filepath.Join(work, name))
		}
		if err != nil {
			return err
		}
		if filepath.Ext(name) == ".txt" {
			err = firstDifference("line", records(got), records(want))
		} else {
			err = firstDifference("byte", got, want)
		}
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
	}
	if c.ReturnCode != nil && status != *c.ReturnCode&0xFF {
		return fmt.Errorf("return code %d, want %d", status, *c.ReturnCode)
	}
	return nil
}

// records splits text into lines without their trailing blanks.
func records(text []byte) []string {
	var lines []string
	for line := range strings.Lines(string(text)) {
		lines = append(lines, strings.TrimRight(line, " \r\n"))
	}
	return lines
}

func firstDifference[T byte | string](unit string, got, want []T) error {
	for i := range min(len(got), len(want)) {
		if got[i] != want[i] {
			return fmt.Errorf("%s %d is %#v, want %#v", unit, i+1, got[i], want[i])
		}
	}
	if len(got) != len(want) {
		return fmt.Errorf("%d %ss, want %d", len(got), unit, len(want))
	}
	return nil
}
