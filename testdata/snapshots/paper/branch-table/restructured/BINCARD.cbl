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
       01  MOVES-state             PIC X VALUE 'N'.
           88  MOVES-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT MOVES OUTPUT REPORT-file
           PERFORM UNTIL MOVES-ended
               READ MOVES INTO MOVEREC
                   AT END SET MOVES-ended TO TRUE
                   NOT AT END PERFORM NEXTMOVE
               END-READ
           END-PERFORM
           CLOSE MOVES REPORT-file
           MOVE 0 TO RETURN-CODE
           GOBACK.
       NEXTMOVE.
           MOVE BLANKS TO OUTLINE
           MOVE MOVEREC TO OUTLINE (2:6)
           IF MOVECODE >= '0' AND MOVECODE <= '5'
               PERFORM NEXTMOVE-part
           ELSE
               MOVE 'BAD CODE' TO OUTLINE (10:8)
           END-IF
           MOVE ONHAND TO OUTLINE-18
           WRITE REPORT-record FROM OUTLINE.
       NEXTMOVE-part.
           MOVE MOVEQTY TO QTY
           COMPUTE MOVECODE-value = MOVECODE-zoned
           COMPUTE NEXTMOVE-choice = MOVECODE-value + 1
           EVALUATE NEXTMOVE-choice
               WHEN 1 WHEN 7
                   MOVE 0 TO ONHAND
                   ADD QTY TO ONHAND
                   MOVE 'IN' TO OUTLINE (10:2)
               WHEN 2 WHEN 5
                   ADD QTY TO ONHAND
                   MOVE 'IN' TO OUTLINE (10:2)
               WHEN 3 PERFORM ISSUE
               WHEN 4 MOVE 'BAD CODE' TO OUTLINE (10:8)
               WHEN 6
                   MOVE 'STOCKTAKE' TO OUTLINE (10:9)
                   IF ONHAND NOT = QTY
                       MOVE 'ADJUSTED' TO OUTLINE (29:8)
                       MOVE QTY TO ONHAND
                   END-IF
               WHEN OTHER
                   DISPLAY 'ABEND S0C1' UPON SYSERR
                   STOP RUN RETURNING 16
           END-EVALUATE.
       ISSUE.
           PERFORM DRAW
           EVALUATE ISSUE-choice
               WHEN 1 CONTINUE
               WHEN 2 MOVE 'BIN EMPTY' TO OUTLINE (29:9)
               WHEN OTHER
      *            +8 NOT ENOUGH
                   MOVE 'REFUSED' TO OUTLINE (10:7)
                   EXIT PARAGRAPH
           END-EVALUATE
           MOVE 'OUT' TO OUTLINE (10:3).
      * TAKE QTY OUT OF THE BIN IF IT IS THERE
       DRAW.
           MOVE 3 TO ISSUE-choice
           IF QTY <= ONHAND
               MOVE 2 TO ISSUE-choice
               SUBTRACT QTY FROM ONHAND
               IF ONHAND NOT = 0 MOVE 1 TO ISSUE-choice END-IF
           END-IF.
