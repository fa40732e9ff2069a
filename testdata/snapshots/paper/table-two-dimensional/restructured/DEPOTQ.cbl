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
       01  DEPOTS-ix               PIC S9(9) COMP-5.
       01  LCOLS-ix                PIC S9(9) COMP-5.
       01  TONNES-ix-2             PIC S9(9) COMP-5.
       01  DOWN-count              PIC S9(9) COMP-5.
       01  LOADS-state             PIC X VALUE 'N'.
           88  LOADS-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT LOADS OUTPUT MATRIX
           PERFORM VARYING TONNES-ix FROM 1 BY 1 UNTIL TONNES-ix > 12
               MOVE 0 TO TONNES (TONNES-ix)
           END-PERFORM
      *    NOT ONE OF OUR DEPOTS
           PERFORM UNTIL LOADS-ended
               READ LOADS INTO LOAD
                   AT END SET LOADS-ended TO TRUE
                   NOT AT END PERFORM READ-step
               END-READ
           END-PERFORM
           MOVE 1 TO TONNES-ix
           PERFORM VARYING DEPOTS-ix FROM 1 BY 1 UNTIL DEPOTS-ix > 3
               MOVE DEPOTS-entry (DEPOTS-ix) TO LNAME
               MOVE 0 TO SUM-field
               PERFORM VARYING LCOLS-ix FROM 1 BY 1 UNTIL LCOLS-ix > 4
                   MOVE TONNES (TONNES-ix) TO LCOLS (LCOLS-ix)
                   ADD TONNES (TONNES-ix) TO SUM-field
                   ADD 1 TO TONNES-ix
               END-PERFORM
               MOVE SUM-field TO LSUM
               WRITE MATRIX-record FROM LINE-field
           END-PERFORM
           MOVE '0TOTAL' TO LINE-field
           MOVE 1 TO LCOLS-ix
      *    TOP OF THE COLUMN
           PERFORM VARYING TONNES-ix-2 FROM 1 BY 1 UNTIL TONNES-ix-2 > 4
               MOVE TONNES-ix-2 TO TONNES-ix
               MOVE 0 TO SUM-field
               PERFORM VARYING DOWN-count FROM 3 BY -1
                   UNTIL DOWN-count = 0
                   ADD TONNES (TONNES-ix) TO SUM-field
                   ADD 4 TO TONNES-ix
               END-PERFORM
               MOVE SUM-field TO LCOLS (LCOLS-ix)
               ADD 1 TO LCOLS-ix
           END-PERFORM
           WRITE MATRIX-record FROM LINE-field
           CLOSE LOADS MATRIX
           MOVE 0 TO RETURN-CODE
           GOBACK.
       READ-step.
           MOVE 1 TO DEPOTS-ix
           PERFORM VARYING TONNES-ix FROM 1 BY 4
               UNTIL TONNES-ix > 9 OR LDEPOT = DEPOTS-entry (DEPOTS-ix)
               ADD 1 TO DEPOTS-ix
           END-PERFORM
           IF TONNES-ix <= 9
               MOVE LMONTH TO MONTH
               SUBTRACT 3 FROM MONTH
               PERFORM UNTIL MONTH <= 0
                   ADD 1 TO TONNES-ix
                   SUBTRACT 3 FROM MONTH
               END-PERFORM
      *        RETURNS CARRY A MINUS PUNCH
               MOVE LWEIGHT TO WEIGHT
               ADD WEIGHT TO TONNES (TONNES-ix)
           END-IF.
