package source

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

const maxNesting = 4 // of jobs and streams in one another

// part is a run of a file's lines: lines[first:].
type part struct {
	name  string
	lines []string
	first int
	hint  Kind
	depth int
}

func (p part) inner(name string, first, end int) part {
	return part{name: name, lines: p.lines[:end], first: first, hint: Other, depth: p.depth + 1}
}

// readPart takes the assemblies and members of a part, and says what kind it is.
func (f *File) readPart(p part) Kind {
	start := slices.IndexFunc(p.lines[p.first:], isText)
	if start < 0 || p.depth > maxNesting {
		return Other
	}
	switch line := p.lines[p.first+start]; {
	case memberCard.MatchString(line):
		f.readStream(p)
		return Library
	case isJobControl(line) && slices.ContainsFunc(p.lines[p.first:], jobStep.MatchString):
		f.readJob(p)
		return JCL
	default:
		return f.readSource(p)
	}
}

// readSource takes plain source, which may be a batch of several assemblies.
func (f *File) readSource(p part) Kind {
	statements, log := card.ReadLines(f.path, p.lines, p.first)
	end := firstEnd(statements)
	kind := takeCensus(statements[:end]).kind(p.hint)
	if kind == Macro || kind == Copybook {
		f.addMember(p, statements)
	}
	for current := kind; ; {
		if current == Program {
			f.addAssembly(p.name, statements[:end], log)
		}
		if statements = statements[end:]; len(statements) == 0 || kind != Program {
			return kind
		}
		end = firstEnd(statements)
		next := takeCensus(statements[:end])
		if current = next.kind(Other); !next.ended && next.sections == 0 {
			current = Other // notes or test data after the last END
		}
	}
}

func (f *File) addAssembly(name string, statements []card.Statement, log []diag.Entry) {
	first, last := statements[0], statements[len(statements)-1]
	assembly := Assembly{Name: name, Statements: statements}
	from, _ := slices.BinarySearchFunc(log, first.Place.Line, func(e diag.Entry, line int) int { return e.Place.Line - line })
	for _, entry := range log[from:] {
		if entry.Place.Line >= last.Place.Line+len(last.Cards) {
			break
		}
		assembly.Log = append(assembly.Log, entry)
	}
	f.Assemblies = append(f.Assemblies, assembly)
}

func (f *File) addMember(p part, statements []card.Statement) {
	if p.depth == 0 {
		return
	}
	if f.Members == nil {
		f.Members = map[string][]card.Statement{}
	}
	f.Members[p.name] = statements
}

var (
	// memberCard begins a member, for IEBUPDTE or for VSE's librarian.
	memberCard  = regexp.MustCompile(`(?i)^\./\S* +(?:ADD|REPL) +\S*?(?:NAME|MEMBER)=([^, ]+)|^ *CATALOG +([\w@#$]+)\.[AEZ]\b`)
	jobStep     = regexp.MustCompile(`(?i)^//\S* +(?:JOB|EXEC|DD|PROC)\b`)
	inStream    = regexp.MustCompile(`(?i)^//(\S*) +DD +(\*|DATA)(?:[, ]|$)`)
	delimiter   = regexp.MustCompile(`(?i)\bDLM='?([^' ]{2})`)
	namedOrStep = regexp.MustCompile(`(?i)^//[^* ]|^// +(?:EXEC|JOB)\b`)
)

// readStream takes each member of an IEBUPDTE stream.
func (f *File) readStream(p part) {
	name, first := "", 0
	for i := p.first; i <= len(p.lines); i++ {
		line := "./"
		if i < len(p.lines) {
			line = p.lines[i]
		}
		if !strings.HasPrefix(line, "./") && !strings.HasPrefix(line, "/+") && (name != "" || !memberCard.MatchString(line)) {
			continue
		}
		if name != "" && first == i && !memberCard.MatchString(line) {
			first++ // NUMBER or ALIAS before the member's text
			continue
		}
		if name != "" {
			f.readMember(p.inner(name, first, i))
		}
		name, first = "", i+1
		if match := memberCard.FindStringSubmatch(line); match != nil {
			name = strings.ToUpper(cmp.Or(match[1], match[2]))
		}
	}
}

// readMember takes a stream's member. Without a control section or END, it is there to be copied.
func (f *File) readMember(p part) {
	p.hint = Copybook
	if f.readPart(p) == Other {
		statements, _ := card.ReadLines(f.path, p.lines, p.first)
		f.addMember(p, statements)
	}
}

func isJobControl(line string) bool {
	return strings.HasPrefix(line, "//") || strings.HasPrefix(line, "/*") || strings.HasPrefix(line, "/&") || strings.HasPrefix(line, "* $$ ")
}

// readJob takes a job's in-stream data. The control cards among the data of one DD name become blank lines.
func (f *File) readJob(p part) {
	if len(f.inStream[p.depth]) == 0 {
		f.inStream[p.depth] = make([]string, len(f.Lines))
	}
	data, first := f.inStream[p.depth], p.first
	flush := func(end int) {
		inner := p.inner(p.name, first, end)
		inner.lines = data[:end]
		f.readPart(inner)
		first = end
	}
	for i := p.first; i < len(p.lines); i++ {
		line := p.lines[i]
		if !isJobControl(line) {
			data[i] = line
			continue
		}
		if namedOrStep.MatchString(line) {
			flush(i)
		}
		if start, end := rawData(p.lines, i); start < end {
			copy(data[start:], p.lines[start:end])
			i = end
		}
	}
	flush(len(p.lines))
}

// rawData finds the data after a DD DATA or DLM statement at lines[at], which may itself begin with //.
func rawData(lines []string, at int) (start, end int) {
	match := inStream.FindStringSubmatch(lines[at])
	if match == nil {
		return 0, 0
	}
	mark := "/*"
	if chosen := delimiter.FindStringSubmatch(lines[at]); chosen != nil {
		mark = chosen[1]
	} else if match[2] == "*" {
		return 0, 0
	}
	for end = at + 1; end < len(lines) && !strings.HasPrefix(lines[end], mark); {
		end++
	}
	return at + 1, end
}
