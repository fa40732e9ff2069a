      * WEEKLY PAY. SHIFTS ARE PRICED BY WAGECALC, WHICH FILES EACH
      * RESULT IN THE PAY SHEET. THE SHEET HOLDS SIX.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. PAYRUN.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SHIFTS ASSIGN TO SHIFTS ORGANIZATION LINE SEQUENTIAL.
           SELECT SHEETOUT ASSIGN TO PAYSHEET
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  SHIFTS.
       01  SHIFTS-record           PIC X(9).
       FD  SHEETOUT.
       01  SHEETOUT-record         PIC X(24).
       WORKING-STORAGE SECTION.
       01  PLANTPTR                PIC S9(9) COMP.
      * NEXT FREE PLACE
       01  SLOTPTR                 PIC S9(9) COMP VALUE 320.
       01  FOUNDRY-area.
      *    PLANT: NAME, NUMBER OF GRADES, HOURLY RATES
           05  FOUNDRY             PIC X(6) VALUE X'C3C1E2E34040'.
           05  FILLER              PIC X(2) VALUE X'0003'.
           05  FOUNDRY-8           PIC S9(9) COMP VALUE 302.
       01  MILL-area.
           05  MILL                PIC X(6) VALUE X'D9D6D3D34040'.
           05  FILLER              PIC X(2) VALUE X'0002'.
           05  MILL-8              PIC S9(9) COMP VALUE 296.
       01  RATESM-area.
           05  RATESM              PIC X(6) VALUE X'01105C01340C'.
       01  RATESF-area.
           05  RATESF              PIC X(9) VALUE X'01250C01475C01990C'.
      * PLANT, GRADE, HOURS, CLOCK NO.
       01  SHIFT                   PIC X(9).
       01  SHEET-area.
           05  SHEET OCCURS 6.
               10  SHEET-0         PIC X(8) VALUE LOW-VALUES.
               10  SHEET-values    PIC X(4) VALUE LOW-VALUES.
               10  SHEET-8-scaled REDEFINES SHEET-values
                                   PIC S9(5)V99 COMP-3.
           05  OUT.
               10  FILLER          PIC X(9).
               10  OUT-9           PIC BZZZZ9.99.
               10  FILLER          PIC X(6).
       01  WAGECALC-code           PIC S9(9) COMP-5.
       01  SHEET-ix                PIC S9(9) COMP-5.
       01  asm-address             PIC S9(9) COMP-5.
       01  SHIFTS-state            PIC X VALUE 'N'.
           88  SHIFTS-ended        VALUE 'Y'.
       01  asm-96                  PIC S9(9) COMP-5 VALUE 96.
       01  asm-9                   PIC S9(9) COMP-5 VALUE 9.
       01  asm-6                   PIC S9(9) COMP-5 VALUE 6.
       01  asm-12                  PIC S9(9) COMP-5 VALUE 12.
       01  work-1                  PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           CALL 'asm-word' USING SHEET-area asm-96 RETURNING SLOTPTR
           CALL 'asm-word-in' USING RATESF RATESF-area asm-9
               RETURNING FOUNDRY-8
           CALL 'asm-word-in' USING RATESM RATESM-area asm-6
               RETURNING MILL-8
           OPEN INPUT SHIFTS OUTPUT SHEETOUT
           PERFORM UNTIL SHIFTS-ended
               READ SHIFTS INTO SHIFT
                   AT END SET SHIFTS-ended TO TRUE
                   NOT AT END PERFORM GETSHIFT
               END-READ
           END-PERFORM
           PERFORM LISTING
           GOBACK.
       GETSHIFT.
           CALL 'asm-to-raw' USING SHIFT (6:4) RETURNING NOTHING
           CALL 'asm-word-in' USING FOUNDRY FOUNDRY-area asm-12
               RETURNING PLANTPTR
           IF SHIFT (1:1) NOT = 'F'
               CALL 'asm-word-in' USING MILL MILL-area asm-12
                   RETURNING PLANTPTR
           END-IF
           CALL 'WAGECALC' USING PLANTPTR SLOTPTR SHIFT
           MOVE RETURN-CODE TO WAGECALC-code
           IF WAGECALC-code = 0
               CALL 'asm-word-in' USING OUT SHEET-area asm-96
                   RETURNING asm-address
               IF FUNCTION MOD (SLOTPTR, 4294967296) >= asm-address
                   DISPLAY 'PAY SHEET FULL'
                   PERFORM LISTING
               END-IF
           ELSE
               MOVE '          NO SUCH GRADE' TO OUT
               MOVE SHIFT TO OUT (1:9)
               CALL 'asm-to-text' USING OUT (6:4) RETURNING NOTHING
               WRITE SHEETOUT-record FROM OUT
           END-IF.
       LISTING.
           MOVE 1 TO SHEET-ix
           CALL 'asm-word' USING SHEET-area asm-96 RETURNING work-1
           COMPUTE asm-address = work-1 + (SHEET-ix * 12 - 12)
           PERFORM UNTIL asm-address >= SLOTPTR
               MOVE SPACES TO OUT
               MOVE SHEET-0 (SHEET-ix) TO OUT (1:8)
               CALL 'asm-to-text' USING OUT (1:8) RETURNING NOTHING
               MOVE SHEET-8-scaled (SHEET-ix) TO OUT-9
               WRITE SHEETOUT-record FROM OUT
               ADD 1 TO SHEET-ix
               CALL 'asm-word' USING SHEET-area asm-96 RETURNING work-1
               COMPUTE asm-address = work-1 + (SHEET-ix * 12 - 12)
           END-PERFORM
           CLOSE SHIFTS SHEETOUT
           MOVE 0 TO RETURN-CODE
           GOBACK.
