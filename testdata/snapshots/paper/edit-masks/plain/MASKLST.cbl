      * REMITTANCE LIST - EACH AMOUNT AS THE LEDGER, THE CHEQUE,
      * THE GERMAN BRANCH AND THE AUDITORS WANT TO SEE IT
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MASKLST.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT REMITS ASSIGN TO REMITS ORGANIZATION LINE SEQUENTIAL.
           SELECT PRINTER ASSIGN TO 'PRINTER'
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  REMITS.
       01  REMITS-record           PIC X(16).
       FD  PRINTER.
       01  PRINTER-record          PIC X(133).
       WORKING-STORAGE SECTION.
       01  WRKSUMV                 PIC S9(9) COMP-3 VALUE 0.
       01  WRKSUMV-scaled REDEFINES WRKSUMV PIC S9(7)V99 COMP-3.
       01  WRKAMT                  PIC S9(9) COMP-3.
       01  WRKDATE                 PIC S9(7) COMP-3.
       01  TOTAL                   PIC S9(9) COMP-3 VALUE 0.
       01  REMIT.
      *    MMDDYY
           05  REMDATE             PIC S9(6).
           05  REMSIGN             PIC X.
           05  REMAMT              PIC S9(9).
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X.
           05  PBUF-1              PIC BZ99/99/99.
           05  FILLER              PIC X.
           05  PBUF-12             PIC BZ,ZZZ,ZZ9.99CR.
           05  FILLER              PIC X.
           05  PBUF-28             PIC **,***,***.99.
           05  FILLER              PIC X.
           05  PBUF-42             PIC BZZZZ,ZZ9.99.
           05  FILLER              PIC X.
           05  PBUF-55             PIC BZ(9)-.
           05  FILLER              PIC X(67).
       PROCEDURE DIVISION.
           OPEN INPUT REMITS OUTPUT PRINTER.
       NEXT-step.
           READ REMITS INTO REMIT AT END GO TO ATEND END-READ
           MOVE REMDATE TO WRKDATE
           MOVE WRKDATE TO PBUF-1
           MOVE REMAMT TO WRKAMT
           MOVE WRKAMT TO WRKSUMV
           IF REMSIGN NOT = '-' GO TO POST END-IF
           MOVE 0 TO WRKSUMV
           SUBTRACT WRKAMT FROM WRKSUMV.
       POST.
           ADD WRKSUMV TO TOTAL
           PERFORM SHOW
           GO TO NEXT-step.
       ATEND.
           MOVE '0TOTAL' TO PBUF (1:6)
           MOVE TOTAL TO WRKSUMV
           PERFORM SHOW
           CLOSE REMITS PRINTER
           MOVE 0 TO RETURN-CODE
           GOBACK.
       SHOW.
      *    LEDGER
           MOVE WRKSUMV-scaled TO PBUF-12
      *    CHEQUE
           MOVE WRKSUMV-scaled TO PBUF-28
      *    GERMAN BRANCH
           MOVE WRKSUMV-scaled TO PBUF-42
           INSPECT PBUF (43:12) CONVERTING '.,' TO ',.'
      *    AUDITORS, IN CENTS
           MOVE WRKSUMV TO PBUF-55
           MOVE ':' TO PBUF (68:1)
           WRITE PRINTER-record FROM PBUF
           MOVE SPACES TO PBUF.
