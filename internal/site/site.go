// Package site writes the files that a site starts from and then keeps.
package site

import (
	"bytes"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"reasmgen/internal/profile"
	"reasmgen/rules"
)

//go:embed template
var template embed.FS

// Init writes a profile and the folders that it names, and lists the files.
func Init(folder string, force bool) ([]string, error) {
	start, err := fs.Sub(template, "template")
	if err != nil {
		return nil, err
	}
	files, err := readAll(start)
	if err != nil {
		return nil, err
	}
	files[profile.FileName] = []byte(siteSettings.Replace(string(profile.Template())))
	for _, empty := range []string{"src", "maclib"} {
		if err := os.MkdirAll(filepath.Join(folder, empty), 0o777); err != nil {
			return nil, err
		}
	}
	return slices.Sorted(maps.Keys(files)), write(folder, files, force)
}

// siteSettings points the default profile at what Init writes.
var siteSettings = strings.NewReplacer(
	"Each key is shown with its default.", "Most keys are at their defaults.",
	`out: "" `, "out: out",
	"maclib: []      ", "maclib: [maclib]",
	`ref: ""            `, "ref: reference.yaml",
	"rules: []       ", "rules: [site.pl]",
)

// ExportRules writes the embedded rules into a folder, and counts the files.
func ExportRules(folder string, force bool) (int, error) {
	files, err := readAll(rules.FS)
	if err != nil {
		return 0, err
	}
	return len(files), write(folder, files, force)
}

// readAll reads every file but the Go that embeds them.
func readAll(embedded fs.FS) (map[string][]byte, error) {
	files := map[string][]byte{}
	return files, fs.WalkDir(embedded, ".", func(name string, entry fs.DirEntry, err error) error {
		if err == nil && !entry.IsDir() && path.Ext(name) != ".go" {
			files[name], err = fs.ReadFile(embedded, name)
		}
		return err
	})
}

// write writes nothing if, without force, that would change a file.
func write(folder string, files map[string][]byte, force bool) error {
	names := slices.Sorted(maps.Keys(files))
	for _, name := range names {
		target := filepath.Join(folder, name)
		if old, err := os.ReadFile(target); err == nil && !force && !bytes.Equal(old, files[name]) {
			return fmt.Errorf("%s exists and differs; give --force to overwrite it", target)
		}
	}
	for _, name := range names {
		target := filepath.Join(folder, name)
		if err := errors.Join(os.MkdirAll(filepath.Dir(target), 0o777), os.WriteFile(target, files[name], 0o666)); err != nil {
			return err
		}
	}
	return nil
}
