      * ****************************************************************
      * BINCARD - POST STORES MOVEMENTS TO ONE BIN                     *
      * CODES  0 OPENING STOCK  1 RECEIPT  2 ISSUE  3 (WITHDRAWN)      *
      *        4 RETURN TO STORES  5 STOCKTAKE                         *
      * ****************************************************************
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BINCARD.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       COPY 'asm-order.cpy'.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT MOVES ASSIGN TO MOVES ORGANIZATION LINE SEQUENTIAL.
           SELECT REPORT-file ASSIGN TO 'REPORT'
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  MOVES.
       01  MOVES-record            PIC X(6).
       FD  REPORT-file.
       01  REPORT-record           PIC X(40).
       WORKING-STORAGE SECTION.
       01  MOVEREC.
           05  MOVECODE            PIC X.
           05  MOVECODE-zoned REDEFINES MOVECODE PIC S9.
           05  MOVEQTY             PIC S9(5).
       01  QTY                     PIC S9(5) COMP-3.
       01  ONHAND                  PIC S9(7) COMP-3 VALUE 0.
       01  BLANKS                  PIC X(40) VALUE SPACES.
       01  OUTLINE.
           05  FILLER              PIC X(18).
           05  OUTLINE-18          PIC BZ(6)9.
           05  FILLER              PIC X(14).
       01  MOVECODE-value          PIC S9(9) COMP-5.
       01  NEXTMOVE-choice         PIC S9(9) COMP-5.
       01  ISSUE-choice            PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT MOVES OUTPUT REPORT-file.
       NEXTMOVE.
           READ MOVES INTO MOVEREC AT END GO TO FINISH END-READ
           MOVE BLANKS TO OUTLINE
           MOVE MOVEREC TO OUTLINE (2:6)
           IF MOVECODE < '0' GO TO BADCODE END-IF
           IF MOVECODE > '5' GO TO BADCODE END-IF
           MOVE MOVEQTY TO QTY
           COMPUTE MOVECODE-value = MOVECODE-zoned
           COMPUTE NEXTMOVE-choice = MOVECODE-value + 1
           GO TO OPENING RECEIPT ISSUE BADCODE RECEIPT COUNTED OPENING
               DEPENDING ON NEXTMOVE-choice
           DISPLAY 'ABEND S0C1' UPON SYSERR
           STOP RUN RETURNING 16.
       OPENING.
           MOVE 0 TO ONHAND.
       RECEIPT.
           ADD QTY TO ONHAND
           MOVE 'IN' TO OUTLINE (10:2)
           GO TO SHOW.
       ISSUE.
           PERFORM DRAW
           GO TO ISSUED EMPTIED DEPENDING ON ISSUE-choice
      *    +8 NOT ENOUGH
           MOVE 'REFUSED' TO OUTLINE (10:7)
           GO TO SHOW.
       EMPTIED.
           MOVE 'BIN EMPTY' TO OUTLINE (29:9).
       ISSUED.
           MOVE 'OUT' TO OUTLINE (10:3)
           GO TO SHOW.
       COUNTED.
           MOVE 'STOCKTAKE' TO OUTLINE (10:9)
           IF ONHAND = QTY GO TO SHOW END-IF
           MOVE 'ADJUSTED' TO OUTLINE (29:8)
           MOVE QTY TO ONHAND
           GO TO SHOW.
       BADCODE.
           MOVE 'BAD CODE' TO OUTLINE (10:8).
       SHOW.
           MOVE ONHAND TO OUTLINE-18
           WRITE REPORT-record FROM OUTLINE
           GO TO NEXTMOVE.
       FINISH.
           CLOSE MOVES REPORT-file
           MOVE 0 TO RETURN-CODE
           GOBACK.
      * TAKE QTY OUT OF THE BIN IF IT IS THERE
       DRAW.
           MOVE 3 TO ISSUE-choice
           IF QTY > ONHAND EXIT PARAGRAPH END-IF
           MOVE 2 TO ISSUE-choice
           SUBTRACT QTY FROM ONHAND
           IF ONHAND = 0 EXIT PARAGRAPH END-IF
           MOVE 1 TO ISSUE-choice.
