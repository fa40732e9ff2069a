      * BALANCE BATCHES OF STOCK CARDS AGAINST THEIR TRAILERS
       IDENTIFICATION DIVISION.
       PROGRAM-ID. BATCHBAL.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARDS ASSIGN TO CARDS ORGANIZATION LINE SEQUENTIAL.
           SELECT PRINTER ASSIGN TO 'PRINTER'
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARDS-record            PIC X(8).
       FD  PRINTER.
       01  PRINTER-record          PIC X(40).
       WORKING-STORAGE SECTION.
       01  CARD.
           05  CARD-0              PIC X.
           05  FILLER              PIC X(7).
       01  LINE-field              VALUE SPACES.
           05  FILLER              PIC X(9).
           05  LINE-9              PIC BZ(6)9-.
           05  FILLER              PIC X(22).
       01  FIRST-flag.
           05  FIRST-switch        PIC X VALUE 'N'.
               88  FIRST-taken     VALUE 'Y'.
       01  REVERSE-flag.
           05  REVERSE-switch      PIC X VALUE 'Y'.
               88  REVERSE-taken   VALUE 'Y'.
       01  STRIPE-flag.
           05  STRIPE-switch       PIC X VALUE 'N'.
               88  STRIPE-taken    VALUE 'Y'.
       01  asm-STATE-ix            PIC S9(9) COMP-5 VALUE 1058.
       01  REVERSE-total           PIC S9(9) COMP-5.
       01  exit-code               PIC S9(9) COMP-5.
       01  ISSUE-counter           PIC S9(9) COMP-5.
       01  CARD-pos                PIC S9(9) COMP-5.
       01  INBATCH-count           PIC S9(9) COMP-5.
       01  INBATCH-choice          PIC S9(9) COMP-5.
       01  asm-codes               PIC X(256) VALUE
           X'00010203372D2E2F1605250B0C0D0E0F101112133C3D322618193F27' &
           X'1C1D1E1F405A7F7B5B6C507D4D5D5C4E6B604B61F0F1F2F3F4F5F6F7' &
           X'F8F97A5E4C7E6E6F7CC1C2C3C4C5C6C7C8C9D1D2D3D4D5D6D7D8D9E2' &
           X'E3E4E5E6E7E8E9ADE0BD5F6D79818283848586878889919293949596' &
           X'979899A2A3A4A5A6A7A8A9C04FD0A107202122232415061728292A2B' &
           X'2C090A1B30311A333435360838393A3B04143EFF41AA4AB19FB26AB5' &
           X'BBB49A8AB0CAAFBC908FEAFABEA0B6B39DDA9B8BB7B8B9AB64656266' &
           X'63679E687471727378757677AC69EDEEEBEFECBF80FDFEFBFCBAAE59' &
           X'4445424643479C4854515253585556578C49CDCECBCFCCE170DDDEDB' &
           X'DC8D8EDF'.
       01  FILLER REDEFINES asm-codes.
           05  asm-code OCCURS 256 BINARY-CHAR UNSIGNED.
       PROCEDURE DIVISION.
           MOVE 0 TO REVERSE-total
           OPEN INPUT CARDS OUTPUT PRINTER
      *    RETURN CODE
           MOVE 0 TO exit-code.
       READ-step.
           READ CARDS INTO CARD AT END GO TO EOF END-READ
      *    HEADING ONCE ONLY
           IF FIRST-taken GO TO GO-step END-IF
           SET FIRST-taken TO TRUE
           MOVE '1BATCH BALANCE' TO LINE-field (1:14)
           PERFORM PRINT.
       GO-step.
           MOVE CARD TO LINE-field (2:8)
           EVALUATE asm-STATE-ix
               WHEN 1058 GO TO WANTHDR
               WHEN 1086 GO TO FLUSH
           END-EVALUATE
           GO TO INBATCH.
       WANTHDR.
      *    BETWEEN BATCHES
           IF CARD-0 = 'H' GO TO HEADER END-IF
           MOVE 'NO HEADER' TO LINE-field (21:9)
           MOVE 8 TO exit-code
           MOVE 1086 TO asm-STATE-ix
           GO TO SHOW.
       FLUSH.
      *    PASS OVER CARDS UP TO THE NEXT HEADER
           IF CARD-0 NOT = 'H' GO TO READ-step END-IF.
       HEADER.
      *    BATCH QUANTITY
           MOVE 0 TO REVERSE-total
           SET REVERSE-taken TO TRUE
      *    A REVERSING BATCH
           IF CARD (2:1) = 'R' MOVE 'N' TO REVERSE-switch END-IF
           MOVE 1124 TO asm-STATE-ix
           GO TO SHOW.
       INBATCH.
      *    INSIDE A BATCH
           IF CARD-0 = 'H'
               MOVE 'NO TRAILER' TO LINE-field (21:10)
               GO TO HEADER
           END-IF
           MOVE 0 TO ISSUE-counter
           MOVE 3 TO CARD-pos
           MOVE 4 TO INBATCH-count
           PERFORM WITH TEST AFTER UNTIL INBATCH-count = 0
               COMPUTE ISSUE-counter =
                   ISSUE-counter * 10 + FUNCTION MOD
                   (asm-code (FUNCTION ORD (CARD (CARD-pos:1))), 16)
               ADD 1 TO CARD-pos
               SUBTRACT 1 FROM INBATCH-count
           END-PERFORM
           IF CARD-0 = 'T' GO TO TRAILER END-IF
           COMPUTE INBATCH-choice =
               FUNCTION MOD (asm-code (FUNCTION ORD (CARD (2:1))), 16)
           IF INBATCH-choice > 4 MOVE 0 TO INBATCH-choice END-IF
           EVALUATE INBATCH-choice
               WHEN 0 GO TO BADCODE
               WHEN 1 GO TO REVERSE-step
               WHEN 2 GO TO ISSUE
               WHEN 3 GO TO DOZENS
           END-EVALUATE
      *    4 RECEIPT IN GROSS
           MULTIPLY 12 BY ISSUE-counter.
       DOZENS.
           MULTIPLY 12 BY ISSUE-counter
           GO TO REVERSE-step.
       ISSUE.
           MULTIPLY -1 BY ISSUE-counter.
       REVERSE-step.
           IF NOT REVERSE-taken MULTIPLY -1 BY ISSUE-counter END-IF
           ADD ISSUE-counter TO REVERSE-total
      *    LEADER DOTS ON EVERY OTHER DETAIL
           IF STRIPE-taken
               MOVE 'N' TO STRIPE-switch
           ELSE
               SET STRIPE-taken TO TRUE
           END-IF
           IF NOT STRIPE-taken MOVE ALL '.' TO LINE-field (21:6) END-IF
           GO TO NUMBER-step.
       BADCODE.
           MOVE 'BAD CODE' TO LINE-field (21:8)
           GO TO SHOW.
       TRAILER.
           MOVE 1058 TO asm-STATE-ix
           MOVE 'BALANCES' TO LINE-field (21:8)
           IF FUNCTION ABS (REVERSE-total + 0) = ISSUE-counter
               GO TO NUMBER-step
           END-IF
           MOVE 'IN ERROR' TO LINE-field (21:8)
           IF exit-code = 0 MOVE 4 TO exit-code END-IF.
       NUMBER-step.
           MOVE REVERSE-total TO LINE-9.
       SHOW.
           PERFORM PRINT
           GO TO READ-step.
       EOF.
           IF asm-STATE-ix NOT = 1124 GO TO DONE END-IF
           MOVE '0LAST BATCH LEFT OPEN' TO LINE-field (1:22)
           PERFORM PRINT.
       DONE.
           CLOSE CARDS PRINTER
           MOVE exit-code TO RETURN-CODE
           GOBACK.
       PRINT.
           WRITE PRINTER-record FROM LINE-field
           MOVE SPACES TO LINE-field.
