package batch

import (
	"cmp"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"reasmgen/internal/output"
	"reasmgen/internal/source"
)

// The kinds of file that are not read.
const (
	hiddenKind  = "hidden"
	specialKind = "not a plain file"
)

// input is a file that was named, or found in a folder.
type input struct {
	path    string
	named   bool   // on the command line
	skipped string // its kind, if it is not to be read
}

// finder lists each file once, in the order of the paths, and by name within a folder.
type finder struct {
	inputs  []input
	folders []string // of those that may be macros or COPY members
	seen    map[string]bool
	out     string
	written map[string]bool // by earlier runs, in out
}

func findInputs(paths []string, out string) (inputs []input, folders []string, err error) {
	f := finder{seen: map[string]bool{}, written: map[string]bool{}}
	if out != "" {
		f.out = absolute(out)
		for _, name := range output.Written(out) {
			f.written[filepath.Join(f.out, name)] = true
		}
	}
	for _, path := range paths {
		info, err := os.Stat(path)
		switch {
		case err != nil:
			return nil, nil, fmt.Errorf("cannot read the sources: %w", err)
		case info.IsDir():
			f.walk(path)
		case info.Mode().IsRegular():
			f.add(input{path: filepath.Clean(path), named: true})
		default:
			return nil, nil, fmt.Errorf("%s is neither a plain file nor a folder", path)
		}
	}
	return f.inputs, f.folders, nil
}

// absolute gives the path itself if there is no current folder to start from.
func absolute(path string) string {
	full, _ := filepath.Abs(path)
	return cmp.Or(full, path)
}

func (f *finder) add(found input) {
	if full := absolute(found.path); !f.seen[full] && (found.named || !f.written[full]) {
		f.seen[full] = true
		f.inputs = append(f.inputs, found)
		mayBeMember := !found.named || !source.HasProgramName(found.path)
		if folder := filepath.Dir(found.path); mayBeMember && !f.seen[folder+"/"] {
			f.seen[folder+"/"], f.folders = true, append(f.folders, folder)
		}
	}
}

// walk follows links to files, but not to folders, which might form a loop.
func (f *finder) walk(folder string) {
	entries, err := os.ReadDir(folder)
	if err != nil {
		f.add(input{path: folder}) // reading it will give the reason
	}
	for _, entry := range entries {
		path := filepath.Join(folder, entry.Name())
		switch {
		case strings.HasPrefix(entry.Name(), "."):
			f.add(input{path: path, skipped: hiddenKind})
		case entry.IsDir() && absolute(path) == f.out:
		case entry.IsDir():
			f.walk(path)
		case isPlainFile(path, entry):
			f.add(input{path: path})
		default:
			f.add(input{path: path, skipped: specialKind})
		}
	}
}

func isPlainFile(path string, entry fs.DirEntry) bool {
	if entry.Type()&fs.ModeSymlink == 0 {
		return entry.Type().IsRegular()
	}
	info, err := os.Stat(path)
	return err == nil && info.Mode().IsRegular()
}
