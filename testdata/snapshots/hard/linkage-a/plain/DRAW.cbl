      * IN   R1 AMOUNT
      * OUT  R15=0  R0 CHEQUE NUMBER, R1 FUNDS LEFT  R15=4  R1 SHORTFALL
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DRAW.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  CONTROLSHARED EXTERNAL.
           05  CONTROL-shared-0    PIC S9(9) COMP.
           05  FILLER              PIC X(52).
       01  CONTROLSHARED-state     PIC X EXTERNAL.
       01  CONTROLSHARED-initial.
           05  FILLER              PIC S9(9) COMP VALUE 0.
           05  FILLER              PIC X(52) VALUE
               X'0000000000000000000000000000000000000000004040404040' &
               X'4040404040404040404040404040404040404040404040400000'.
       01  SERIAL-code-copy        PIC S9(9) COMP-5.
       01  CONTROL-value           PIC S9(9) COMP-5.
       01  CONTROL-value-copy      PIC S9(9) COMP-5.
       01  exit-code               PIC S9(9) COMP-5.
       01  SERIAL-code             PIC S9(9) COMP-5.
       01  PASSED-R0 EXTERNAL      PIC S9(9) COMP.
       01  PASSED-R1 EXTERNAL      PIC S9(9) COMP.
       PROCEDURE DIVISION.
           IF CONTROLSHARED-state NOT = 'Y'
               MOVE CONTROLSHARED-initial TO CONTROLSHARED
               MOVE 'Y' TO CONTROLSHARED-state
           END-IF
           MOVE PASSED-R0 TO SERIAL-code-copy
           COMPUTE CONTROL-value = CONTROL-shared-0 - PASSED-R1
      *    CALLER'S R1
           MOVE CONTROL-value TO CONTROL-value-copy
           MOVE 4 TO exit-code
           IF CONTROL-value < 0 GO TO BACK END-IF
           MOVE CONTROL-value TO CONTROL-shared-0
           CALL 'SERIAL'
           MOVE RETURN-CODE TO SERIAL-code
      *    CALLER'S R0
           MOVE SERIAL-code TO SERIAL-code-copy
           MOVE 0 TO exit-code.
       BACK.
           MOVE SERIAL-code-copy TO PASSED-R0
           MOVE CONTROL-value-copy TO PASSED-R1
           MOVE exit-code TO RETURN-CODE
           GOBACK.
