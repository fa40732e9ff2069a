      * FREIGHT TENDERS. UP TO 8 BIDS FOR A ROUTE, THEN A CARD WITH ITS
      * NAME. PRINT THE BIDS, THE LOWEST, AND ITS PLACE IN THE LIST.
      * EVERY BID CARRIES A HANDLING CHARGE OF 50.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TARIFF.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BIDS ASSIGN TO BIDS ORGANIZATION LINE SEQUENTIAL.
           SELECT AWARDS ASSIGN TO AWARDS ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  BIDS.
       01  BIDS-record             PIC X(9).
       FD  AWARDS.
       01  AWARDS-record           PIC X(80).
       WORKING-STORAGE SECTION.
       01  TAB-table.
           05  TAB-field OCCURS 8  PIC S9(5) COMP-3.
       01  BID                     PIC S9(5) COMP-3.
       01  PLACE                   PIC S9 COMP-3.
       01  INREC.
           05  INTYPE              PIC X.
           05  INDATA.
               10  INDATA-0        PIC S9(5).
               10  FILLER          PIC X(3).
       01  BLANKS                  PIC X(80) VALUE SPACES.
       01  PLINE.
           05  FILLER              PIC X(10).
           05  PLINE-10-entry OCCURS 8 PIC BZZZZ9.
           05  FILLER              PIC X(5).
           05  PLINE-63            PIC BZZZZ9.
           05  FILLER              PIC X(4).
           05  PLINE-73            PIC 9.
           05  FILLER              PIC X(6).
       01  TAB-ix                  PIC S9(9) COMP-5.
       01  TAB-ix-2                PIC S9(9) COMP-5.
       01  TAB-ix-3                PIC S9(9) COMP-5.
       01  TAB-ix-4                PIC S9(9) COMP-5.
       01  PLINE-ix                PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT BIDS OUTPUT AWARDS.
       ROUTE.
      *    FIRST, STEP, LAST
           MOVE 1 TO TAB-ix.
       PRESET.
           MOVE 50 TO TAB-field (TAB-ix)
           ADD 1 TO TAB-ix
           IF TAB-ix <= 8 GO TO PRESET END-IF
      *    NEXT FREE ENTRY
           MOVE 1 TO TAB-ix-2
           MOVE BLANKS TO PLINE.
       READ-step.
           READ BIDS INTO INREC AT END GO TO EOF END-READ
           IF INTYPE = 'R' GO TO AWARD END-IF
           IF TAB-ix-2 > 8 GO TO TOOMANY END-IF
           MOVE INDATA-0 TO BID
           ADD BID TO TAB-field (TAB-ix-2)
           ADD 1 TO TAB-ix-2
           GO TO READ-step.
       TOOMANY.
      *    LATE BIDS WERE IGNORED
           MOVE '*' TO PLINE (10:1)
           GO TO READ-step.
       AWARD.
           MOVE INDATA TO PLINE (2:8)
           MOVE 1 TO TAB-ix
           IF TAB-ix-2 = 1 GO TO NOBIDS END-IF
      *    LAST ENTRY IN USE
           COMPUTE TAB-ix-3 = TAB-ix-2 - 1
      *    LOWEST SO FAR
           MOVE 1 TO TAB-ix-4
           MOVE 1 TO PLINE-ix.
       SCAN.
           MOVE TAB-field (TAB-ix) TO PLINE-10-entry (PLINE-ix)
           ADD 1 TO PLINE-ix
           IF TAB-field (TAB-ix) >= TAB-field (TAB-ix-4)
               GO TO SCANNEXT
           END-IF
           MOVE TAB-ix TO TAB-ix-4.
       SCANNEXT.
           ADD 1 TO TAB-ix
           IF TAB-ix <= TAB-ix-3 GO TO SCAN END-IF
           MOVE 'BEST' TO PLINE (60:4)
           MOVE TAB-field (TAB-ix-4) TO PLINE-63
           MOVE 'NO 0' TO PLINE (71:4)
           MOVE 0 TO PLACE
           MOVE 1 TO TAB-ix
           MOVE TAB-ix-4 TO TAB-ix-3.
       COUNT-step.
           ADD 1 TO PLACE
           ADD 1 TO TAB-ix
           IF TAB-ix <= TAB-ix-3 GO TO COUNT-step END-IF
           MOVE PLACE TO PLINE-73
           GO TO PRINT.
       NOBIDS.
           MOVE 'NO BIDS' TO PLINE (12:7).
       PRINT.
           WRITE AWARDS-record FROM PLINE
           GO TO ROUTE.
       EOF.
           CLOSE BIDS AWARDS
           MOVE 0 TO RETURN-CODE
           GOBACK.
