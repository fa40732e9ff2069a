package macro

import (
	"fmt"
	"path/filepath"
	"slices"
	"testing"

	"reasmgen/internal/card"
)

func TestLibrary(t *testing.T) {
	first := folder(t, map[string]string{
		"hello.Mac": "* heading |  MACRO |  HELLO |  COPY part |  MEND",
		"PART":      " DC C'1'",
		"LOOP.cpy":  " COPY LOOP",
		"TWO.txt":   " DC C'text'",
		"TWO.cpy":   " DC C'copy'",
		"DEFS.inc":  "WIDE DS CL9 | .IN ANOP",
		"IF.mac":    " MACRO |  IF |  DC C'own if' |  MEND",
		"WTO.mac":   " MACRO |  WTO &A,&ODD= |  DC C'own wto' |  MEND",
	})
	second := folder(t, map[string]string{"PART.cpy": " DC C'2'", "MORE.xyz": " DC C'3'"})
	outside := filepath.Join("..", filepath.Base(second), "MORE")
	check(t, Options{Library: NewLibrary(first, second)},
		example{source: " Hello |  COPY more |  COPY TWO", want: "DC C'1' | DC C'3' | DC C'copy'"},
		example{source: "&M SETC 'PART' |  COPY &M", want: "DC C'1'"},
		example{source: "&N SETA L'WIDE |  DC F'&N' |  AGO .IN |  COPY NONE |  COPY DEFS", want: "DC F'9'"},
		example{source: " IF", want: "DC C'own if'"},
		example{source: " WTO 'A'", want: "message()A", log: []string{"declaration-used:1"}},
		example{source: " WTO 'A',ODD=1", want: "DC C'own wto'"},
		example{source: call(" WTO", " DC C'source'", " WTO"), want: "DC C'source'"},
		example{source: " COPY LOOP", want: "failed COPY", log: []string{"missing-member:1 COPY member LOOP copies itself"}},
		example{source: " COPY " + outside, want: "failed COPY", log: []string{"missing-member:1"}},
		example{source: "L PART 1 |  BR 14", want: "L: failed PART | BR 14", log: []string{"unknown-operation:1 PART is not an instruction"}},
	)
}

func TestGivenMembers(t *testing.T) {
	job, _ := card.Read("MAIN.asm", lines(" |  |  DC C'given' |  COPY SELF"))
	var library *Library
	check(t, Options{Library: library.With(map[string][]card.Statement{"PART": job[2:3], "SELF": job[3:]})},
		example{source: " COPY PART", want: "DC C'given'"},
		example{source: " COPY SELF", want: "failed COPY", log: []string{"missing-member:1 COPY member SELF copies itself"}},
	)
}

func TestMembersThatMultiply(t *testing.T) {
	files := map[string]string{"M40": " DC C'X'"}
	for i := range 40 {
		files[fmt.Sprint("M", i)] = fmt.Sprintf(" COPY M%d |  COPY M%[1]d", i+1)
	}
	_, log := expand(" COPY M0", Options{Library: NewLibrary(folder(t, files))})
	if len(log) != 1 || log[0].Code.ID != "endless-expansion" {
		t.Errorf("got %q", describe(log))
	}
}

func TestPlacesAndComments(t *testing.T) {
	dir := folder(t, map[string]string{"REC.cpy": "* kept |  OUTER , why", "OUTER.mac": " MACRO |  OUTER | * dropped |  BR 14 |  MEND"})
	r, _ := expand(lines("* first |  COPY REC"), Options{Library: NewLibrary(dir)})
	var got []string
	for _, s := range r.statements {
		got = append(got, fmt.Sprintf("%d %t %s/%s/%s", s.Origin().Line, s.Kind == card.Call, s.Member, s.Operation, s.Remark))
	}
	want := []string{"1 false // first", "2 true /COPY/", "2 false REC// kept", "2 true REC/OUTER/why", "2 false OUTER/BR/"}
	if !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
