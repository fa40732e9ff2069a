package card

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// marked pads a line, and marks it as continued.
func marked(line string) string { return fmt.Sprintf("%-71sX\n", line) }

const margin = "               "

func TestRead(t *testing.T) {
	long := strings.Repeat("é", 54)
	for _, c := range []struct {
		name, text string
		want       string // label|operation|operands|remark of each statement
		complaint  string
	}{
		{"fields", "Top mvc A(2),=C'B C'  copy it\r\n", "Top|MVC|A(2),=C'B C'|copy it", ""},
		{"attribute", " LA 1,L'X  it's long", "|LA|1,L'X|it's long", ""},
		{"float", " DC D'1.5',L'&V'  two", "|DC|D'1.5',L'&V'|two", ""},
		{"tabs", "A\tLR\t1,2\tok", "A|LR|1,2|ok", ""},
		{"comments", "* one\n.* two\n\n", "||| one;||| two;|||", ""},
		{"sequence field", fmt.Sprintf("%-72s00000100", " BR 14"), "|BR|14|", ""},
		{"string in characters", "         DC    C'" + long + "X\n" + margin + " Z' end", "|DC|C'" + long + " Z'|end", ""},
		{"comma in a string", marked("         DC    C'"+long[2:]+",") + margin + " Z'", "|DC|C'" + long[2:] + ", Z'|", ""},
		{"alternative format", marked(" M A=1,  first") + marked(margin+"B=2, second") + margin + "C=3 third", "|M|A=1,B=2,C=3|first second third", ""},
		{"continued remark", marked(" LR 1,2 one") + margin + "two", "|LR|1,2|one two", ""},
		{"operands on the next card", marked(" M") + margin + "A=1", "|M|A=1|", ""},
		{"logical expression", marked(" AIF (&A EQ 1 OR") + margin + "&B).X  why", "|AIF|(&A EQ 1 OR" + strings.Repeat(" ", 55) + "&B).X|why", ""},
		{"command", marked(" EXEC CICS READ") + "   FILE('A B')", "|EXEC|CICS READ FILE('A B')|", ""},
		{"box of stars", strings.Repeat("*", 72) + "\n BR 14", "|||" + strings.Repeat("*", 71) + ";|BR|14|", ""},
		{"ICTL", " ICTL 3,41,5\n12A M X," + strings.Repeat(" ", 33) + "+\n99  Y", "|ICTL|3,41,5|;A|M|X,Y|", ""},
		{"REPRO", " REPRO\n NAME X(R)\n END", "|REPRO||;|END||", ""},
		{"bad ICTL", " ICTL 50", "|ICTL|50|", "no valid columns"},
		{"late continuation", marked(" M A,") + margin + " B", "|M|A,B|", "begins in column 17"},
		{"early continuation", marked(" M A,") + "     B=1", "|M|A,B=1|", "begins in column 6"},
		{"early mark", fmt.Sprintf("%-70sX\n%sB", " M A,", margin), "|M|A,B|", "mark is in column 71"},
		{"no mark", " M A,\n" + margin + "B=1", "|M|A,B=1|", "is missing"},
		{"long line", " DC C'" + long + long + "'\n END", "|DC|C'" + long + long + "'|;|END||", "column 72 is not blank"},
	} {
		statements, log := Read("f", c.text)
		var got []string
		for _, s := range statements {
			got = append(got, strings.Join([]string{s.Label, s.Operation, s.Operands, s.Remark}, "|"))
		}
		if got := strings.Join(got, ";"); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
		if c.complaint == "" && len(log) > 0 || c.complaint != "" && (len(log) != 1 || !strings.Contains(log[0].Message, c.complaint)) {
			t.Errorf("%s: the LOG is %v", c.name, log)
		}
	}
}

func TestSplit(t *testing.T) {
	want := []string{"A(L'B,2)", "C','''", "", "(X,(Y,Z))", ""}
	if got := Split(strings.Join(want, ",")); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}
