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
       01  VM402-count             PIC S9(9) COMP-5.
       01  TAB7-ix                 PIC S9(9) COMP-5.
       01  CSOLD-ix                PIC S9(9) COMP-5.
       01  PSTOCK-ix               PIC S9(9) COMP-5.
       01  VM421-count             PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT CARDS OUTPUT LIST.
       VM401.
           MOVE 8 TO VM402-count
           MOVE 1 TO TAB7-ix.
       VM402.
           MOVE 50 TO TAB7 (TAB7-ix)
           ADD 1 TO TAB7-ix
           SUBTRACT 1 FROM VM402-count
           IF VM402-count NOT = 0 GO TO VM402 END-IF.
       VM410.
           READ CARDS INTO CARD AT END GO TO VM490 END-READ
           IF CKIND = 'F' GO TO VM401 END-IF
           MOVE 1 TO TAB7-ix
           IF CKIND NOT = 'W' GO TO VM420 END-IF
           MOVE 50 TO TAB7 (1)
           GO TO VM410.
       VM420.
      *    BOOK THE SALES AND SHOW WHAT IS LEFT
           MOVE BLANK-field TO PBUF
           MOVE CDAY TO PBUF (2:3)
           MOVE 0 TO INSTOCK
           MOVE 1 TO CSOLD-ix
           MOVE 1 TO PSTOCK-ix
           MOVE 8 TO VM421-count.
       VM421.
           MOVE CSOLD (CSOLD-ix) TO SOLD
           SUBTRACT SOLD FROM TAB7 (TAB7-ix)
      *    EMPTY, OR COUNTER IS WRONG
           IF TAB7 (TAB7-ix) <= 0 GO TO VM422 END-IF
           ADD TAB7 (TAB7-ix) TO INSTOCK.
       VM422.
           MOVE TAB7 (TAB7-ix) TO PSTOCK (PSTOCK-ix)
           ADD 1 TO TAB7-ix
           ADD 1 TO CSOLD-ix
           ADD 1 TO PSTOCK-ix
           SUBTRACT 1 FROM VM421-count
           IF VM421-count NOT = 0 GO TO VM421 END-IF
           MOVE INSTOCK TO PTOTAL
           IF TAB7 (1) >= 10 GO TO VM430 END-IF
           MOVE 'WATER LOW' TO PNOTE.
       VM430.
           WRITE LIST-record FROM PBUF
           GO TO VM410.
       VM490.
           CLOSE CARDS LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
