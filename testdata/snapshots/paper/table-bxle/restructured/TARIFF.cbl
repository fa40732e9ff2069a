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
       01  BIDS-state              PIC X VALUE 'N'.
           88  BIDS-ended          VALUE 'Y'.
       01  AWARD-state             PIC X VALUE 'N'.
           88  AWARD-reached       VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT BIDS OUTPUT AWARDS
           PERFORM UNTIL BIDS-ended
               PERFORM ROUTE
           END-PERFORM
           CLOSE BIDS AWARDS
           MOVE 0 TO RETURN-CODE
           GOBACK.
      * FIRST, STEP, LAST
       ROUTE.
           PERFORM VARYING TAB-ix FROM 1 BY 1 UNTIL TAB-ix > 8
               MOVE 50 TO TAB-field (TAB-ix)
           END-PERFORM
      *    NEXT FREE ENTRY
           MOVE 1 TO TAB-ix-2
           MOVE BLANKS TO PLINE
           MOVE 'N' TO AWARD-state
           PERFORM UNTIL BIDS-ended OR AWARD-reached
               READ BIDS INTO INREC
                   AT END SET BIDS-ended TO TRUE
                   NOT AT END PERFORM READ-step
               END-READ
           END-PERFORM
           IF BIDS-ended EXIT PARAGRAPH END-IF
           MOVE INDATA TO PLINE (2:8)
           MOVE 1 TO TAB-ix
           IF TAB-ix-2 NOT = 1
      *        LAST ENTRY IN USE
               COMPUTE TAB-ix-3 = TAB-ix-2 - 1
      *        LOWEST SO FAR
               MOVE 1 TO TAB-ix-4
               MOVE 1 TO PLINE-ix
               PERFORM WITH TEST AFTER UNTIL TAB-ix > TAB-ix-3
                   MOVE TAB-field (TAB-ix) TO PLINE-10-entry (PLINE-ix)
                   ADD 1 TO PLINE-ix
                   IF TAB-field (TAB-ix) < TAB-field (TAB-ix-4)
                       MOVE TAB-ix TO TAB-ix-4
                   END-IF
                   ADD 1 TO TAB-ix
               END-PERFORM
               MOVE 'BEST' TO PLINE (60:4)
               MOVE TAB-field (TAB-ix-4) TO PLINE-63
               MOVE 'NO 0' TO PLINE (71:4)
               MOVE 0 TO PLACE
               MOVE 1 TO TAB-ix
               MOVE TAB-ix-4 TO TAB-ix-3
               PERFORM WITH TEST AFTER UNTIL TAB-ix > TAB-ix-3
                   ADD 1 TO PLACE
                   ADD 1 TO TAB-ix
               END-PERFORM
               MOVE PLACE TO PLINE-73
           ELSE
               MOVE 'NO BIDS' TO PLINE (12:7)
           END-IF
           WRITE AWARDS-record FROM PLINE.
       READ-step.
           EVALUATE TRUE
               WHEN INTYPE = 'R' SET AWARD-reached TO TRUE
               WHEN TAB-ix-2 <= 8
                   MOVE INDATA-0 TO BID
                   ADD BID TO TAB-field (TAB-ix-2)
                   ADD 1 TO TAB-ix-2
               WHEN OTHER
      *            LATE BIDS WERE IGNORED
                   MOVE '*' TO PLINE (10:1)
           END-EVALUATE.
