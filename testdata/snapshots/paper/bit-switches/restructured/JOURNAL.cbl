      * CASH JOURNAL. COLUMN 1 OF A CARD IS
      *   P  POSTING        W  CHANGE SIDES     H  CREDIT SIDE
      *   F  FOREIGN MONEY  N  NEW BATCH (DEBIT SIDE, HOME MONEY)
      * SW01   X'04' CREDIT SIDE     X'40' FOREIGN MONEY
       IDENTIFICATION DIVISION.
       PROGRAM-ID. JOURNAL.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARDS ASSIGN TO CARDS ORGANIZATION LINE SEQUENTIAL.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARDS-record            PIC X(20).
       FD  LIST.
       01  LIST-record             PIC X(50).
       WORKING-STORAGE SECTION.
       01  CARD.
           05  CTYPE               PIC X.
           05  CTEXT               PIC X(12).
           05  CAMOUNT             PIC S9(7).
       01  AMOUNT                  PIC S9(7) COMP-3.
       01  AMOUNT-scaled REDEFINES AMOUNT PIC S9(5)V99 COMP-3.
       01  BALANCE                 PIC S9(7) COMP-3 VALUE 0.
       01  BALANCE-scaled REDEFINES BALANCE PIC S9(5)V99 COMP-3.
       01  BLANK-field             PIC X(50) VALUE SPACES.
       01  PBUF.
           05  FILLER              PIC X(14).
           05  PBUF-14             PIC BZZZZ9.99-.
           05  FILLER              PIC X(2).
           05  PBUF-26             PIC BZZZZ9.99-.
           05  FILLER              PIC X(14).
       01  SW01.
           05  SW01-bit-40-switch  PIC X VALUE 'N'.
               88  SW01-bit-40     VALUE 'Y'.
           05  SW01-bit-04-switch  PIC X VALUE 'N'.
               88  SW01-bit-04     VALUE 'Y'.
       01  CARDS-state             PIC X VALUE 'N'.
           88  CARDS-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT CARDS OUTPUT LIST
           MOVE 'N' TO SW01-bit-40-switch
           MOVE 'N' TO SW01-bit-04-switch
           PERFORM UNTIL CARDS-ended
               READ CARDS INTO CARD
                   AT END SET CARDS-ended TO TRUE
                   NOT AT END PERFORM JO010
               END-READ
           END-PERFORM
           MOVE BLANK-field TO PBUF
           MOVE '0BALANCE' TO PBUF (1:8)
           MOVE BALANCE-scaled TO PBUF-14
           WRITE LIST-record FROM PBUF
           CLOSE CARDS LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       JO010.
           EVALUATE CTYPE
               WHEN 'P' PERFORM JO050
               WHEN 'W'
      *            TOGGLE SWITCH
                   IF SW01-bit-04
                       MOVE 'N' TO SW01-bit-04-switch
                   ELSE
                       SET SW01-bit-04 TO TRUE
                   END-IF
               WHEN 'H'
      *            SET SWITCH TO ONE
                   SET SW01-bit-04 TO TRUE
               WHEN 'F' SET SW01-bit-40 TO TRUE
               WHEN OTHER
      *            SET SWITCH TO ZERO
                   MOVE 'N' TO SW01-bit-40-switch
                   MOVE 'N' TO SW01-bit-04-switch
           END-EVALUATE.
       JO050.
           MOVE BLANK-field TO PBUF
           MOVE CTEXT TO PBUF (2:12)
           MOVE CAMOUNT TO AMOUNT
           IF SW01-bit-40 MOVE 'FOREIGN' TO PBUF (41:7) END-IF
           IF SW01-bit-04
               SUBTRACT AMOUNT FROM BALANCE
               MOVE AMOUNT-scaled TO PBUF-26
           ELSE
               ADD AMOUNT TO BALANCE
               MOVE AMOUNT-scaled TO PBUF-14
           END-IF
           WRITE LIST-record FROM PBUF.
