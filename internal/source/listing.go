package source

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"reasmgen/internal/card"
	"reasmgen/internal/diag"
)

// A listing's columns are found from its heading: the statement number ends
// under the heading's last word, a flag follows, and then the source card.
var (
	listingHeading = regexp.MustCompile(`(?i)\bLOC +(?:OBJECT CODE|DATA) +ADD?R1 +ADD?R2 +(?:STMT|LINE)`)
	pageTitle      = regexp.MustCompile(`(?i)^.{90,} PAGE +\d+ *$`)
)

const (
	numberWidth    = 6
	statementWidth = 72 // with the continuation column
	headingMargin  = 6  // the heading begins within so many columns
)

// headingEnd is the index of the flag column if the line is a listing's heading, else 0.
func headingEnd(line string) int {
	start := line[:min(len(line), headingMargin+len("LOC"))]
	if !strings.Contains(start, "Loc") && !strings.Contains(start, "LOC") || start[0] == '*' {
		return 0
	}
	if match := listingHeading.FindStringIndex(line); match != nil {
		return match[1]
	}
	return 0
}

func isListing(lines []string) bool {
	return slices.ContainsFunc(lines, func(line string) bool { return headingEnd(line) > 0 })
}

// row is a line of a listing that shows a source card.
type row struct {
	line   int // in the file, from 1
	number int // of the statement; 0 on a continuation line
	flag   byte
	card   string
	coded  bool   // it shows object code
	macro  string // that generated it, if the listing says
}

func (r *row) generated() bool { return r.flag == '+' || r.flag == '>' }

// parseRow reads a line whose flag column is given.
func parseRow(line string, flag int) (r row, ok bool) {
	if len(line) <= flag+1 || strings.Trim(line[1:flag], " 0123456789ABCDEFR:") != "" || strings.IndexByte(" +=>", line[flag]) < 0 {
		return r, false
	}
	if line[flag-1] != ' ' {
		field := line[flag-numberWidth : flag]
		var err error
		if r.number, err = strconv.Atoi(field[strings.LastIndexByte(field, ' ')+1:]); err != nil {
			return r, false
		}
	}
	r.flag, r.card = line[flag], line[flag+1:]
	r.coded = len(strings.Fields(line[1:flag-numberWidth])) > 1
	return r, isText(r.card) && !pageTitle.MatchString(line)
}

// cutIdentification takes the sequence field off a card. On a generated one it names the macro, as in 02-PUT.
func (r *row) cutIdentification() {
	field := card.From(r.card, statementWidth+1)
	r.card = r.card[:len(r.card)-len(field)]
	_, r.macro, _ = strings.Cut(strings.TrimSpace(field), "-")
}

func isContinued(text string) bool {
	mark := card.From(text, statementWidth)
	return mark != "" && mark[0] != ' '
}

// readListing takes each assembly of a listing. Statement numbers begin again for each.
func (f *File) readListing() {
	var rows []row
	flag, last, depth, heading := 0, 0, 0, ""
	for i, line := range f.Lines {
		if end := headingEnd(line); end > 0 {
			flag, heading = end, line
		}
		if flag == 0 {
			continue
		}
		r, ok := parseRow(line, flag)
		r.line = i + 1
		r.cutIdentification()
		switch {
		case !ok || r.number > 0 && strings.HasPrefix(strings.TrimLeft(r.card, " "), "="): // a literal in its pool
		case r.number == 0 && len(rows) > 0 && isContinued(rows[len(rows)-1].card):
			rows = append(rows, r)
		case r.number > 0 && r.number >= last:
			rows, last = append(rows, r), r.number
			operation := card.Parse(r.card).Operation
			if depth = depthAfter(operation, depth); operation == "END" && depth == 0 {
				f.addListed(rows, heading)
				rows, flag, last = nil, 0, 0
			}
		}
	}
	f.addListed(rows, heading)
}

func (f *File) addListed(rows []row, heading string) {
	cards := make([]string, len(rows))
	for i := range rows {
		cards[i] = rows[i].card
	}
	statements, _ := card.ReadLines(f.path, cards, 0)
	l := listing{rows: rows, flagsCopies: strings.Contains(heading, "Stmt")}
	l.Name = Stem(f.path)
	l.rebuild(statements)
	if len(l.Statements) > 0 {
		f.Assemblies = append(f.Assemblies, l.Assembly)
	}
}

// listing rebuilds an assembly's source from the statements that were listed.
type listing struct {
	Assembly
	rows        []row
	flagsCopies bool // copied statements have the flag =
	hasNoGen    bool // PRINT NOGEN has been seen
	depth       int  // of macro definitions
}

// listed is a statement with the row that it begins on.
type listed struct {
	card.Statement
	row *row
}

func (l *listing) rebuild(statements []card.Statement) {
	all := make([]listed, len(statements))
	for i, s := range statements {
		all[i] = listed{s, &l.rows[s.Place.Line-1]}
		all[i].Place.Line = all[i].row.line
		l.checkPrint(&all[i])
	}
	for len(all) > 0 {
		end := 1
		for end < len(all) && all[end].row.generated() {
			end++
		}
		var next *row
		if end < len(all) {
			next = all[end].row
		}
		l.add(all[0], all[1:end], next)
		all = all[end:]
	}
}

// checkPrint reports a PRINT that hides statements which nothing can supply.
func (l *listing) checkPrint(s *listed) {
	if s.Operation != "PRINT" {
		return
	}
	options := card.Split(strings.ToUpper(s.Operands))
	noGen := slices.Contains(options, "NOGEN")
	l.hasNoGen = l.hasNoGen || noGen
	if slices.Contains(options, "OFF") || s.row.generated() && noGen {
		l.Log = append(l.Log, diag.IncompleteListing.At(s.Place, "the listing leaves out the statements after this PRINT"))
	}
}

// add takes a statement of the source, with those that it generated and the row after them.
func (l *listing) add(s listed, generated []listed, next *row) {
	switch {
	case s.Kind != card.Plain:
	case s.Operation == "COPY":
		if !l.flagsCopies || next != nil && next.flag == '=' {
			s.Kind = card.Call // the member follows
		}
	case l.depth > 0 || s.Operation == "MACRO":
	case s.Operation == "AIF" || s.Operation == "AGO" || s.Operation == "ANOP":
		return // what was skipped is not listed, and what was repeated is listed again
	case isInstruction(s.Operation) && len(generated) > 0:
		l.Statements = append(l.Statements, expansion(generated)...) // its variables are substituted there
		return
	default:
		// A call is known to generate nothing only if no statement can be hidden after it.
		s.Expansion = expansion(generated)
		s.Listed = len(s.Expansion) > 0 || !l.hasNoGen && next != nil && next.number == s.row.number+len(generated)+1
	}
	if l.depth == 0 && strings.HasPrefix(s.Label, ".") {
		s.Label = ""
	}
	l.depth = depthAfter(s.Operation, l.depth)
	l.Statements = append(l.Statements, s.Statement)
}
