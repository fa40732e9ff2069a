      * Value the day's currency deals in rupiah and keep the desk
      * position.
      * Return code: deals that are larger than the deal before them.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. FXDEALS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT DEAL-FILE ASSIGN TO DEALS
               ORGANIZATION LINE SEQUENTIAL.
           SELECT BLOTTER ASSIGN TO BLOTTER
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  DEAL-FILE.
       01  DEAL-FILE-record        PIC X(10).
       FD  BLOTTER.
       01  BLOTTER-record          PIC X(54).
       WORKING-STORAGE SECTION.
      * brought forward
       01  DESK-POSITION           PIC S9(18) COMP-5 VALUE -4294967296.
       01  SLOT-ONE-area           VALUE LOW-VALUES.
           05  SLOT-ONE            PIC X(24).
       01  SLOT-TWO-area.
           05  SLOT-TWO            PIC X(16) VALUE '---'.
           05  FILLER              PIC X(8) VALUE LOW-VALUES.
       01  LOT-SIZE                PIC S9(9) COMP-5 VALUE 1000.
       01  RATE-TABLE-values.
           05  FILLER              PIC X(4) VALUE 'USD'.
           05  FILLER              PIC S9(9) COMP VALUE 1562550.
           05  FILLER              PIC X(4) VALUE 'JPY'.
           05  FILLER              PIC S9(9) COMP VALUE 10349.
           05  FILLER              PIC X(4) VALUE 'GBP'.
           05  FILLER              PIC S9(9) COMP VALUE 1987001.
           05  FILLER              PIC X(4) VALUE SPACES.
           05  FILLER              PIC S9(9) COMP VALUE 100.
       01  RATE-TABLE-table REDEFINES RATE-TABLE-values.
           05  RATE-TABLE OCCURS 4.
               10  RATE-TABLE-0    PIC X(3).
               10  FILLER          PIC X.
               10  RATE-TABLE-4    PIC S9(9) COMP.
       01  PRINT-LINE-area.
           05  PRINT-LINE          PIC X VALUE SPACES.
           05  LINE-CURRENCY       PIC X(3).
           05  LINE-VALUE          PIC X(19) VALUE LOW-VALUES.
           05  LINE-POSITION       PIC X(19) VALUE LOW-VALUES.
           05  FILLER              PIC X VALUE SPACES.
           05  LINE-MARKER         PIC X.
           05  FILLER              PIC X(7) VALUE ' after'.
           05  LINE-PRIOR          PIC X(3).
       01  DEAL-TERMS-work         PIC S9(9) COMP-5.
       01  exit-code               PIC S9(9) COMP-5.
       01  RATE-TABLE-ix           PIC S9(9) COMP-5.
       01  DEAL-UNITS-value        PIC S9(9) COMP-5.
       01  asm-cc                  PIC S9(9) COMP-5.
       01  DEAL-VALUE-value        PIC S9(18) COMP-5.
       01  VALUATION-remainder     PIC S9(9) COMP-5.
       01  VALUATION-remainder-copy PIC S9(9) COMP-5.
       01  VALUATION-quotient      PIC S9(9) COMP-5.
       01  asm-r7                  PIC S9(9) COMP-5.
       01  asm-work                PIC S9(18) COMP-5.
       01  VALUATION-quotient-2    PIC S9(9) COMP-5.
       01  EDIT-AMOUNT-argument    PIC S9(9) COMP-5.
       01  DESK-POSITION-value     PIC S9(18) COMP-5.
       01  VALUATION-dividend      PIC S9(18) COMP-5.
       01  DEAL-FILE-state         PIC X VALUE 'N'.
           88  DEAL-FILE-ended     VALUE 'Y'.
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
       LINKAGE SECTION.
       01  DEAL.
           05  DEAL-CURRENCY-0.
               10  DEAL-CURRENCY   PIC X(3).
               10  DEAL-TERMS      PIC X.
               10  DEAL-UNITS      PIC S9(6).
           05  FILLER              PIC X(6).
           05  DEAL-VALUE          PIC S9(18) COMP.
       01  DEAL-2.
           05  DEAL-CURRENCY       PIC X(3).
           05  DEAL-TERMS          PIC X.
           05  DEAL-UNITS          PIC X(6).
           05  FILLER              PIC X(6).
           05  DEAL-VALUE          PIC S9(18) COMP.
       01  LINE-VALUE-item.
           05  LINE-VALUE-item-edited PIC BZ(16)9-.
       01  SLOT-ONE-item           PIC X.
       PROCEDURE DIVISION.
           MOVE 0 TO DEAL-TERMS-work
           OPEN INPUT DEAL-FILE OUTPUT BLOTTER
           SET ADDRESS OF DEAL TO ADDRESS OF SLOT-ONE
           SET ADDRESS OF DEAL-2 TO ADDRESS OF SLOT-TWO
           MOVE 0 TO exit-code
           PERFORM UNTIL DEAL-FILE-ended
               READ DEAL-FILE INTO DEAL-CURRENCY-0
                   AT END SET DEAL-FILE-ended TO TRUE
                   NOT AT END PERFORM NEXT-DEAL
               END-READ
           END-PERFORM
           CLOSE DEAL-FILE BLOTTER
           MOVE exit-code TO RETURN-CODE
           GOBACK.
       NEXT-DEAL.
           PERFORM VARYING RATE-TABLE-ix FROM 1 BY 1
               UNTIL RATE-TABLE-ix > 3 OR
               DEAL-CURRENCY OF DEAL = RATE-TABLE-0 (RATE-TABLE-ix)
      *        unlisted: take the last entry
               CONTINUE
           END-PERFORM
           COMPUTE DEAL-UNITS-value = DEAL-UNITS OF DEAL
      *    digit: 2 = in lots, 1 = sale
           COMPUTE DEAL-TERMS-work =
               DEAL-TERMS-work - FUNCTION MOD (DEAL-TERMS-work, 256)
               + asm-code (FUNCTION ORD (DEAL-TERMS OF DEAL))
           EVALUATE TRUE
               WHEN FUNCTION MOD
                   (FUNCTION MOD (DEAL-TERMS-work, 65536), 4) NOT = 0
                   AND FUNCTION MOD
                   (FUNCTION MOD (DEAL-TERMS-work, 65536), 4) NOT = 3
                   MOVE 1 TO asm-cc
               WHEN FUNCTION MOD
                   (FUNCTION MOD (DEAL-TERMS-work, 65536), 4) = 0
                   MOVE 0 TO asm-cc
               WHEN OTHER MOVE 3 TO asm-cc
           END-EVALUATE
           IF asm-cc = 1
               COMPUTE asm-cc = FUNCTION MOD
                   (FUNCTION INTEGER-PART (DEAL-TERMS-work / 2), 2) + 1
           END-IF
           EVALUATE asm-cc
               WHEN 0 CONTINUE
               WHEN 1
      *            only the right-hand bit
                   MULTIPLY -1 BY DEAL-UNITS-value
               WHEN OTHER
                   MULTIPLY LOT-SIZE BY DEAL-UNITS-value
                   IF FUNCTION MOD
                       (FUNCTION MOD (DEAL-TERMS-work, 65536), 2) NOT =
                       0
                       MULTIPLY -1 BY DEAL-UNITS-value
                   END-IF
           END-EVALUATE
           PERFORM VALUATION
           MOVE DEAL-CURRENCY OF DEAL-2 TO LINE-PRIOR
           WRITE BLOTTER-record FROM PRINT-LINE-area
      *    the two slots change roles
           SET ADDRESS OF SLOT-ONE-item TO ADDRESS OF DEAL
           SET ADDRESS OF DEAL TO ADDRESS OF DEAL-2
           SET ADDRESS OF DEAL-2 TO ADDRESS OF SLOT-ONE-item.
      * rates are held in hundredths
       VALUATION.
           COMPUTE VALUATION-dividend =
               DEAL-UNITS-value * RATE-TABLE-4 (RATE-TABLE-ix)
           DIVIDE VALUATION-dividend BY 100 GIVING DEAL-VALUE-value
               REMAINDER VALUATION-remainder
           MOVE VALUATION-remainder TO VALUATION-remainder-copy
           COMPUTE VALUATION-quotient =
               FUNCTION INTEGER (DEAL-VALUE-value / 4294967296)
           MOVE DEAL-VALUE-value TO asm-r7
           MOVE DEAL-VALUE-value TO DEAL-VALUE OF DEAL
      *    round half away from zero
           IF VALUATION-remainder-copy <= -50
               COMPUTE asm-work = DEAL-VALUE-value - 1
               COMPUTE VALUATION-quotient =
                   FUNCTION INTEGER (asm-work / 4294967296)
               MOVE asm-work TO asm-r7
           END-IF
           IF VALUATION-remainder-copy >= 50
               COMPUTE asm-work = VALUATION-quotient * 4294967296
                   + FUNCTION MOD (asm-r7, 4294967296) + 1
               COMPUTE VALUATION-quotient =
                   FUNCTION INTEGER (asm-work / 4294967296)
               MOVE asm-work TO asm-r7
           END-IF
           MOVE DEAL-CURRENCY OF DEAL TO LINE-CURRENCY
           COMPUTE asm-work = VALUATION-quotient * 4294967296
               + FUNCTION MOD (asm-r7, 4294967296)
           COMPUTE VALUATION-quotient-2 =
               FUNCTION INTEGER (asm-work / 4294967296)
           MOVE asm-work TO EDIT-AMOUNT-argument
           SET ADDRESS OF LINE-VALUE-item TO ADDRESS OF LINE-VALUE
           PERFORM EDIT-AMOUNT
           COMPUTE DESK-POSITION-value = VALUATION-quotient * 4294967296
               + FUNCTION MOD (asm-r7, 4294967296) + DESK-POSITION
           MOVE DESK-POSITION-value TO DESK-POSITION
           COMPUTE VALUATION-quotient-2 =
               FUNCTION INTEGER (DESK-POSITION-value / 4294967296)
           MOVE DESK-POSITION-value TO EDIT-AMOUNT-argument
           SET ADDRESS OF LINE-VALUE-item TO ADDRESS OF LINE-POSITION
           PERFORM EDIT-AMOUNT
           MOVE SPACES TO LINE-MARKER
           IF DEAL-VALUE OF DEAL > DEAL-VALUE OF DEAL-2
               MOVE '+' TO LINE-MARKER
               ADD 1 TO exit-code
           END-IF.
      * Edit the 64 bits of r0 into the 19 bytes at r1
       EDIT-AMOUNT.
           COMPUTE LINE-VALUE-item-edited =
               VALUATION-quotient-2 * 4294967296
               + FUNCTION MOD (EDIT-AMOUNT-argument, 4294967296).
