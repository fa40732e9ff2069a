// Package site writes the files that a site starts from and then keeps.
package site

import (
	"bytes"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"

	"reasmgen/rules"
)

// ExportRules writes the embedded rules into a folder, and counts the files.
func ExportRules(folder string, force bool) (int, error) {
	files := map[string][]byte{}
	err := fs.WalkDir(rules.FS, ".", func(name string, _ fs.DirEntry, err error) error {
		if err == nil && path.Ext(name) == ".pl" {
			files[name], err = fs.ReadFile(rules.FS, name)
		}
		return err
	})
	if err != nil {
		return 0, err
	}
	return len(files), write(folder, files, force)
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
