package restructure

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"reasmgen/internal/meta"
)

var (
	oneToOne   = Options{ShortCircuit: true}
	plainWhole = Options{Whole: true, ShortCircuit: true}
	withExits  = Options{Whole: true, ShortCircuit: true, Leave: true, Iterate: true, Return: true}
)

const search = "i = 1; n = 3; FIND: if x eq i goto FOUND; i += 1; n -= 1; if n ne 0 goto FIND; show 0; goto END; FOUND: show i; END: goback 0"

var forms = []struct {
	name    string
	options Options
	flat    string
	want    string
}{
	{
		"a skip becomes a short If", oneToOne,
		"if x ne 1 goto @1; show 1; @1: if y ne 1 goto @2; goto L; @2: show 2; UNUSED: goto L; L: goback 0",
		"if x eq 1 {show 1}; if y eq 1 {goto L}; show 2; L: goback 0",
	},
	{
		"IF macros keep their conditions", oneToOne,
		"if x eq 1 goto @1; if y ne 2 goto @2; if z ne 3 goto @2; @1: show 1; goto @3; @2: show 2; @3: goback 0",
		"if (x eq 1 or (y eq 2 and z eq 3)) {show 1} else {show 2}; goback 0",
	},
	{
		"DO macros nest, and may be left for a label", oneToOne,
		"@1: if x eq 1 goto @2; @3: show 1; if z eq 1 goto OUT; show 2; if y ne 0 goto @3; show 3; goto @1; @2: show 4; OUT: goback 0",
		"loop until x eq 1 {loop after until y eq 0 {show 1; if z eq 1 {goto OUT}; show 2}; show 3}; show 4; OUT: goback 0",
	},
	{
		"DOEXIT is Leave", Options{Leave: true},
		"@1: show 1; if x eq 1 goto @2; show 2; goto @1; @2: goback 0",
		"loop {show 1; if x eq 1 {leave}; show 2}; goback 0",
	},
	{
		"a structure that holds a label stays open", oneToOne,
		"if x eq 1 goto @1; L: show 1; @1: if y eq 1 goto L; goback 0",
		"if x eq 1 {goto @1}; L: show 1; @1: if y eq 1 {goto L}; goback 0",
	},
	{
		"a range is restructured alone", Options{Ranges: []Range{{1, 3}}},
		"if x eq 1 goto A; show 1; A: show 2; if y eq 1 goto B; show 3; B: goback 0",
		"if x ne 1 {show 1}; show 2; if y eq 1 {goto B}; show 3; B: goback 0",
	},
	{
		"a routine is restructured alone", Options{Routines: []string{"p"}},
		"if x eq 1 goto A; perform P; A: goback 0; proc P; if y eq 1 return; show 1",
		"if x eq 1 {goto A}; perform P; A: goback 0\nproc P; if y ne 1 {show 1}",
	},
	{
		"digits are not tested early where both sides are evaluated", Options{Whole: true},
		"if x eq 1 goto A; if p eq 1 goto A; if y eq 1 goto A; show 1; A: goback 0",
		"if x ne 1 {if (p ne 1 and y ne 1) {show 1}}; goback 0",
	},
	{
		"a compare chain is a Select", plainWhole,
		"if x eq 1 goto A; if x eq 2 goto A; if x eq 3 goto B; show 0; goto E; A: show 1; goto E; B: show 2; E: goback 0",
		"select x when 1 2 {show 1} when 3 {show 2} other {show 0}; goback 0",
	},
	{
		"a branch table is a Select", plainWhole,
		"table x A B A; show 0; goto E; A: show 1; goto E; B: show 2; E: goback 0",
		"select x when 0 2 {show 1} when 1 {show 2} other {show 0}; goback 0",
	},
	{
		"a read loop", withExits,
		"NEXT: read goto EOF; if x eq 1 goto NEXT; show 1; goto NEXT; EOF: goback 0",
		"off IN-ended; loop until IN-ended {read {on IN-ended} else {if x ne 1 {show 1}}}; goback 0",
	},
	{
		"a search needs neither count nor flag", plainWhole, search,
		"loop i from 1 by 1 until (i gt 3 or x eq i) {}; if i gt 3 {show 0} else {show i}; goback 0",
	},
	{
		"a computed count bounds the index", plainWhole,
		"n = y; i = 1; L: show i; i += 1; n -= 1; if n ne 0 goto L; goback 0",
		"n = y; loop i from 1 by 1 after until i eq n {show i}; goback 0",
	},
	{
		"a count that another procedure reads stays", plainWhole,
		"i = 1; n = 3; L: show i; i += 1; n -= 1; if n ne 0 goto L; perform P; goback 0; proc P; show n",
		"i = 1; loop n from 3 by -1 until n eq 0 {show i; i = i + 1}; perform P; goback 0\nproc P; show n",
	},
	{
		"an index that steps first starts one on", plainWhole,
		"n = 3; if x eq 1 goto E; i = 0; L: i += 1; show i; n -= 1; if n ne 0 goto L; E: goback 0",
		"if x ne 1 {loop i from 1 by 1 until i gt 3 {show i}}; goback 0",
	},
	{
		"Leave spares a copy of the step", withExits,
		"i = 1; L: if i gt y goto E; if x eq 1 goto M; show 1; if z eq 1 goto E; M: i += 1; goto L; E: show i; goback 0",
		"loop i from 1 by 1 until i gt y {if x ne 1 {show 1; if z eq 1 {leave}}}; show i; goback 0",
	},
	{
		"a structure on the way into a loop is shared", plainWhole,
		"if x eq 1 goto B; A: if z eq 1 goto C; show 1; C: if z eq 2 goto B; show 2; B: if z eq 3 goto D; show 3; D: if y eq 1 goto A; goback 0",
		"if x ne 1 {perform A} else {perform B; if y eq 1 {perform A}}; goback 0\n" +
			"proc A; loop after until y ne 1 {if z ne 1 {show 1}; if z ne 2 {show 2}; perform B}\nproc B; if z ne 3 {show 3}",
	},
	{
		"a short start of a loop primes it", plainWhole,
		"L: show 1; if x eq 1 goto E; show 2; goto L; E: goback 0",
		"show 1; loop until x eq 1 {show 2; show 1}; goback 0",
	},
	{
		"a shared tail is a procedure", plainWhole,
		"if x eq 1 goto BAD; show 1; if y eq 1 goto BAD; show 2; goto E; BAD: show 7; show 8; show 9; E: goback 0",
		"if x ne 1 {show 1; if y ne 1 {show 2} else {perform BAD}} else {perform BAD}; goback 0\nproc BAD; show 7; show 8; show 9",
	},
	{
		"Return leaves a loop without a flag", withExits,
		"perform P; goback 0; proc P; L: show 1; if x eq 1 return; show 2; if y eq 1 goto L; show 3",
		"perform P; goback 0\nproc P; loop after until y ne 1 {show 1; if x eq 1 {return}; show 2}; show 3",
	},
	{
		"a loop with two entrances repeats a statement", plainWhole,
		"if x eq 1 goto B; A: show 1; B: show 2; show 3; if y eq 1 goto A; goback 0",
		"if x ne 1 {show 1}; show 2; show 3; loop until y ne 1 {show 1; show 2; show 3}; goback 0",
	},
}

func TestForms(t *testing.T) {
	for _, form := range forms {
		t.Run(form.name, func(t *testing.T) {
			program := parse(form.flat)
			Apply(program, form.options)
			if got := render(program); got != form.want {
				t.Errorf("got  %s\nwant %s", got, form.want)
			}
		})
	}
}

func TestMergedCountIsNotDeclared(t *testing.T) {
	program := parse(search)
	Apply(program, plainWhole)
	if slices.ContainsFunc(program.Storage, func(item *meta.Item) bool { return item.Name.Stem == "n" }) {
		t.Error("the count is still declared")
	}
}

func TestCountThatAFileReadsStays(t *testing.T) {
	program := parse(search)
	count := program.Storage[slices.IndexFunc(program.Storage, func(item *meta.Item) bool { return item.Name.Stem == "n" })]
	program.Files[0].Cluster = &meta.Cluster{Key: count, Relative: true}
	if Apply(program, plainWhole); !strings.Contains(render(program), "n = n - 1") {
		t.Errorf("the record number is no longer stepped: %s", render(program))
	}
}

func TestLog(t *testing.T) {
	long := strings.Repeat("if z eq 1 show 1; ", maxRepeated)
	program := parse("if x eq 1 goto B; A: " + long + "B: " + long + "if y eq 1 goto A; goback 0; proc P; if x eq 1 goto M; L: read return; M: show 1; goto L")
	var got []string
	for _, entry := range Apply(program, Options{Whole: true, Routines: []string{"NOSUCH"}}) {
		got = append(got, fmt.Sprint(entry.Code.ID, " ", entry.Place.Line, " ", entry.Message))
	}
	want := []string{
		"unknown-routine 0 NOSUCH is selected for restructuring, but is no routine of TEST",
		"jumps-kept 2 a loop in TEST has more than one entrance; GO TOs kept: 1",
		"steps-repeated 31 a loop in P has more than one entrance; steps repeated in front of it: 1",
		"loop-flags 0 flags introduced to end loops: 1",
	}
	if !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

// Each pattern is repeated to 50,000 statements; % is the number of the repetition, and + that of the next.
func TestLargeModules(t *testing.T) {
	for name, pattern := range map[string]string{
		"loops":       "L%: i = 1; n = 3; M%: show i; i += 1; n -= 1; if n ne 0 goto M%",
		"error exits": "L%: show 1; if x eq 1 goto END",
		"ladder":      "L%: show 1; if x eq 1 goto M+; M%: show 2; show 3; show 4",
		"chain":       "L%: if x ne % goto L+; show %; goto END",
		"skips":       "L%: if x eq 1 goto @%; show 1; @%: show 2",
	} {
		var text strings.Builder
		count := 50000 / (strings.Count(pattern, ";") + 1)
		for i := range count {
			text.WriteString(strings.NewReplacer("%", fmt.Sprint(i), "+=", "+=", "+", fmt.Sprint(i+1)).Replace(pattern) + "\n")
		}
		fmt.Fprintf(&text, "L%d: M%d: show 5; END: goback 0", count, count)
		t.Run(name, func(t *testing.T) {
			for _, options := range []Options{oneToOne, plainWhole} {
				program := parse(text.String())
				Apply(program, options)
				if faults := traceFaults(parse(text.String()), program); len(faults) > 0 {
					t.Error(faults[0])
				}
			}
		})
	}
}
