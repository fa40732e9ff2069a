package macro

import (
	"strings"
	"testing"
)

func TestLinkage(t *testing.T) {
	check(t, Options{},
		example{source: "L SAVE (14,12),,*", want: "L: STM 14,12,12(13)"},
		example{source: " SAVE (R2,R5),T |  SAVE (3)", want: "STM 14,15,12(13) | STM R2,R5,28(13) | ST 3,32(,13)"},
		example{source: " RETURN (14,12),T,RC=8", want: "LM 14,12,12(13) | OI 15(13),1 | LA 15,8 | BR 14"},
		example{source: " RETURN (14,12),RC=(15)", want: "L 14,12(,13) | LM 0,12,20(13) | BR 14"},
		example{source: " RETURN (2,9),RC=(RX) | RX EQU R4", want: "LR 15,RX | LM 2,9,28(13) | BR 14 | RX: EQU R4"},
		example{source: " RETURN ,", want: "BR 14"},
		example{source: " CALL SUB", want: "B @@1 | @@2: DC V(SUB) | @@1: DS 0H | L 15,@@2 | BALR 14,15"},
		example{
			source: " CALL (15),(A,=F'1',(R2)),VL",
			want: "B @@1 | @@2: DC A(A) | DC A(0) | DC A(0+X'80000000') | @@1: DS 0H | LA 14,=F'1' | ST 14,@@2+4 | " +
				"ST R2,@@2+8 | OI @@2+8,X'80' | LA 1,@@2 | BALR 14,15",
		},
		example{source: "P CALL ,(A,B),VL,MF=L", want: "P: DC A(A) | DC A(B+X'80000000')"},
		example{source: " CALL (5),(,B),MF=(E,P)", want: "LA 14,B | ST 14,P+4 | LA 1,P | LR 15,5 | BALR 14,15"},
		example{source: " CALL (15),((2)),MF=(E,(3))", want: "LR 1,3 | ST 2,0(1) | BALR 14,15"},
		example{source: " LOAD EP=SUB", want: "B @@1 | @@2: DC V(SUB) | @@1: DS 0H | L 0,@@2 | LA 15,0"},
		example{source: " LINK EPLOC=NAME", want: "failed LINK", log: []string{"macro-operands:1 LINK: the keyword EPLOC"}},
	)
}

func TestRegisterNames(t *testing.T) {
	r, log := expand(lines(" YREGS |  REGEQU |  EQUREGS REGS=FPR,TYPE=HEX | R1 EQU 1"), Options{})
	text := r.text()
	if len(log) > 0 || strings.Count(text, "EQU") != 32 || !strings.Contains(text, "R15: EQU 15") || !strings.Contains(text, "FA: EQU 10") {
		t.Errorf("got %s, %q", text, describe(log))
	}
}

func TestConsoleAndStorage(t *testing.T) {
	check(t, Options{},
		example{source: " WTO 'IT''S A && B',ROUTCDE=(11)", want: "message()IT'S A & B"},
		example{source: "M WTO 'A''B',MF=L |  WTO MF=(E,(1))", want: "M: DS 0F | DC AL2(7) | DC XL2'0000' | DC C'A''B' | operator(0(,1))"},
		example{
			source: " MVC W+8(2),X | W WTO 'AB'",
			want:   "MVC W+8(2),X | CNOP 0,4 | W: B @@1 | @@2: DC AL2(6) | DC XL2'0000' | DC C'AB' | @@1: DS 0H | operator(@@2)",
		},
		example{source: " ABEND 12,DUMP |  ABEND (R2)", want: "abend(12) | abend((R2))"},
		example{source: " GETMAIN RU,LV=4K |  GETMAIN EC,LV=(3),A=W", want: "obtain(4*1024) | obtain((3)) | ST 1,W"},
		example{source: " FREEMAIN R,LV=8,A=(5) |  FREEMAIN A=W,LV=(1)", want: "release(0(,5) 8) | LR 0,1 | L 1,W | release(0(,1) (0))"},
		example{source: " FREEMAIN EU,LV=8,A=(5)", want: "L 1,0(5) | release(0(,1) 8)"},
		example{source: " STORAGE OBTAIN,LENGTH=N,ADDR=(4),LOC=ANY |  STORAGE RELEASE,LENGTH=N,ADDR=W", want: "obtain(N) | LR 4,1 | L 1,W | release(0(,1) N)"},
		example{source: " XPRNT =C' A',2 |  XREAD 0(,3) |  XDECO R1,P+1 |  XDECI 2,0(1)", want: "print(=C' A' 2) | read(0(,3) 80) | format((R1) P+1) | scan((2) 0(1))"},
	)
}

func TestFiles(t *testing.T) {
	const move, locate = " | F DCB DDNAME=F,MACRF=GM", " | F DCB DDNAME=F,MACRF=(GL)"
	check(t, Options{},
		example{source: "F DCB DDNAME=in,DSORG=PS,MACRF=PL,RECFM=FBA,LRECL=L'R,EODAD=E", want: "F: file{IN FBA L'R true E}"},
		example{source: "F DCB DDNAME=A,RECFM=F,BLKSIZE=80", want: "F: file{A F 80 false }"},
		example{source: " DCB DDNAME=A,DCBE=X | X DCBE EODAD=E", want: "file{A   false E} | X: DS 0F | DC C'DCBE' | DC H'56' | DC XL50'00'"},
		example{
			source: " DCB DDNAME=A,SYNAD=S,EXLST=X,KEYLEN=4", want: "file{A   false } | failed DCB",
			log: []string{"macro-review:1 DCB: SYNAD=S", "macro-review:1 DCB: the exits of EXLST=X", "macro-operands:1 DCB: the keyword KEYLEN"},
		},
		example{source: " OPEN (A,,(R2),(OUTPUT,LEAVE),C,UPDAT) |  CLOSE (A,,C)", want: "open(A)input | open(0(,R2))output | open(C)update | close(A) | close(C)"},
		example{source: " OPEN (A,(RDBACK))", want: "failed OPEN", log: []string{"macro-operands:1 OPEN: the option rdback"}},
		example{source: " OPEN (A),MF=(E,L) | L OPEN (,(OUTPUT)),MF=L", want: "open(A)output | L: DC 1F'0'", log: []string{"macro-review:1"}},
		example{source: " OPEN (A),MF=(E,WORK)", want: "failed OPEN", log: []string{"macro-operands:1"}},
		example{source: " PUT (15),(R0) |  PUTX A", want: "LR 14,R0 | put(0(,15) 0(,14)) | rewrite(A )"},
		example{source: " GET F" + move, want: "LR 15,0 | get(F 0(,15)) | F: file{F   false }"},
		example{source: " GET F,AREA" + locate, want: "get(F ) | F: file{F   true }"},
		example{source: " GET RPL=R", want: "failed GET", log: []string{"macro-operands:1 GET: the RPL or its ACB is chosen or built at run time"}},
		example{source: " GET", want: "failed GET", log: []string{"macro-operands:1 GET: "}},
	)
}

func TestOffsetsAcrossMacros(t *testing.T) {
	check(t, Options{},
		example{source: " BE *+8 |  LA 1,1 |  PUT F,A |  LA 1,1 |  BE *-4", want: "BE *+8 | LA 1,1 | put(F A) | LA 1,1 | BE *-4"},
		example{source: " BE *+10 |  XPRNT A,1 |  BE *-10", want: "BE *+10 | print(A 1) | BE *-10"},
		example{source: " BE *+18 |  PUT F,A", want: "BE *+18 | put(F A)", log: []string{"offset-across-macro:1 BE *+18 counts bytes of the PUT on line 2"}},
		example{source: " GET F,A |  LR 1,1 |  BE *-16", want: "get(F A) | LR 1,1 | BE *-16", log: []string{"offset-across-macro:3"}},
	)
}

func TestVSE(t *testing.T) {
	check(t, Options{},
		example{
			source: " OPEN C,P |  GET C |  PUT P,L |  CLOSE C,P | C DTFCD IOAREA1=IN,EOFADDR=E | P DTFPR BLKSIZE=133,CTLCHR=ASA",
			want:   "open(C)input | open(P)output | get(C IN) | put(P L) | close(C) | close(P) | C: file{C F 80-0 false E} | P: file{P FA 133-0 false }",
		},
		example{
			source: " OPENR D |  PUT D | D DTFSD TYPEFLE=OUTPUT,RECFORM=FIXBLK,RECSIZE=40,IOAREA1=B,IOREG=(5)",
			want:   "open(D)output | LA 5,B+8 | put(D B+8) | LA 5,B+8 | D: file{D FB 40 false }",
		},
		example{source: " EOJ", want: "leave(0)", log: []string{"macro-note:1"}},
	)
}

func TestEmbeddedCommands(t *testing.T) {
	review := []string{"macro-review:1"}
	check(t, Options{},
		example{source: " EXEC SQL SELECT A INTO :X:I FROM T WHERE B = ':N' OR C = :X", want: "exec(X I SQLCA)SQL SELECT A INTO :{1}:{2} FROM T WHERE B = ':N' OR C = :{1}", log: review},
		example{source: " EXEC CICS READ FILE('F') INTO(R) LENGTH(L'R) | R DS CL9", want: "exec(R L'R)CICS READ FILE('F') INTO({1}) LENGTH({2}) | R: DS CL9", log: review},
		example{source: " EXEC CICS RETURN", want: "exec()CICS RETURN | leave(0)", log: review},
		example{source: " EXEC CICS HANDLE CONDITION ERROR(E)", want: "failed EXEC", log: []string{"macro-operands:1 EXEC: the command makes later commands branch"}},
	)
}
