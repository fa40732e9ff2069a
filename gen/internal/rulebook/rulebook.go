// Package rulebook finds and loads the rules of a dialect: the embedded ones,
// and a site's own in their place or before them.
package rulebook

import (
	"fmt"
	"io/fs"
	"maps"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"reasmgen/internal/dialect"
	"reasmgen/internal/prolog"
	"reasmgen/rules"
)

// Book is the loaded rules of one dialect. It never changes.
type Book struct {
	// Layers holds the sources. The clauses of a later layer are tried first.
	Layers  [][]prolog.Source
	program *prolog.Program
	dialect *dialect.Dialect
	shelves []shelf
}

// shelf is a folder laid out as rules/ is.
type shelf struct {
	files fs.FS
	name  string
}

// Open loads the rules. A site's folder that has one of the dialect's folders, as an
// exported one does, replaces that folder. Its other files, and single files, are tried first.
func Open(d *dialect.Dialect, sitePaths []string) (*Book, error) {
	b := &Book{dialect: d, shelves: []shelf{{rules.FS, "rules"}}}
	var site [][]prolog.Source
	for _, sitePath := range sitePaths {
		layer, err := b.readSite(sitePath)
		if err != nil {
			return nil, err
		}
		site = append(site, layer)
	}
	b.Layers = [][]prolog.Source{{facts(d)}}
	for _, folder := range d.Rules {
		layer, err := b.shelfWith(folder).read(folder)
		if err != nil {
			return nil, err
		}
		b.Layers = append(b.Layers, layer)
	}
	b.Layers = append(b.Layers, site...)
	return b, b.load()
}

func (b *Book) load() (err error) {
	b.program, err = prolog.Load()
	for _, layer := range b.Layers {
		if err == nil {
			b.program, err = b.program.Extend(layer...)
		}
	}
	return err
}

func (b *Book) readSite(sitePath string) ([]prolog.Source, error) {
	info, err := os.Stat(sitePath)
	if err != nil {
		return nil, err
	}
	if info.IsDir() {
		s := shelf{os.DirFS(sitePath), sitePath}
		b.shelves = append(b.shelves, s)
		return s.read(".")
	}
	text, err := os.ReadFile(sitePath)
	return []prolog.Source{{Name: sitePath, Text: string(text)}}, err
}

// shelfWith finds the last shelf that has a file or folder, or else the embedded one.
func (b *Book) shelfWith(name string) shelf {
	for _, s := range slices.Backward(b.shelves) {
		if _, err := fs.Stat(s.files, name); err == nil {
			return s
		}
	}
	return b.shelves[0]
}

func (s shelf) read(folder string) ([]prolog.Source, error) {
	sources, err := prolog.ReadSources(s.files, folder)
	for i := range sources {
		sources[i].Name = filepath.Join(s.name, sources[i].Name)
	}
	return sources, err
}

// NewMachine returns a machine for printing one program.
func (b *Book) NewMachine() *prolog.Machine { return b.program.NewMachine() }

// Runtime reads a run-time routine.
func (b *Book) Runtime(name string) (string, error) {
	for _, folder := range slices.Backward(b.dialect.Runtime) {
		file := path.Join(folder, name)
		if text, err := fs.ReadFile(b.shelfWith(file).files, file); err == nil {
			return string(text), nil
		}
	}
	return "", fmt.Errorf("the rules ask for %s, which is not in %s", name, strings.Join(b.dialect.Runtime, " or "))
}

// facts tells the rules of the dialect.
func facts(d *dialect.Dialect) prolog.Source {
	var text strings.Builder
	state := func(name string, args ...prolog.Term) {
		text.WriteString(prolog.FormatClause(prolog.New(name, args...)))
	}
	text.WriteString(":- dynamic(has/1).\n:- dynamic(tracing/0).\n")
	state("target", prolog.Atom(d.Target))
	state("dialect", prolog.Atom(d.Name))
	host := "ascii"
	if d.EBCDIC {
		host = "ebcdic"
	}
	state("host", prolog.Atom(host))
	for _, feature := range d.Features {
		state("has", prolog.Atom(feature))
	}
	state("limit", prolog.Atom("digits"), prolog.Int(d.Digits))
	for _, name := range slices.Sorted(maps.Keys(d.Limits)) {
		state("limit", prolog.Atom(name), prolog.Int(d.Limits[name]))
	}
	return prolog.Source{Name: "dialect " + d.Name, Text: text.String()}
}
