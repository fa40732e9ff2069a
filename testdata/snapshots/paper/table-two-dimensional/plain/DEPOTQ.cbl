      * TONNES SHIPPED, BY DEPOT AND QUARTER, WITH CROSS TOTALS
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DEPOTQ.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LOADS ASSIGN TO LOADS ORGANIZATION LINE SEQUENTIAL.
           SELECT MATRIX ASSIGN TO MATRIX ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  LOADS.
       01  LOADS-record            PIC X(12).
       FD  MATRIX.
       01  MATRIX-record           PIC X(42).
       WORKING-STORAGE SECTION.
       01  LOAD.
           05  LDEPOT              PIC X(6).
           05  LMONTH              PIC S9(2).
           05  LWEIGHT             PIC S9(4).
       01  MONTH                   PIC S9(3) COMP-3.
       01  WEIGHT                  PIC S9(5) COMP-3.
       01  SUM-field               PIC S9(5) COMP-3.
       01  DEPOTS-values           PIC X(18) VALUE 'DOVER HULL  LEITH'.
       01  DEPOTS REDEFINES DEPOTS-values.
           05  DEPOTS-entry OCCURS 3 PIC X(6).
       01  TONNES-table.
           05  TONNES OCCURS 12    PIC S9(5) COMP-3.
       01  LINE-field.
           05  FILLER              PIC X VALUE SPACES.
           05  LNAME               PIC X(6).
           05  LCOLS OCCURS 4      PIC BZZZZ9- VALUE LOW-VALUES.
           05  LSUM                PIC BZZZZ9-.
       01  TONNES-ix               PIC S9(9) COMP-5.
       01  CLEAR-count             PIC S9(9) COMP-5.
       01  DEPOTS-ix               PIC S9(9) COMP-5.
       01  FINDROW-count           PIC S9(9) COMP-5.
       01  ROW-count               PIC S9(9) COMP-5.
       01  LCOLS-ix                PIC S9(9) COMP-5.
       01  CELL-count              PIC S9(9) COMP-5.
       01  TONNES-ix-2             PIC S9(9) COMP-5.
       01  COLUMN-count            PIC S9(9) COMP-5.
       01  DOWN-count              PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT LOADS OUTPUT MATRIX
           MOVE 1 TO TONNES-ix
           MOVE 12 TO CLEAR-count.
       CLEAR.
           MOVE 0 TO TONNES (TONNES-ix)
           ADD 1 TO TONNES-ix
           SUBTRACT 1 FROM CLEAR-count
           IF CLEAR-count NOT = 0 GO TO CLEAR END-IF.
       READ-step.
           READ LOADS INTO LOAD AT END GO TO REPORT-step END-READ
           MOVE 1 TO TONNES-ix
           MOVE 1 TO DEPOTS-ix
           MOVE 3 TO FINDROW-count.
       FINDROW.
           IF LDEPOT = DEPOTS-entry (DEPOTS-ix) GO TO GOTROW END-IF
           ADD 1 TO DEPOTS-ix
           ADD 4 TO TONNES-ix
           SUBTRACT 1 FROM FINDROW-count
           IF FINDROW-count NOT = 0 GO TO FINDROW END-IF
      *    NOT ONE OF OUR DEPOTS
           GO TO READ-step.
       GOTROW.
           MOVE LMONTH TO MONTH.
       FINDCOL.
           SUBTRACT 3 FROM MONTH
           IF MONTH <= 0 GO TO GOTCOL END-IF
           ADD 1 TO TONNES-ix
           GO TO FINDCOL.
       GOTCOL.
      *    RETURNS CARRY A MINUS PUNCH
           MOVE LWEIGHT TO WEIGHT
           ADD WEIGHT TO TONNES (TONNES-ix)
           GO TO READ-step.
       REPORT-step.
           MOVE 1 TO TONNES-ix
           MOVE 1 TO DEPOTS-ix
           MOVE 3 TO ROW-count.
       ROW.
           MOVE DEPOTS-entry (DEPOTS-ix) TO LNAME
           MOVE 1 TO LCOLS-ix
           MOVE 0 TO SUM-field
           MOVE 4 TO CELL-count.
       CELL.
           MOVE TONNES (TONNES-ix) TO LCOLS (LCOLS-ix)
           ADD TONNES (TONNES-ix) TO SUM-field
           ADD 1 TO LCOLS-ix
           ADD 1 TO TONNES-ix
           SUBTRACT 1 FROM CELL-count
           IF CELL-count NOT = 0 GO TO CELL END-IF
           MOVE SUM-field TO LSUM
           WRITE MATRIX-record FROM LINE-field
           ADD 1 TO DEPOTS-ix
           SUBTRACT 1 FROM ROW-count
           IF ROW-count NOT = 0 GO TO ROW END-IF
           MOVE '0TOTAL' TO LINE-field
      *    TOP OF THE COLUMN
           MOVE 1 TO TONNES-ix-2
           MOVE 1 TO LCOLS-ix
           MOVE 4 TO COLUMN-count.
       COLUMN-step.
           MOVE TONNES-ix-2 TO TONNES-ix
           MOVE 0 TO SUM-field
           MOVE 3 TO DOWN-count.
       DOWN-step.
           ADD TONNES (TONNES-ix) TO SUM-field
           ADD 4 TO TONNES-ix
           SUBTRACT 1 FROM DOWN-count
           IF DOWN-count NOT = 0 GO TO DOWN-step END-IF
           MOVE SUM-field TO LCOLS (LCOLS-ix)
           ADD 1 TO LCOLS-ix
           ADD 1 TO TONNES-ix-2
           SUBTRACT 1 FROM COLUMN-count
           IF COLUMN-count NOT = 0 GO TO COLUMN-step END-IF
           WRITE MATRIX-record FROM LINE-field
           CLOSE LOADS MATRIX
           MOVE 0 TO RETURN-CODE
           GOBACK.
