//go:build linux

package main

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/cases"
)

func countLines(text []byte) int { return bytes.Count(text, []byte("\n")) }

// writeLibrary copies the cases in turn, a folder each, until it has so many
// lines. It leaves out those that need settings of their own, and counts the modules.
func writeLibrary(folder string, all []cases.Case, lines int) (modules int, err error) {
	all = slices.DeleteFunc(slices.Clone(all), func(c cases.Case) bool { return len(c.RawFiles())+len(c.Profiles()) > 0 })
	for i := 0; lines > 0; i++ {
		c, place := all[i%len(all)], filepath.Join(folder, strconv.Itoa(i))
		if err := os.MkdirAll(place, 0o777); err != nil {
			return 0, err
		}
		if maclib := c.Maclib(); len(maclib) > 0 && i < len(all) {
			if err := os.CopyFS(filepath.Join(place, "maclib"), os.DirFS(maclib[0])); err != nil {
				return 0, err
			}
		}
		rename := renamer(c, modules)
		for _, path := range c.Sources() {
			text, err := os.ReadFile(path)
			name := rename([]byte(filepath.Base(path)))
			if err := errors.Join(err, os.WriteFile(filepath.Join(place, string(name)), rename(text), 0o666)); err != nil {
				return 0, err
			}
			lines, modules = lines-countLines(text), modules+1
		}
	}
	return modules, nil
}

// renamer gives a case's modules new names, numbered from first. Each keeps its
// length, so that no column moves.
func renamer(c cases.Case, first int) func([]byte) []byte {
	names := map[string]string{}
	var patterns []string
	for i, path := range c.Sources() {
		name := strings.TrimSuffix(filepath.Base(path), ".asm")
		number := strings.Repeat("0", len(name)) + strings.ToUpper(strconv.FormatInt(int64(first+i), 36))
		names[name], patterns = "Z"+number[len(number)-len(name)+1:], append(patterns, regexp.QuoteMeta(name))
	}
	words := regexp.MustCompile(`\b(` + strings.Join(patterns, "|") + `)\b`)
	return func(text []byte) []byte {
		return words.ReplaceAllFunc(text, func(name []byte) []byte { return []byte(names[string(name)]) })
	}
}

// block is one step of the long module, with a base register and data of its own.
const block = `         BALR  12,0
         USING *,12
         LA    2,TAB#
         LA    3,4
         ZAP   SUM#,=P'0'
LOOP#    CP    0(3,2),=P'100'
         BL    SKIP#
         AP    SUM#,0(3,2)
SKIP#    LA    2,3(,2)
         BCT   3,LOOP#
         MVC   OUT#+1(8),=X'4020202020202120'
         ED    OUT#+1(8),SUM#
         XPRNT OUT#,9
         B     NEXT#
         LTORG
TAB#     DC    PL3'50,150,250,#'
SUM#     DS    PL4
OUT#     DC    CL9' '
NEXT#    DS    0H
         DROP  12
`

func longSource(lines int) []byte {
	text := []byte("LONG     CSECT\n         SAVE  (14,12)\n")
	for i := range lines / strings.Count(block, "\n") {
		text = append(text, strings.ReplaceAll(block, "#", strconv.Itoa(i))...)
	}
	return fmt.Append(text, "         RETURN (14,12),RC=0\n         END\n")
}
