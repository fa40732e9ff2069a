package macro

import (
	"strings"
	"testing"
)

// The values follow the rules and examples of IBM's HLASM Language Reference.
func TestExpressions(t *testing.T) {
	for kind, cases := range map[string]map[string]string{
		"A": {
			"2+3*4": "14", "(2+3)*4": "20", "-7/2": "-3", "7/0": "0", "--3": "3",
			"X'FF'+B'101'+C'A'": "453", "X'FFFFFFFF'": "-1", "C''''": "125",
			"(10 AND 2)": "2", "(10 OR 5)": "15", "(10 XOR 2)": "8", "(NOT 10)": "-11",
			"(2 SLA 2)": "8", "(-344 SRA 40)": "-1", "(-344 SRL 2)": "1073741738", "(1 SLL 32)": "0",
			"('ABCDEF' INDEX 'CD')": "3", "INDEX('ABC','')": "0", "FIND('abcdef','fd')": "4",
			"B2A('0000000101')": "5", "C2A('1')": "241", "C2A('0000')": "-252645136", "D2A('-5')": "-5", "X2A('FFFFFFF0')": "-16",
			"DCLEN('a''''b&&')": "4", "ISBIN('12')": "0", "ISDEC('2147483648')": "0", "ISHEX('ab34CD9F')": "1", "ISSYM('1A')": "0",
		},
		"B": {
			"(1 AND NOT 0)": "1", "(1 OR 0 AND 0)": "1", "(1 XOR 1)": "0", "(NOT 2)": "0", "(NOT 1 EQ 2)": "1",
			"('Z' LT 'AA')": "1", "('A' LT '1')": "1", "('a' LT 'A')": "1", "('A ' EQ 'A')": "0",
			"((1+2)*2 GE 6 AND ('X' NE 'Y'))": "1", "((6 AND 1) EQ 0)": "1", "(2 EQ 2 AND 4)": "1",
		},
		"C": {
			"'AB'.'CD'": "ABCD", "'ABCDE'(2,3)": "BCD", "'ABCDE'(4,*)": "DE", "'ABC'(2,9)": "BC", "'ABC'(4,1)": "",
			"'ABC'(1,1)'D'": "AD", "(3)'AB'": "ABABAB", "(2)'ABC'(2,1).'X'": "BBX", "'L''X'": "L'X", "'A&&B'": "A&&B",
			"(UPPER 'aBé')": "ABé", "LOWER('AB')": "ab", "DOUBLE('''')": "''", "DEQUOTE('''A''')": "A", "DCVAL('&&')": "&",
			"(BYTE 193)": "A", "SIGNED(-10)": "-10", "A2X(266)": "0000010A", "A2D(0)": "+0", "A2C(-252645136)": "0000",
			"B2X('0000010010001')": "0091", "B2D('')": "+0", "B2C('11110011')": "3", "C2X('1A')": "F1C1", "C2B('1')": "11110001",
			"X2C('F1F2')": "12", "X2B('A')": "1010", "X2D('91')": "+145", "D2X('-7')": "FFFFFFF9", "D2B('')": "",
		},
	} {
		for expression, want := range cases {
			source := "&V SET" + kind + " " + expression + " | &S SETC SIGNED(&V) |  DC C'&S'"
			if kind == "C" {
				source = "&V SETC " + expression + " |  DC C'&V'"
			}
			check(t, Options{}, example{source: source, want: "DC C'" + want + "'"})
		}
	}
}

// call defines M and calls it.
func call(prototype, body, calls string) string {
	return " MACRO | " + prototype + " | " + body + " |  MEND | " + calls
}

func TestParameters(t *testing.T) {
	check(t, Options{},
		example{source: call("&L M &A,&B,&K=DEF", "&L DC C'&A.X&B-&k'", "L1 M 1,2 |  m k=Z,3"), want: "L1: DC C'1X2-DEF' | DC C'3X-Z'"},
		example{source: call(" M &A", " DC A(&A(1),&A(2,2),&A(3))", " M (X,(Y,Z)) |  M Q"), want: "DC A(X,Z,) | DC A(Q,,)"},
		example{source: call(" M &A", "&N SETA N'&A*100+N'&SYSLIST*10+K'&A |  DC F'&N'", " M (A,,C),X |  M () |  M"), want: "DC F'326' | DC F'112' | DC F'0'"},
		example{source: call(" M", " DC C'&SYSLIST(0)&SYSLIST(2,1)&SYSNDX&SYSECT'", "S CSECT | L M A,(B,C)"), want: "S: CSECT | DC C'LB0001S'"},
		example{source: call(" M &A,&B", " DC C'&A/&B'", "&X SETC 'P,Q' |  M &X,R"), want: "DC C'P,Q/R'"},
		example{source: call(" M &A", " DC C&A", " M 'A, B' remark"), want: "DC C'A, B'"},
		example{source: call(" M &OP", " &OP.P A,B", " M a"), want: "AP A,B"},
		example{source: call(" M &A", " DC C'&A'", " M K=1"), want: "DC C'K=1'", log: []string{"macro-warning:5 M has no keyword K"}},
		example{source: call(" N", " DC C'&SYSNEST&SYSMAC(1)/&SYSMAC(2)'", call(" M", " N", " M")), want: "DC C'2M/OPEN CODE'"},
		example{source: call(" M", " MACRO |  N &A | .X DC C'&A' |  MEND | .X ANOP", " M |  N 7"), want: "DC C'7'"},
	)
}

func TestVariables(t *testing.T) {
	check(t, Options{},
		example{source: "&A SETA -5 |  DC F'&A'", want: "DC F'5'"},
		example{source: call(" M", " GBLA &G |  LCLA &L | &G SETA &G+1 | &L SETA &L+1 |  DC H'&G,&L'", " M |  M"), want: "DC H'1,1' | DC H'2,1'"},
		example{source: "&T(2) SETC 'B',,'D' | &N SETA N'&T |  DC C'&T(1)&T(2)&T(3)&T(&N)&N'", want: "DC C'BD4'"},
		example{source: "&N SETC 'X' |  GBLA &(V&N)(5) | &(V&N)(2) SETA 9 |  DC F'&VX(2),&(V&N)(2)'", want: "DC F'9,9'"},
		example{source: "&D SETA 8 |  L 1,&D.(2) |  L 1,&D(2)", want: "L 1,8(2) | L 1,8(2)"},
		example{source: "&C SETC 'X''10''' | &A SETA &C+1 |  DC F'&A'", want: "DC F'17'"},
		example{source: " DC C'R&D'", want: "DC C'R&D'", log: []string{"macro-warning:1 variable symbol &D"}},
		example{source: " DC C'&SYSTIME_X'", want: "DC C'00.00_X'", log: []string{"assumed-system-variable:1 &SYSTIME"}},
		example{source: " DC C'&SYSPARM'", want: "DC C''", log: []string{"assumed-system-variable:1 &SYSPARM"}},
	)
}

func TestBranches(t *testing.T) {
	check(t, Options{},
		example{source: "&I SETA 0 | .L ANOP | &I SETA &I+1 |  DC F'&I' |  AIF (&I LT 3).l", want: "DC F'1' | DC F'2' | DC F'3'"},
		example{source: " AGO (2).A,.B | .A DC C'A' | .B DC C'B' |  AGO (3).A,.B", want: "DC C'B'"},
		example{source: " AIF (0).A,(1).B | .A DC C'A' | .B DC C'B'", want: "DC C'B'"},
		example{source: call(" M &A,&B", " AIF (&A GT &B).X |  MEXIT | .X DC C'GT'", " M 9,010 |  M X'10',15"), want: "DC C'GT'"},
		example{source: " END |  NOSUCH", want: "END"},
	)
}

func TestAttributes(t *testing.T) {
	const show = "&T SETC T'&A |  DC C'&T'"
	for operand, want := range map[string]string{
		"": "O", "12": "N", "X'0A'": "N", "EARLY": "P", "later+1": "C", "(LATER,X)": "C", "NOWHERE": "U", "=H'1'": "H", "CALLED": "M",
	} {
		r, _ := expand(lines(call(" M &A", show, "EARLY DS PL3 |  M "+operand+" | LATER DS CL9 | CALLED M")), Options{})
		if got := strings.Split(r.text(), " | ")[1]; got != "DC C'"+want+"'" {
			t.Errorf("T'%s: got %s, want %s", operand, got, want)
		}
	}
	check(t, Options{},
		example{source: "A DS CL3 | &N SETA L'A*100+L'B*10+D'A+D'B+N |  DC F'&N' | B DS CL7 | N EQU 4", want: "A: DS CL3 | DC F'375' | B: DS CL7 | N: EQU 4"},
		example{source: call(" M", " ANOP", "&O SETC O'LR.O'BE.O'DC.O'M.O'WTO.O'NONE |  DC C'&O'"), want: "DC C'OEAMSU'"},
		example{source: "&N SETA L'NONE", want: "failed SETA", log: []string{"macro-fault:1 L'NONE is not known"}},
	)
}

func TestOtherInstructions(t *testing.T) {
	check(t, Options{},
		example{source: "LOAD2 OPSYN LR | LR OPSYN , | " + call(" LR &A,&B", " LOAD2 &B,&A", " LR 1,2"), want: "LR 2,1"},
		example{source: call(" M", "&R AREAD | &R SETC '&R'(1,5) |  DC C'&R'", " M | hello, world |  BR 14"), want: "DC C'hello' | BR 14"},
		example{source: call(" M", " AINSERT ' LR 1,2',BACK |  AINSERT ' LR 3,4',FRONT |  LR 5,6", " M |  BR 14"), want: "LR 5,6 | LR 3,4 | LR 1,2 | BR 14"},
		example{
			source: call(" M &A", " MNOTE *,'quiet' |  MNOTE 4,'it''s &A' |  MNOTE 8,'bad'", " M X"), want: "failed MNOTE",
			log: []string{"macro-warning:7 MNOTE 4: it's X", "macro-fault:7 MNOTE 8: bad"},
		},
	)
}

func TestFaults(t *testing.T) {
	for source, want := range map[string]string{
		" AGO .NONE":                  "sequence symbol .NONE is not defined",
		"&A SETA 2147483647+1":        "arithmetic overflow",
		"&A SETA (1":                  `")" is missing`,
		"&A SETC (5000)'X'":           "a string is longer than",
		" L 1,&NONE":                  "variable symbol &NONE is not defined",
		" MACRO |  M":                 "the macro definition has no MEND",
		" MEND":                       "MEND stands outside",
		"&A SETA X2A('123456789')":    "a value of 36 bits",
		"&A(0) SETA 1":                "&A needs one subscript",
		"&A SETAF 'F'":                "SETAF calls a program",
		" MACRO |  M A |  MEND":       "A in the prototype of M",
		" LCLA &A | &A SETC 'NUMBER'": "&A is a SETA symbol",
	} {
		_, log := expand(lines(source), Options{})
		if len(log) != 1 || log[0].Code.ID != "macro-fault" || !strings.HasPrefix(log[0].Message, want) {
			t.Errorf("%s: got %q, want %s", source, describe(log), want)
		}
	}
}

func TestMacrosThatNeverEnd(t *testing.T) {
	check(t, Options{},
		example{source: call(" M", ".L AGO .L", " M |  BR 14"), want: "failed AGO | BR 14", log: []string{"endless-macro:5 M never ends: it took more than 4096 branches"}},
		example{source: call(" M", " M |  M", " M |  BR 14"), want: "failed M | BR 14", log: []string{"endless-macro:6 M never ends: calls are nested"}},
		example{source: call(" M", ".L ACTR 9 |  AGO .L", " M |  BR 14"), want: "failed ACTR", log: []string{"endless-expansion:6 expansion has not ended"}},
		example{source: ".L AGO .L |  BR 14", want: "failed AGO", log: []string{"endless-expansion:1 the open code never ends"}},
		example{source: call(" M &A", " M &A&A", " M X"), want: "failed M", log: []string{"macro-fault:5 substitution gives more than"}},
	)
}
