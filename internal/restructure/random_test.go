package restructure

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"reasmgen/internal/diag"
	"reasmgen/internal/meta"
)

var graphs = flag.Int("graphs", 2000, "random flow graphs to restructure")

// author writes a random program: loops and skips as a programmer would, with stray jumps among them.
type author struct {
	*rand.Rand
	lines  []string
	labels int
	placed []string // in this procedure
	open   []string // the tops and ends of the structures that are being written
	strays int      // in 100 jumps
	later  []string // procedures that this one may perform
	isMain bool
}

func randomProgram(random *rand.Rand) string {
	a := &author{Rand: random, strays: []int{0, 0, 10, 60}[random.IntN(4)]}
	a.later = []string{"P", "Q"}[:a.IntN(3)]
	a.isMain = true
	a.procedure()
	for a.isMain = false; len(a.later) > 0; a.procedure() {
		a.write("proc %s", a.later[0])
		a.later = a.later[1:]
	}
	return strings.Join(a.lines, "\n")
}

func (a *author) write(format string, args ...any) {
	line := fmt.Sprintf(format, args...)
	if !strings.HasSuffix(line, ":") {
		line += fmt.Sprintf(" #c%d", len(a.lines))
	}
	a.lines = append(a.lines, line)
}

func (a *author) pick(words ...string) string { return words[a.IntN(len(words))] }

func (a *author) label() string {
	a.labels++
	label := fmt.Sprint(a.pick("L", "@", "@"), a.labels)
	a.placed = append(a.placed, label)
	return label
}

func (a *author) test() string {
	return fmt.Sprint(a.pick("x", "x", "y", "p", "i"), a.pick(" eq ", " eq ", " ne ", " lt ", " gt "), a.IntN(3))
}

func (a *author) procedure() {
	start := len(a.lines)
	a.placed = nil
	end := a.label()
	a.open = []string{end}
	a.statements(1 + a.IntN(5))
	if a.isMain && a.IntN(8) == 0 {
		a.write("goback 1")
		a.write("entry E")
		a.statements(2)
	}
	a.write("%s:", end)
	if a.isMain {
		a.write("goback 0")
	}
	for i := start; i < len(a.lines); i++ {
		a.lines[i] = strings.ReplaceAll(a.lines[i], "?", a.pick(a.placed...))
	}
}

func (a *author) target() string {
	if a.IntN(100) < a.strays {
		return "?"
	}
	return a.pick(a.open...)
}

func (a *author) statements(depth int) {
	for range 1 + a.IntN(4) {
		if depth > 0 && a.IntN(5) < 2 {
			a.structure(depth - 1)
		} else {
			a.simple()
		}
	}
}

func (a *author) simple() {
	switch n := a.IntN(24); {
	case n < 6:
		a.write("if %s goto %s", a.test(), a.target())
	case n == 6 && len(a.later) > 0:
		a.write("perform %s", a.pick(a.later...))
	case n == 7 && !a.isMain:
		a.write("if %s return", a.test())
	case n == 8:
		a.write("if %s goback 8", a.test())
	case n == 9:
		a.write("table x %s %s %s", a.target(), a.target(), a.target())
	case n == 10:
		a.write("read goto %s", a.target())
	case n == 11:
		a.write("%s", a.pick("i += 1", "show n", "show i1", "i = 2"))
	default:
		a.write("show %s", a.pick("1", "2", "3", "i"))
	}
}

func (a *author) structure(depth int) {
	top, end := a.label(), a.label()
	outer := a.open
	a.open = append(slices.Clone(outer), end, end)
	switch a.IntN(5) {
	case 0:
		a.write("%s:", top)
		a.write("%s goto %s", a.pick("read", "if "+a.test()), end)
		a.open = append(a.open, top)
		a.statements(depth)
		a.write("%s", a.pick("show 4", "i += 1"))
		a.write("%sgoto %s", a.pick("", "if "+a.test()+" "), top)
	case 1:
		a.countedLoop(top, end, depth)
	default:
		a.write("if %s goto %s", a.test(), top)
		a.statements(depth)
		a.write("%s", a.pick("goto "+a.target(), "goto "+end, "show 5"))
		a.write("%s:", top)
		a.statements(depth)
	}
	a.write("%s:", end)
	a.open = outer
}

func (a *author) countedLoop(top, end string, depth int) {
	count, index := a.pick("n", fmt.Sprint("n", a.labels)), a.pick("i", "i1", fmt.Sprint("i", a.labels))
	a.write("%s = %d", index, 1+a.IntN(4)/3)
	a.write("%s = %s", count, a.pick("1", "2", "3", "3", "y"))
	if a.IntN(4) == 0 {
		a.write("if %s eq 0 goto %s", count, end)
	}
	a.write("%s:", top)
	step, early := index+a.pick(" += 1", " += 1", " += 2", " -= 1"), a.IntN(4) == 0
	if early {
		a.write("%s", step)
	}
	a.write("show %s", index)
	a.statements(depth)
	if !early {
		a.write("%s", step)
	}
	if a.IntN(6) == 0 {
		a.simple()
	}
	a.write("%s -= 1", count)
	a.write("if %s goto %s", a.pick(count+" ne 0", count+" ne 0", count+" ne 0", index+" lt 4"), top)
}

func randomOptions(random *rand.Rand) Options {
	coin := func() bool { return random.IntN(2) == 0 }
	options := Options{Whole: random.IntN(3) > 0, Leave: coin(), Iterate: coin(), Return: coin(), ShortCircuit: coin()}
	if coin() {
		first := random.IntN(30)
		options.Ranges, options.Routines = []Range{{first, first + random.IntN(80)}}, []string{"P"}
	}
	return options
}

func TestRandomFlowKeepsItsTrace(t *testing.T) {
	irreducible := 0
	for seed := range uint64(*graphs) {
		random := rand.New(rand.NewPCG(seed, 7))
		text, options := randomProgram(random), randomOptions(random)
		before, after := parse(text), parse(text)
		before.Main = !strings.Contains(text, "entry") && random.IntN(2) == 0
		after.Main = before.Main
		log := Apply(after, options)
		keptJumps := slices.ContainsFunc(log, func(e diag.Entry) bool { return e.Code == diag.JumpsKept })
		if keptJumps || slices.ContainsFunc(log, func(e diag.Entry) bool { return e.Code == diag.StepsRepeated }) {
			irreducible++
		}
		faults := slices.Concat(formFaults(after, options, keptJumps), lostComments(before, after), traceFaults(before, after))
		if len(faults) > 0 {
			t.Fatalf("seed %d, %+v: %s\n%s\nbecame\n%s", seed, options, faults[0], render(before), render(after))
		}
	}
	t.Logf("%d graphs, %d of them irreducible", *graphs, irreducible)
	if irreducible < *graphs/50 {
		t.Errorf("only %d graphs were irreducible", irreducible)
	}
}

func traceFaults(before, after *meta.Program) []string {
	for world := range uint64(6) {
		if want, got := run(before, world), run(after, world); !slices.Equal(want, got) {
			return []string{fmt.Sprintf("trace\n%q\nbecame\n%q", want, got)}
		}
	}
	return nil
}

func lostComments(before, after *meta.Program) []string {
	kept := map[string]bool{}
	for _, procedure := range after.Procedures {
		for _, comment := range append(allComments(procedure.Body), procedure.Comments...) {
			kept[comment] = true
		}
	}
	var faults []string
	for _, procedure := range before.Procedures {
		for _, comment := range allComments(procedure.Body) {
			if !kept[comment] {
				faults = append(faults, "lost comment "+comment)
			}
		}
	}
	return faults
}

// formFaults checks the rules of metacode, and what the options promise.
func formFaults(program *meta.Program, options Options, keptJumps bool) []string {
	var faults []string
	require := func(ok bool, fault string) {
		if !ok {
			faults = append(faults, fault)
		}
	}
	for i, procedure := range program.Procedures {
		placed := map[*meta.Label]bool{}
		for _, s := range procedure.Body {
			if here, ok := s.Action.(meta.Here); ok {
				placed[here.Label] = true
			}
		}
		structured := options.Whole && !keptJumps
		require(!structured || nestsWithin(procedure.Body, maxDepth), "nesting is too deep")
		meta.Walk(procedure.Body, func(s meta.Statement) {
			eachAccess(s.Action, func(item *meta.Item, _ access) { require(slices.Contains(program.Storage, item), "undeclared item") })
			switch a := s.Action.(type) {
			case meta.GoTo:
				require(placed[a.Label], "a jump leaves its procedure")
				require(!structured, "a jump is left in reducible flow")
			case meta.Perform:
				require(slices.Contains(program.Procedures, a.Procedure), "a procedure is missing")
			case meta.Leave:
				require(options.Leave, "Leave is not in the dialect")
			case meta.Iterate:
				require(options.Iterate, "Iterate is not in the dialect")
			case meta.Return:
				require(i > 0, "Return stands in the main line")
			}
		})
	}
	return faults
}
