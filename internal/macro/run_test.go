package macro_test

import (
	"strings"
	"testing"

	"reasmgen/hlasm"
	"reasmgen/internal/machine"
)

// adder returns the sum of its fullword parameters, the last of which is marked.
const adder = `ADDER CEEENTRY AUTO=SIZE,BASE=11,PARMREG=2
 SR 3,3
 DO UNTIL=(LTR,4,M,4)
 L 4,0(,2)
 A 3,0(,4)
 LA 2,4(,2)
 ENDDO
 CEETERM RC=(3)
 CEEDSA
SIZE EQU *-CEEDSA
 END`

const relay = `RELAY CSECT
 SAVE (14,12)
 LR 12,15
 USING RELAY,12
 XCTL (2,12),EP=ADDER
 END`

// Each body leaves its result in register 15.
func TestExpansionsRun(t *testing.T) {
	for body, want := range map[string]int{
		" LA 5,TWO | CALL ADDER,(ONE,(5),=F'4'),VL":                               7,
		" CALL ADDER,(,ONE),VL,MF=(E,LIST)":                                       3,
		" LOAD EP=ADDER | LR 15,0 | CALL (15),(TWO),VL":                           2,
		" LINK EP=RELAY,PARAM=(TWO,TWO),VL=1 | A 15,ONE":                          5,
		" SR 15,15 | DO FROM=(3,1),TO=(5,7),BY=(4,3) | AR 15,3 | ENDDO":           1 + 4 + 7,
		" SR 15,15 | DO FROM=(3,4) | DOEXIT (C,3,EQ,ONE) | AR 15,3 | ENDDO":       4 + 3 + 2,
		" GETMAIN EU,LV=8,A=LIST | L 2,LIST | MVI 7(2),9 | L 15,4(,2)":            9,
		" L 2,TWO | CASENTRY 2 | CASE 1 | LA 15,1 | CASE 3,2 | LA 15,8 | ENDCASE": 8,
	} {
		main := "MAIN CSECT\n SAVE (14,12)\n LR 12,15\n USING MAIN,12\n ST 13,AREA+4\n LA 13,AREA\n" +
			strings.ReplaceAll(body, " |", "\n") +
			"\n L 13,AREA+4\n RETURN (14,12),RC=(15)\nAREA DS 18F\nONE DC F'1'\nTWO DC F'2'\nLIST CALL ,(TWO,0),MF=L\n END"
		job := machine.Job{Main: "MAIN"}
		for _, source := range []string{main, adder, relay} {
			job.Modules = append(job.Modules, hlasm.Assemble("test.asm", []byte(source), hlasm.Options{}))
		}
		m, err := machine.Load(job)
		if err != nil {
			t.Fatal(err)
		}
		if m.Run(t.Context(), nil); m.Ending != machine.Returned || m.Register(15) != uint64(want) {
			t.Errorf("%s: ended as %v with %d, want %d", body, m.Ending, m.Register(15), want)
		}
	}
}
