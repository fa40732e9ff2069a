      * TOTAL THE SALES OF EACH REGION
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SALESUM.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SALES ASSIGN TO SALES ORGANIZATION LINE SEQUENTIAL.
           SELECT TOTALS ASSIGN TO TOTALS ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  SALES.
       01  SALES-record            PIC X(10).
       FD  TOTALS.
       01  TOTALS-record           PIC X(40).
       WORKING-STORAGE SECTION.
       01  SALEREC.
      *    REGION CODE
           05  SALEREG             PIC X(2).
           05  SALETYPE            PIC X.
               88  REFUND          VALUE 'R'.
      *    CENTS
           05  SALEAMT             PIC S9(7).
       01  AMOUNT                  PIC S9(11) COMP-3.
       01  REGIONS-values.
           05  FILLER              PIC X(2) VALUE 'NO'.
           05  FILLER              PIC X(10) VALUE 'NORTH'.
           05  FILLER              PIC S9(9) COMP-3 VALUE 0.
           05  FILLER              PIC X(2) VALUE 'SO'.
           05  FILLER              PIC X(10) VALUE 'SOUTH'.
           05  FILLER              PIC S9(9) COMP-3 VALUE 0.
           05  FILLER              PIC X(2) VALUE 'WE'.
           05  FILLER              PIC X(10) VALUE 'WEST'.
           05  FILLER              PIC S9(9) COMP-3 VALUE 0.
       01  REGIONS-table REDEFINES REGIONS-values.
           05  REGIONS OCCURS 3.
               10  REGIONS-0       PIC X(2).
               10  REGIONS-2       PIC X(10).
               10  REGIONS-12      PIC S9(9) COMP-3.
               10  REGIONS-12-scaled REDEFINES REGIONS-12
                                   PIC S9(7)V99 COMP-3.
       01  PLINE                   VALUE SPACES.
           05  FILLER              PIC X(12).
           05  PLINE-12            PIC BZ,ZZZ,ZZ9.99CR.
           05  FILLER              PIC X(13).
       01  FLAGS.
           05  BADREG-switch       PIC X VALUE 'N'.
               88  BADREG          VALUE 'Y'.
       01  REGIONS-ix              PIC S9(9) COMP-5.
       01  FIND-count              PIC S9(9) COMP-5.
       01  LIST-count              PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT SALES OUTPUT TOTALS.
       NEXTSALE.
           READ SALES INTO SALEREC AT END GO TO ENDSALES END-READ
           MOVE SALEAMT TO AMOUNT
           IF NOT REFUND GO TO LOOKUP END-IF
      *    A REFUND COUNTS AGAINST
           MULTIPLY -1 BY AMOUNT.
       LOOKUP.
           MOVE 1 TO REGIONS-ix
           MOVE 3 TO FIND-count.
       FIND.
           IF SALEREG = REGIONS-0 (REGIONS-ix) GO TO FOUND END-IF
           ADD 1 TO REGIONS-ix
           SUBTRACT 1 FROM FIND-count
           IF FIND-count NOT = 0 GO TO FIND END-IF
      *    REPORT IT AT THE END
           SET BADREG TO TRUE
           GO TO NEXTSALE.
       FOUND.
           ADD AMOUNT TO REGIONS-12 (REGIONS-ix)
           GO TO NEXTSALE.
       ENDSALES.
           MOVE 1 TO REGIONS-ix
           MOVE 3 TO LIST-count.
       LIST.
           MOVE REGIONS-2 (REGIONS-ix) TO PLINE (2:10)
           MOVE REGIONS-12-scaled (REGIONS-ix) TO PLINE-12
           PERFORM PRINT
           ADD 1 TO REGIONS-ix
           SUBTRACT 1 FROM LIST-count
           IF LIST-count NOT = 0 GO TO LIST END-IF
           IF NOT BADREG GO TO DONE END-IF
           MOVE 'UNKNOWN REGION' TO PLINE (2:14)
           PERFORM PRINT.
       DONE.
           CLOSE SALES TOTALS
           MOVE 0 TO RETURN-CODE
           GOBACK.
      * WRITE A LINE AND CLEAR IT
       PRINT.
           WRITE TOTALS-record FROM PLINE
           MOVE SPACES TO PLINE.
