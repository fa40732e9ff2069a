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
       01  SALES-state             PIC X VALUE 'N'.
           88  SALES-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT SALES OUTPUT TOTALS
           PERFORM UNTIL SALES-ended
               READ SALES INTO SALEREC
                   AT END SET SALES-ended TO TRUE
                   NOT AT END PERFORM NEXTSALE
               END-READ
           END-PERFORM
           PERFORM VARYING REGIONS-ix FROM 1 BY 1 UNTIL REGIONS-ix > 3
               MOVE REGIONS-2 (REGIONS-ix) TO PLINE (2:10)
               MOVE REGIONS-12-scaled (REGIONS-ix) TO PLINE-12
               PERFORM PRINT
           END-PERFORM
           IF BADREG
               MOVE 'UNKNOWN REGION' TO PLINE (2:14)
               PERFORM PRINT
           END-IF
           CLOSE SALES TOTALS
           MOVE 0 TO RETURN-CODE
           GOBACK.
       NEXTSALE.
           MOVE SALEAMT TO AMOUNT
           IF REFUND
      *        A REFUND COUNTS AGAINST
               MULTIPLY -1 BY AMOUNT
           END-IF
           PERFORM VARYING REGIONS-ix FROM 1 BY 1
               UNTIL REGIONS-ix > 3 OR SALEREG = REGIONS-0 (REGIONS-ix)
               CONTINUE
           END-PERFORM
           IF REGIONS-ix > 3
      *        REPORT IT AT THE END
               SET BADREG TO TRUE
           ELSE
               ADD AMOUNT TO REGIONS-12 (REGIONS-ix)
           END-IF.
      * WRITE A LINE AND CLEAR IT
       PRINT.
           WRITE TOTALS-record FROM PLINE
           MOVE SPACES TO PLINE.
