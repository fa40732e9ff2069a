      * PLANT HIRE. EVERY ONE OF THE 6 MIXERS GOES OUT FOR 7 DAYS.
      * A CARD EXTENDS ONE HIRE (E) OR COUNTS DAYS OFF ALL OF THEM (D).
       IDENTIFICATION DIVISION.
       PROGRAM-ID. LOANDAYS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT HIRES ASSIGN TO HIRES ORGANIZATION LINE SEQUENTIAL.
           SELECT SHEET ASSIGN TO SHEET ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  HIRES.
       01  HIRES-record            PIC X(7).
       FD  SHEET.
       01  SHEET-record            PIC X(61).
       WORKING-STORAGE SECTION.
       01  HCARD.
           05  HCODE               PIC X.
           05  HMIXER              PIC X(2).
           05  HDAYS               PIC X(4).
       01  NDAYS                   PIC S9(5) COMP-3.
       01  MIXERS-values           PIC X(12) VALUE 'A1A2B1B2C1C2'.
       01  MIXERS REDEFINES MIXERS-values.
           05  MIXERS-entry OCCURS 6 PIC X(2).
       01  LATE                    PIC S9(3) COMP-3 VALUE 0.
       01  TAB-field.
           05  TAB-entry OCCURS 6.
               10  TAB-packed      PIC S9(5) COMP-3.
               10  FILLER REDEFINES TAB-packed.
                   15  FILLER      PIC X(2).
                   15  TAB-2       BINARY-CHAR UNSIGNED.
                       88  bit-01  VALUE 1 3 5 7 9 11 13 15 17 19 21 23
                           25 27 29 31 33 35 37 39 41 43 45 47 49 51 53
                           55 57 59 61 63 65 67 69 71 73 75 77 79 81 83
                           85 87 89 91 93 95 97 99 101 103 105 107 109
                           111 113 115 117 119 121 123 125 127 129 131
                           133 135 137 139 141 143 145 147 149 151 153
                           155 157 159 161 163 165 167 169 171 173 175
                           177 179 181 183 185 187 189 191 193 195 197
                           199 201 203 205 207 209 211 213 215 217 219
                           221 223 225 227 229 231 233 235 237 239 241
                           243 245 247 249 251 253 255.
       01  UNKNOWN                 PIC S9(3) COMP-3 VALUE 0.
       01  SPACES-field            PIC X(61) VALUE SPACES.
       01  OUT.
           05  FILLER              PIC X(8).
           05  OUT-8-entry OCCURS 6 PIC BZZZZ9-.
           05  FILLER              PIC X(3).
           05  OUT-53              PIC BZZ9.
           05  OUT-57              PIC BZZ9.
       01  VM402-count             PIC S9(9) COMP-5.
       01  TAB-ix                  PIC S9(9) COMP-5.
       01  VM420-count             PIC S9(9) COMP-5.
       01  MIXERS-ix               PIC S9(9) COMP-5.
       01  OUT-ix                  PIC S9(9) COMP-5.
       01  VM442-count             PIC S9(9) COMP-5.
       01  HDAYS-copy              PIC S9(4).
       PROCEDURE DIVISION.
           OPEN INPUT HIRES OUTPUT SHEET
           MOVE 6 TO VM402-count
           MOVE 0 TO TAB-ix.
       VM402.
           MOVE 7 TO TAB-packed (TAB-ix + 1)
           ADD 1 TO TAB-ix
           SUBTRACT 1 FROM VM402-count
           IF VM402-count NOT = 0 GO TO VM402 END-IF.
       VM410.
           READ HIRES INTO HCARD AT END GO TO VM490 END-READ
           MOVE HDAYS TO HDAYS-copy (1:4)
           MOVE HDAYS-copy TO NDAYS
           MOVE 6 TO VM420-count
           IF HCODE = 'D' GO TO VM430 END-IF
           MOVE 1 TO MIXERS-ix
           MOVE 0 TO TAB-ix.
       VM420.
           IF HMIXER NOT = MIXERS-entry (MIXERS-ix) GO TO VM422 END-IF
           ADD NDAYS TO TAB-packed (TAB-ix + 1)
           GO TO VM440.
       VM422.
           ADD 1 TO TAB-ix
           ADD 1 TO MIXERS-ix
           SUBTRACT 1 FROM VM420-count
           IF VM420-count NOT = 0 GO TO VM420 END-IF
           ADD 1 TO UNKNOWN
           GO TO VM440.
       VM430.
           MOVE 1 TO TAB-ix.
       VM432.
           SUBTRACT NDAYS FROM TAB-packed (TAB-ix)
      *    ON TO THE SIGN
           IF bit-01 (TAB-ix) GO TO VM434 END-IF
           ADD 1 TO TAB-ix
           SUBTRACT 1 FROM VM420-count
           IF VM420-count NOT = 0 GO TO VM432 END-IF
           GO TO VM440.
       VM434.
      *    OVERDUE, SEND A REMINDER
           ADD 1 TO LATE
           ADD 1 TO TAB-ix
           SUBTRACT 1 FROM VM420-count
           IF VM420-count NOT = 0 GO TO VM432 END-IF.
       VM440.
      *    DAYS LEFT PER MIXER, REMINDERS SO FAR, WRONG CARDS SO FAR
           MOVE SPACES-field TO OUT
           MOVE HCARD TO OUT (2:7)
           MOVE 1 TO OUT-ix
           MOVE 6 TO VM442-count
           MOVE 0 TO TAB-ix.
       VM442.
           MOVE TAB-packed (TAB-ix + 1) TO OUT-8-entry (OUT-ix)
           ADD 1 TO TAB-ix
           ADD 1 TO OUT-ix
           SUBTRACT 1 FROM VM442-count
           IF VM442-count NOT = 0 GO TO VM442 END-IF
           MOVE LATE TO OUT-53
           MOVE UNKNOWN TO OUT-57
           WRITE SHEET-record FROM OUT
           GO TO VM410.
       VM490.
           CLOSE HIRES SHEET
           MOVE 0 TO RETURN-CODE
           GOBACK.
