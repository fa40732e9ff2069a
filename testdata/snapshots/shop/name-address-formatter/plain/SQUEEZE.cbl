      * SQUEEZE - Left-justify a field in place, drop its periods and
      *          cut each run of blanks down to one.
      *
      *        CALL SQUEEZE,(field,size,used)   size, used are halfwords
      *
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SQUEEZE.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LOOK-character-text     PIC X.
       01  parameter-1-pos         PIC S9(9) COMP-5.
       01  parameter-1-pos-2       PIC S9(9) COMP-5.
       01  parameter-1-pos-3       PIC S9(9) COMP-5.
       01  parameter-step          PIC S9(9) COMP-5.
       LINKAGE SECTION.
       01  parameter-1             PIC X(32760).
       01  parameter-2.
           05  parameter-2-binary  PIC S9(4) COMP.
       01  parameter-3.
           05  parameter-3-binary  PIC S9(4) COMP.
       PROCEDURE DIVISION USING parameter-1 parameter-2 parameter-3.
      *    Next byte to fill
           MOVE 1 TO parameter-1-pos
      *    Byte being looked at
           MOVE 1 TO parameter-1-pos-2
      *    Last byte of the field
           MOVE parameter-2-binary TO parameter-1-pos-3
      *    No blank is owed yet
           MOVE 0 TO parameter-step.
       LOOK.
           MOVE parameter-1 (parameter-1-pos-2:1) TO LOOK-character-text
           MOVE SPACES TO parameter-1 (parameter-1-pos-2:1)
           IF LOOK-character-text = '.' GO TO STEP-step END-IF
           IF LOOK-character-text NOT = SPACES GO TO KEEP END-IF
      *    Leading blank
           IF parameter-1-pos = 1 GO TO STEP-step END-IF
           MOVE 1 TO parameter-step
           GO TO STEP-step.
       KEEP.
           ADD parameter-step TO parameter-1-pos
           MOVE 0 TO parameter-step
           STRING LOOK-character-text DELIMITED BY SIZE INTO parameter-1
               WITH POINTER parameter-1-pos.
       STEP-step.
           ADD 1 TO parameter-1-pos-2
           IF parameter-1-pos-2 <= parameter-1-pos-3 GO TO LOOK END-IF
           COMPUTE parameter-3-binary = parameter-1-pos - 1
           MOVE 0 TO RETURN-CODE
           GOBACK.
