package macro

import "testing"

// FuzzExpand wants no panic and no hang, a line for each entry of the LOG, and no fault in our own declarations.
func FuzzExpand(f *testing.F) {
	for _, seed := range []string{
		call("&L M &A,&K=(1,2)", " GBLC &G(3) | &G(N'&K) SETC (2)'&A'(1,*).T'&A |  AIF (K'&A GT 1 AND NOT D'X).E | &L DC C'&G(2)&SYSNDX' | .E ANOP", "X M AB,K=Q"),
		"&A SETA X2A('F')+L'=CL4'A'/(3 SLL 1) | &(B&A) SETB ('A' INDEX 'B') |  AGO (&A).X,.Y | .X MNOTE 4,'&A'",
		call(" M", "&R AREAD |  AINSERT '&R',FRONT", " M |  LR 1,2 | N OPSYN M |  COPY &R"),
		" IF (C,1,LT,A),ORIF,(Z) |  DO FROM=(1,2),UNTIL=(TM,A,1,O) |  DOEXIT (P) |  ENDDO |  ELSE |  ENDIF",
		" SELECT CLI,A,EQ |  WHEN (1,2) |  CASENTRY 1 |  CASE 1 |  ENDCASE |  ENDSEL |  STRTSRCH INF |  EXITIF (Z) |  ENDSRCH",
		" SAVE (14,12) |  CALL S,(A,(2)),VL,MF=(E,P) |  RETURN (14,12),RC=(15) | W WTO 'A' |  FREEMAIN R,LV=1K,A=W",
		" OPEN (F,(INPUT)),MF=(E,L) | L OPEN (F),MF=L |  GET F,(0) | F DCB DDNAME=A,MACRF=GM,DCBE=X | X DCBE EODAD=L",
		" OPEN P |  CNTRL P,SP,2 | P DTFPR IOAREA1=A |  WTOR 'A',R,4,E |  TIME DEC | E CEEENTRY BASE=(3,4) |  XCTL (2,12),EP=A",
		" EXEC CICS SEND FROM(A) LENGTH(8) |  EXEC SQL FETCH C INTO :A:B |  UNKNOWN R1,(A),K='B'",
	} {
		f.Add(lines(seed))
	}
	f.Fuzz(func(t *testing.T, source string) {
		_, log := expand(source, Options{})
		for _, entry := range log {
			if entry.Place.Line < 1 || entry.Place.File != "MAIN.asm" || entry.Code.ID == "bad-declaration" {
				t.Errorf("%s at %v: %s", entry.Code.ID, entry.Place, entry.Message)
			}
		}
	})
}
