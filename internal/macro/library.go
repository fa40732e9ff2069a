package macro

import (
	"cmp"
	"errors"
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"reasmgen/internal/card"
	"reasmgen/internal/codepage"
	"reasmgen/internal/diag"
	"reasmgen/internal/source"
)

const maxMemberBytes = 16 << 20

// memberExtensions are preferred, in this order, among the files of one name in a folder.
var memberExtensions = []string{".cpy", ".copy", ".mac", ".macro", ".inc", "", ".a", ".asm", ".mlc", ".txt"}

// Library is a list of folders of macros and COPY members. A member is a file
// directly in a folder, named in any case, with any extension or none. Names
// are matched against the folders' listings, so none can reach outside them.
// Any number of goroutines may share a Library; a nil one is empty.
type Library struct {
	index   func() map[string][]string  // the paths for each name, best first
	members *sync.Map                   // memberKey to *member
	given   map[string][]card.Statement // members that came with the source
	last    map[string][]card.Statement // members that came with other sources
}

type memberKey struct {
	path string
	page *codepage.Page
}

type member struct {
	lines []card.Statement
	log   []diag.Entry
	err   error
}

// NewLibrary makes a library in which an earlier folder wins. Files are read when first needed.
func NewLibrary(folders ...string) *Library {
	return &Library{index: sync.OnceValue(func() map[string][]string { return indexFolders(folders) }), members: &sync.Map{}}
}

// With gives a library in which these members, named in upper case, come before the folders.
func (l *Library) With(members map[string][]card.Statement) *Library {
	extended := *cmp.Or(l, NewLibrary())
	extended.given = members
	return &extended
}

// Then gives a library in which these members, named in upper case, come after the folders.
func (l *Library) Then(members map[string][]card.Statement) *Library {
	extended := *l
	extended.last = members
	return &extended
}

func indexFolders(folders []string) map[string][]string {
	index := map[string][]string{}
	for _, folder := range folders {
		// A folder that cannot be read has no members, and the LOG names each one missed.
		files, _ := os.ReadDir(folder)
		slices.SortStableFunc(files, func(a, b os.DirEntry) int { return cmp.Compare(preference(a.Name()), preference(b.Name())) })
		for _, file := range files {
			if !file.IsDir() {
				stem, _, _ := strings.Cut(strings.ToUpper(file.Name()), ".")
				index[stem] = append(index[stem], filepath.Join(folder, file.Name()))
			}
		}
	}
	delete(index, "")
	return index
}

func preference(file string) int {
	if rank := slices.Index(memberExtensions, strings.ToLower(filepath.Ext(file))); rank >= 0 {
		return rank
	}
	return len(memberExtensions)
}

func (l *Library) has(name string) bool {
	return l != nil && (l.given[name] != nil || len(l.index()[name]) > 0)
}

// named yields the members of a name, best first.
func (l *Library) named(name string, page *codepage.Page) iter.Seq[*member] {
	return func(yield func(*member) bool) {
		if l == nil {
			return
		}
		if lines, found := l.given[name]; found && !yield(&member{lines: lines}) {
			return
		}
		for _, path := range l.index()[name] {
			if !yield(l.read(path, page)) {
				return
			}
		}
		if lines, found := l.last[name]; found {
			yield(&member{lines: lines})
		}
	}
}

func (l *Library) read(path string, page *codepage.Page) *member {
	key := memberKey{path, page}
	cached, found := l.members.Load(key)
	if !found {
		m := &member{}
		var text string
		if text, m.err = readText(path, page); m.err == nil {
			m.lines, m.log = card.Read(path, text)
		}
		cached, _ = l.members.LoadOrStore(key, m)
	}
	m, _ := cached.(*member)
	return m
}

func readText(path string, page *codepage.Page) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", err
	}
	if !info.Mode().IsRegular() || info.Size() > maxMemberBytes {
		return "", fmt.Errorf("%s is not a plain file of at most %d bytes", path, maxMemberBytes)
	}
	return source.ReadFile(path, page)
}

// adopt logs what was found in reading a member, at the statement that needed it.
func (p *processor) adopt(s *card.Statement, m *member, name string) {
	for _, entry := range m.log {
		inside := card.Statement{Place: entry.Place, Caller: callerOf(s), Member: name}
		p.report(&inside, entry.Code, "%s", entry.Message)
	}
}

// libraryMacro finds the first member of that name that holds a macro definition.
func (p *processor) libraryMacro(call *card.Statement, name string) *definition {
	if macro, searched := p.libraries[name]; searched {
		return macro
	}
	p.libraries[name] = nil
	for m := range p.Library.named(name, p.Page) {
		if m.err != nil {
			p.report(call, diag.MissingMember, "member %s cannot be read: %v", name, m.err)
			continue
		}
		start := slices.IndexFunc(m.lines, func(s card.Statement) bool { return s.Kind == card.Plain && s.Operation != "ICTL" })
		if start < 0 || m.lines[start].Operation != "MACRO" {
			continue
		}
		macro, _, err := parseDefinition(p.splice(m.lines[start+1:]))
		if err != nil {
			p.report(call, diag.MacroFault, "%s:%d: %v", m.lines[start].Place.File, m.lines[start].Place.Line, err)
			continue
		}
		p.adopt(call, m, name)
		p.libraries[name] = macro
		break
	}
	return p.libraries[name]
}

// splice puts each member after its COPY statement, which becomes a Call. So
// lookahead, sequence symbols and macro definitions see through COPY. A member
// that cannot be had now is tried again, and reported, if its COPY is reached.
func (p *processor) splice(lines []card.Statement) []card.Statement {
	if !slices.ContainsFunc(lines, isCopy) {
		return lines
	}
	return p.appendSpliced(make([]card.Statement, 0, len(lines)), lines, nil)
}

// appendSpliced adds lines to spliced. They come from the member of a COPY statement, if one is given.
func (p *processor) appendSpliced(spliced, lines []card.Statement, from *card.Statement) []card.Statement {
	var caller *card.Caller
	if from != nil {
		caller = callerOf(from)
	}
	for i := range lines {
		spliced = append(spliced, lines[i])
		s := &spliced[len(spliced)-1]
		if from != nil {
			s.Caller, s.Member = caller, strings.ToUpper(from.Operands)
		}
		if !isCopy(*s) {
			continue
		}
		if copied, err := p.copied(s); err == nil {
			s.Kind = card.Call
			spliced = p.appendSpliced(spliced, copied, s)
		}
	}
	return spliced
}

func isCopy(s card.Statement) bool { return s.Kind == card.Plain && s.Operation == "COPY" }

// copied gives the lines of the member that a COPY names.
func (p *processor) copied(s *card.Statement) ([]card.Statement, error) {
	name := strings.ToUpper(s.Operands)
	if name == "ASMMSP" { // the structured macros are built in
		return nil, nil
	}
	m, err := p.copyMember(s, name)
	if err != nil && slices.Contains(cicsMembers, name) {
		return []card.Statement{{Operation: name, Place: s.Place}}, nil
	} else if err != nil {
		return nil, err
	}
	const lineCost = 16 * bytesPerWork
	if err := p.charge(len(m.lines) * lineCost); err != nil {
		return nil, err
	}
	p.adopt(s, m, name)
	return m.lines, nil
}

// copyMember finds the first member of that name that is not already being read.
func (p *processor) copyMember(s *card.Statement, name string) (*member, error) {
	err := errors.New("is not in the macro library")
	for m := range p.Library.named(name, p.Page) {
		if m.leadsTo(s) {
			err = errors.New("copies itself")
			continue
		}
		if m.err != nil {
			return nil, fmt.Errorf("cannot be read: %w", m.err)
		}
		return m, nil
	}
	return nil, err
}

// leadsTo reports whether s stands in the member, or was reached from it.
func (m *member) leadsTo(s *card.Statement) bool {
	if len(m.lines) == 0 {
		return false
	}
	first, last := m.lines[0].Place, m.lines[len(m.lines)-1].Place
	for link := callerOf(s); link != nil; link = link.Outer {
		if at := link.Place; filepath.Clean(at.File) == filepath.Clean(first.File) && at.Line >= first.Line && at.Line <= last.Line {
			return true
		}
	}
	return false
}

// copyLate handles a COPY that could not be spliced, as when its operand is a variable.
func (p *processor) copyLate(f *frame, s *card.Statement) error {
	if _, err := p.substituteFields(f, s); err != nil {
		return err
	}
	lines, err := p.copied(s)
	if _, overLimit := errors.AsType[*fault](err); overLimit {
		return err
	}
	if err != nil {
		entry := s.Entry(diag.MissingMember, "COPY member %s %v", s.Operands, err)
		entry.Subject = strings.ToUpper(s.Operands)
		p.record(entry)
		p.emitFailed(s)
		return nil
	}
	if err := p.checkDepth("COPY " + s.Operands); err != nil {
		return err
	}
	p.emitCall(s)
	lines = p.appendSpliced(nil, lines, s)
	if f.call == nil {
		return p.runInput(newBody(lines))
	}
	return p.run(&frame{scope: f.scope, body: newBody(lines)})
}
