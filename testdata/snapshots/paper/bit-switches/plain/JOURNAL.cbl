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
       PROCEDURE DIVISION.
           OPEN INPUT CARDS OUTPUT LIST
           MOVE 'N' TO SW01-bit-40-switch
           MOVE 'N' TO SW01-bit-04-switch.
       JO010.
           READ CARDS INTO CARD AT END GO TO JO090 END-READ
           IF CTYPE = 'P' GO TO JO050 END-IF
           IF CTYPE NOT = 'W' GO TO JO020 END-IF
      *    TOGGLE SWITCH
           IF SW01-bit-04
               MOVE 'N' TO SW01-bit-04-switch
           ELSE
               SET SW01-bit-04 TO TRUE
           END-IF
           GO TO JO010.
       JO020.
           IF CTYPE NOT = 'H' GO TO JO030 END-IF
      *    SET SWITCH TO ONE
           SET SW01-bit-04 TO TRUE
           GO TO JO010.
       JO030.
           IF CTYPE NOT = 'F' GO TO JO040 END-IF
           SET SW01-bit-40 TO TRUE
           GO TO JO010.
       JO040.
      *    SET SWITCH TO ZERO
           MOVE 'N' TO SW01-bit-40-switch
           MOVE 'N' TO SW01-bit-04-switch
           GO TO JO010.
       JO050.
           MOVE BLANK-field TO PBUF
           MOVE CTEXT TO PBUF (2:12)
           MOVE CAMOUNT TO AMOUNT
           IF NOT SW01-bit-40 GO TO JO060 END-IF
           MOVE 'FOREIGN' TO PBUF (41:7).
       JO060.
           IF SW01-bit-04 GO TO JO070 END-IF
           ADD AMOUNT TO BALANCE
           MOVE AMOUNT-scaled TO PBUF-14
           GO TO JO080.
       JO070.
           SUBTRACT AMOUNT FROM BALANCE
           MOVE AMOUNT-scaled TO PBUF-26.
       JO080.
           WRITE LIST-record FROM PBUF
           GO TO JO010.
       JO090.
           MOVE BLANK-field TO PBUF
           MOVE '0BALANCE' TO PBUF (1:8)
           MOVE BALANCE-scaled TO PBUF-14
           WRITE LIST-record FROM PBUF
           CLOSE CARDS LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
