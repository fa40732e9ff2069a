package macro

import (
	"strconv"
	"strings"
	"testing"

	"reasmgen/internal/card"
)

func TestStructures(t *testing.T) {
	check(t, Options{},
		example{source: " COPY ASMMSP |  IF C,R1,LT,N THEN |  LR 1,1 |  ENDIF", want: "C R1,N | BC 11,@@1 | LR 1,1 | @@1: DS 0H"},
		example{
			source: " IF (TM,F,1,O) |  LR 1,1 |  ELSEIF (LTR,2,P,2),THEN |  LR 2,2 |  ELSE , |  LR 3,3 |  ENDIF ,",
			want:   "TM F,1 | BC 14,@@1 | LR 1,1 | BC 15,@@2 | @@1: DS 0H | LTR 2,2 | BC 13,@@3 | LR 2,2 | BC 15,@@2 | @@3: DS 0H | LR 3,3 | @@2: DS 0H",
		},
		example{source: " ASMMREL ON |  IF CC=4 |  ENDIF", want: "BRC 11,@@1 | @@1: DS 0H"},
		example{source: " IF (C,1,LE,M),AND,(S,1,M,P) |  ENDIF", want: "C 1,M | BC 2,@@1 | S 1,M | BC 13,@@1 | @@1: DS 0H"},
		example{source: "L DO WHILE=(CR,1,NE,2) |  ENDDO", want: "L: DS 0H | @@1: DS 0H | CR 1,2 | BC 8,@@2 | BC 15,@@1 | @@2: DS 0H"},
		example{source: " DO UNTIL=(CLI,A,EQ,0) |  ITERATE |  ENDDO", want: "@@1: DS 0H | BC 15,@@2 | @@2: DS 0H | CLI A,0 | BC 7,@@1"},
		example{source: " DO FROM=(3,10) |  ENDDO", want: "LA 3,10 | @@1: DS 0H | BCT 3,@@1"},
		example{source: " DO FROM=(1,(7)),TO=(5,LAST),BY=(4,2) |  ENDDO", want: "LR 1,7 | L 5,LAST | LA 4,2 | @@1: DS 0H | BXLE 1,4,@@1"},
		example{source: " DO FROM=(1,9),TO=(5,0),BY=(4,-1) |  ENDDO", want: "LA 1,9 | LA 5,0 | LHI 4,-1 | @@1: DS 0H | BXH 1,4,@@1"},
		example{
			source: " DO INF,LABEL=OUT |  DO , |  DOEXIT (Z),DO=OUT |  ASMLEAVE |  ENDDO |  ENDDO",
			want:   "@@1: DS 0H | BC 8,@@2 | BC 15,@@3 | @@3: DS 0H | BC 15,@@1 | @@2: DS 0H",
		},
		example{
			source: " SELECT CLI,A,EQ |  WHEN (1,2) |  LR 1,1 |  OTHRWISE |  LR 2,2 |  ENDSEL",
			want:   "CLI A,1 | BC 8,@@1 | CLI A,2 | BC 7,@@2 | @@1: DS 0H | LR 1,1 | BC 15,@@3 | @@2: DS 0H | LR 2,2 | @@3: DS 0H",
		},
		example{source: " SELECT , |  WHEN (CR,1,GT,2) |  ENDSEL", want: "CR 1,2 | BC 13,@@1 | @@1: DS 0H"},
		example{source: " CASENTRY 3,POWER=2 |  CASE 4 |  ENDCASE", want: "CHI 3,4 | BC 7,@@1 | @@1: DS 0H"},
		example{
			source: " STRTSRCH FROM=(3) |  EXITIF (Z) |  LR 1,1 |  ORELSE |  LR 2,2 |  ENDLOOP |  LR 3,3 |  ENDSRCH",
			want:   "@@1: DS 0H | BC 7,@@2 | LR 1,1 | BC 15,@@3 | @@2: DS 0H | LR 2,2 | BCT 3,@@1 | LR 3,3 | @@3: DS 0H",
		},
	)
}

func TestBadStructures(t *testing.T) {
	check(t, Options{},
		example{source: " ENDIF", want: "failed ENDIF", log: []string{"bad-structure:1 ENDIF: no IF is open"}},
		example{source: " DO , |  ENDIF", want: "failed ENDIF", log: []string{"bad-structure:2 ENDIF: it belongs to IF, but the DO of line 1", "bad-structure:1 this DO is never closed"}},
		example{source: " IF (C,1,XX,A) |  ENDIF", want: "failed IF", log: []string{`bad-structure:1 IF: "A" is not a condition`}},
		example{source: " DO ODD=1 |  ENDDO", want: "failed DO", log: []string{"bad-structure:1 DO: the keyword ODD"}},
		example{source: " IF (C,1,E,A(2) |  ENDIF", want: "C 1,A(2) | BC 7,@@1 | @@1: DS 0H", log: []string{"macro-warning:1 IF: a closing parenthesis"}},
	)
}

// reachesBody follows the branches of an expansion, in which LTR n,n gives zero if facts[n].
func reachesBody(statements []*card.Statement, facts []bool) bool {
	code, seeking := 0, ""
	for _, s := range statements {
		first, second, _ := strings.Cut(s.Operands, ",")
		n, _ := strconv.Atoi(first)
		switch {
		case seeking != "" && s.Label != seeking:
		case s.Operation == "LTR" && facts[n]:
			code = 8
		case s.Operation == "LTR":
			code = 2
		case s.Operation == "BC" && n&(code|15*(n/15)) != 0:
			seeking = second
		case s.Operation == "NOPR":
			return true
		default:
			seeking = ""
		}
	}
	return false
}

func TestConnectives(t *testing.T) {
	tests := strings.NewReplacer("a", "(LTR,0,0,Z)", "b", "(LTR,1,1,Z)", "c", "(LTR,2,2,Z)", "d", "(LTR,3,3,Z)")
	for condition, meaning := range map[string]func(a, b, c, d bool) bool{
		"a,AND,b,AND,c":         func(a, b, c, _ bool) bool { return a && b && c },
		"a,OR,b,AND,c":          func(a, b, c, _ bool) bool { return a || b && c },
		"a,AND,b,OR,c":          func(a, b, c, _ bool) bool { return a && (b || c) },
		"a,OR,b,ANDIF,c,OR,d":   func(a, b, c, d bool) bool { return (a || b) && (c || d) },
		"a,AND,b,ORIF,c,AND,d":  func(a, b, c, d bool) bool { return a && b || c && d },
		"a,OR,b,ANDIF,c,ORIF,d": func(a, b, c, d bool) bool { return (a || b) && c || d },
		"(a,AND,b),OR,(c,OR,d)": func(a, b, c, d bool) bool { return a && b || c || d },
	} {
		inIf, _ := expand(lines(" IF "+tests.Replace(condition)+" |  NOPR 0 |  ENDIF"), Options{})
		inExit, _ := expand(lines(" DO |  DOEXIT "+tests.Replace(condition)+" |  NOPR 0 |  ENDDO"), Options{})
		for bits := range 16 {
			facts := []bool{bits&1 != 0, bits&2 != 0, bits&4 != 0, bits&8 != 0}
			want := meaning(facts[0], facts[1], facts[2], facts[3])
			if reachesBody(inIf.statements, facts) != want || reachesBody(inExit.statements, facts) == want {
				t.Errorf("%s with %v is not %t in\n%s\n%s", condition, facts, want, inIf.text(), inExit.text())
			}
		}
	}
}
