// Package cases runs the translations of recorded programs and compares what
// they do with the record. It serves the tests and the benchmark.
//
// A case is a folder:
//
//	case.json   the main module, the return code, and the PARM if any
//	NAME.asm    a file a module
//	maclib/     site macros and COPY members
//	in/         DD.txt holds a line a record; DD.ebc holds raw EBCDIC records
//	expected/   console.txt, and each output file in the same two forms
package cases

import (
	"encoding/json"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// Case is a program with its inputs and its recorded outputs.
type Case struct {
	Folder     string  `json:"-"` // absolute
	Main       string  `json:"main"`
	Parm       *string `json:"parm"`
	ReturnCode *int    `json:"rc"` // nil if none was recorded
}

// Find loads every case beneath the folders.
func Find(folders ...string) ([]Case, error) {
	var found []Case
	for _, folder := range folders {
		err := filepath.WalkDir(folder, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.Name() != "case.json" {
				return err
			}
			c, err := Load(filepath.Dir(path))
			found = append(found, c)
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return found, nil
}

// Load reads the case in a folder.
func Load(folder string) (c Case, err error) {
	if c.Folder, err = filepath.Abs(folder); err != nil {
		return c, err
	}
	text, err := os.ReadFile(filepath.Join(folder, "case.json"))
	if err == nil {
		err = json.Unmarshal(text, &c)
	}
	if err != nil {
		return c, fmt.Errorf("case %s: %w", folder, err)
	}
	return c, nil
}

// Name is the last two parts of the case's path, as in shop/payroll.
func (c Case) Name() string {
	return filepath.Base(filepath.Dir(c.Folder)) + "/" + filepath.Base(c.Folder)
}

// Sources lists the assembler files.
func (c Case) Sources() []string { return filesIn(c.Folder, ".asm") }

// Inputs lists the input files. The stem of each is its DD name.
func (c Case) Inputs() []string { return filesIn(filepath.Join(c.Folder, "in"), "") }

// Expected lists the recorded outputs.
func (c Case) Expected() []string { return filesIn(filepath.Join(c.Folder, "expected"), "") }

// Maclib lists the case's macro folder, if it has one.
func (c Case) Maclib() []string { return filesIn(c.Folder, "maclib") }

// Profiles lists the case's profile, if it has one.
func (c Case) Profiles() []string { return filesIn(c.Folder, "reasmgen.yaml") }

// RawFiles lists the DD names whose files hold EBCDIC records.
func (c Case) RawFiles() []string {
	var names []string
	for _, path := range slices.Concat(c.Inputs(), c.Expected()) {
		if filepath.Ext(path) == ".ebc" {
			names = append(names, DDName(path))
		}
	}
	slices.Sort(names)
	return slices.Compact(names)
}

// Arguments gives the sources and the flags with which reasmgen translates the case.
func (c Case) Arguments() []string {
	args := append(c.Sources(), "--main", c.Main)
	for _, folder := range c.Maclib() {
		args = append(args, "--maclib", folder)
	}
	for _, profile := range c.Profiles() {
		args = append(args, "--profile", profile)
	}
	for _, name := range c.RawFiles() {
		args = append(args, "--ebcdic", name)
	}
	return args
}

// DDName gives the DD name of an input or a recorded output.
func DDName(path string) string {
	return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path))
}

// filesIn lists by name ending. A case may lack any folder, which is then empty.
func filesIn(folder, suffix string) []string {
	entries, _ := os.ReadDir(folder)
	var paths []string
	for _, entry := range entries {
		if strings.HasSuffix(entry.Name(), suffix) {
			paths = append(paths, filepath.Join(folder, entry.Name()))
		}
	}
	return paths
}
