package source

import (
	"regexp"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/isa"
)

func isInstruction(operation string) bool {
	_, found := isa.Lookup(operation)
	return found || card.IsDirective(operation)
}

// idiom is what a system macro expands to. A listing does not show a call
// inside a site's macro, so the call is put back from its expansion.
type idiom struct {
	macro   string // that the listing must name as the origin of the last statement, if any
	pattern *regexp.Regexp
	call    string // with $1 for the pattern's first group
}

// newIdiom takes a pattern over statements, each written as "OPERATION OPERANDS;".
func newIdiom(macro, pattern, call string) idiom {
	return idiom{macro, regexp.MustCompile("^" + pattern), call}
}

const (
	fileAndArea   = `(?:DC 0H'0';)?LA 1,([^;]+);LA 0,([^;]+);`
	ibmAccess     = `(?:L 15,48\(0?,1\);|[SX]L?R 15,15;ICM 15,7,49\(1\);)BA[LS]R 14,15;`
	microAccess   = `L 15,64\(0,1\);BAL 14,`
	oneFileInput  = `CNOP 0,4;B(?:AL|RAS) 1,\*\+8;DC AL1\(128\);DC AL3\(([^;]+)\);`
	oneFileOutput = `CNOP 0,4;B(?:AL|RAS) 1,\*\+8;DC AL1\(143\);DC AL3\(([^;]+)\);`
	microService  = `LA 0,0;CNOP 2,4;L 15,\*\+10;LA 14,\*\+10;BR 15;`
	opening       = `(?:SVC 19;|` + microService + `DC V\(MF370EFO\);)`
	closing       = `(?:SVC 20;|` + microService + `DC V\(MF370EFC\);)`
	longestIdiom  = 10 // statements
)

var idioms = []idiom{
	newIdiom("GET", fileAndArea+ibmAccess, "GET $1,$2"),
	newIdiom("PUT", fileAndArea+ibmAccess, "PUT $1,$2"),
	newIdiom("GET", `LR 0,([^;]+);`+ibmAccess, "GET (1),($1)"),
	newIdiom("PUT", `LR 0,([^;]+);`+ibmAccess, "PUT (1),($1)"),
	newIdiom("", fileAndArea+microAccess+`0\(15\);`, "GET $1,$2"),
	newIdiom("", fileAndArea+microAccess+`4\(15\);`, "PUT $1,$2"),
	newIdiom("", oneFileInput+opening, "OPEN ($1,(INPUT))"),
	newIdiom("", oneFileOutput+opening, "OPEN ($1,(OUTPUT))"),
	newIdiom("", oneFileInput+closing, "CLOSE ($1)"),
	newIdiom("", `CNOP 0,4;BAL 15,\*\+8;DC V\(([^;]+)\);L 15,0\(15\);BALR 14,15;`, "CALL $1"),
}

// expansion keeps the instructions among generated statements, with system macros
// put back. One that is not in the table is known by its object code, and will be reported.
func expansion(generated []listed) []card.Statement {
	var instructions []listed
	for _, s := range generated {
		if s.Kind == card.Plain && (isInstruction(s.Operation) || s.row.coded) {
			instructions = append(instructions, s)
		}
	}
	var statements []card.Statement
	for len(instructions) > 0 {
		s, count := fold(instructions)
		statements, instructions = append(statements, s), instructions[count:]
	}
	return statements
}

// fold gives the call that the first instructions stand for and their number, or else the first itself.
func fold(instructions []listed) (card.Statement, int) {
	var window strings.Builder
	for i, s := range instructions[:min(len(instructions), longestIdiom)] {
		if i > 0 && s.Label != "" {
			break
		}
		window.WriteString(s.Operation + " " + s.Operands + ";")
	}
	text, first := window.String(), instructions[0].Statement
	for _, idiom := range idioms {
		match := idiom.pattern.FindStringSubmatchIndex(text)
		if match == nil {
			continue
		}
		count := strings.Count(text[:match[1]], ";")
		if idiom.macro == "" || instructions[count-1].row.macro == idiom.macro {
			call := card.Parse(first.Label + " " + string(idiom.pattern.ExpandString(nil, idiom.call, text, match)))
			call.Place = first.Place
			return call, count
		}
	}
	return first, 1
}
