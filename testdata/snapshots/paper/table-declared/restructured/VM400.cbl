      * VENDING MACHINE STOCK. A MACHINE HAS 8 SPIRALS OF 50 ARTICLES.
      * CARD COLUMN 1   S  SALES OF THE 8 SPIRALS, 3 DIGITS EACH
      *                W  ONLY THE WATER (SPIRAL 1) WAS FILLED UP
      *                F  ALL SPIRALS WERE FILLED UP
       IDENTIFICATION DIVISION.
       PROGRAM-ID. VM400.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARDS ASSIGN TO CARDS ORGANIZATION LINE SEQUENTIAL.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARDS-record            PIC X(28).
       FD  LIST.
       01  LIST-record             PIC X(80).
       WORKING-STORAGE SECTION.
       01  CARD.
           05  CKIND               PIC X.
           05  CDAY                PIC X(3).
           05  CSOLD OCCURS 8      PIC S9(3).
       01  SOLD                    PIC S9(3) COMP-3.
       01  TAB7-table.
           05  TAB7 OCCURS 8       PIC S9(5) COMP-3.
       01  INSTOCK                 PIC S9(5) COMP-3.
       01  BLANK-field             PIC X(80) VALUE SPACES.
       01  PBUF.
           05  FILLER              PIC X(4).
           05  PSTOCK OCCURS 8     PIC BZZZZ9-.
           05  PTOTAL              PIC BZZZZ9-.
           05  FILLER              PIC X(4).
           05  PNOTE               PIC X(9).
       01  TAB7-ix                 PIC S9(9) COMP-5.
       01  CSOLD-ix                PIC S9(9) COMP-5.
       01  PSTOCK-ix               PIC S9(9) COMP-5.
       01  CARDS-state             PIC X VALUE 'N'.
           88  CARDS-ended         VALUE 'Y'.
       01  VM410-state             PIC X VALUE 'N'.
           88  VM410-done          VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT CARDS OUTPUT LIST
           PERFORM UNTIL CARDS-ended
               PERFORM VM401
           END-PERFORM
           CLOSE CARDS LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       VM401.
           PERFORM VARYING TAB7-ix FROM 1 BY 1 UNTIL TAB7-ix > 8
               MOVE 50 TO TAB7 (TAB7-ix)
           END-PERFORM
           MOVE 'N' TO VM410-state
           PERFORM UNTIL CARDS-ended OR VM410-done
               READ CARDS INTO CARD
                   AT END SET CARDS-ended TO TRUE
                   NOT AT END PERFORM VM410
               END-READ
           END-PERFORM.
       VM410.
           IF CKIND = 'F'
               SET VM410-done TO TRUE
               EXIT PARAGRAPH
           END-IF
           MOVE 1 TO TAB7-ix
           IF CKIND = 'W'
               MOVE 50 TO TAB7 (1)
               EXIT PARAGRAPH
           END-IF
      *    BOOK THE SALES AND SHOW WHAT IS LEFT
           MOVE BLANK-field TO PBUF
           MOVE CDAY TO PBUF (2:3)
           MOVE 0 TO INSTOCK
           MOVE 1 TO CSOLD-ix
           PERFORM VARYING PSTOCK-ix FROM 1 BY 1 UNTIL PSTOCK-ix > 8
               MOVE CSOLD (CSOLD-ix) TO SOLD
               SUBTRACT SOLD FROM TAB7 (TAB7-ix)
      *        EMPTY, OR COUNTER IS WRONG
               IF TAB7 (TAB7-ix) > 0
                   ADD TAB7 (TAB7-ix) TO INSTOCK
               END-IF
               MOVE TAB7 (TAB7-ix) TO PSTOCK (PSTOCK-ix)
               ADD 1 TO TAB7-ix
               ADD 1 TO CSOLD-ix
           END-PERFORM
           MOVE INSTOCK TO PTOTAL
           IF TAB7 (1) < 10 MOVE 'WATER LOW' TO PNOTE END-IF
           WRITE LIST-record FROM PBUF.
