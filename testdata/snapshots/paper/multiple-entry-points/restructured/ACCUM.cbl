      * THE TILL'S ADDING REGISTER. EACH ENTRY TAKES ONE PL4 AMOUNT.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ACCUM.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  TOTAL                   PIC S9(7) COMP-3 VALUE 0.
       LINKAGE SECTION.
       01  parameter-1.
           05  parameter-1-packed  PIC S9(7) COMP-3.
       01  parameter-1-2.
           05  parameter-1-packed  PIC S9(7) COMP-3.
       01  parameter-1-3.
           05  parameter-1-packed  PIC S9(7) COMP-3.
       PROCEDURE DIVISION USING parameter-1.
           ADD parameter-1-packed OF parameter-1 TO TOTAL
           MOVE 0 TO RETURN-CODE
           GOBACK
           ENTRY 'ACCSUB' USING parameter-1-2
      *    A REFUND IS CUT DOWN TO WHAT THE CUSTOMER HAS SPENT
           IF parameter-1-packed OF parameter-1-2 > TOTAL
               MOVE TOTAL TO parameter-1-packed OF parameter-1-2
           END-IF
           SUBTRACT parameter-1-packed OF parameter-1-2 FROM TOTAL
           MOVE 0 TO RETURN-CODE
           GOBACK
           ENTRY 'ACCTOT' USING parameter-1-3
      *    HAND BACK THE TOTAL AND START AGAIN
           MOVE TOTAL TO parameter-1-packed OF parameter-1-3
           MOVE 0 TO TOTAL
           MOVE 0 TO RETURN-CODE
           GOBACK.
