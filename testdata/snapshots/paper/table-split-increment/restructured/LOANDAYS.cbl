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
       01  TAB-ix                  PIC S9(9) COMP-5.
       01  VM420-count             PIC S9(9) COMP-5.
       01  MIXERS-ix               PIC S9(9) COMP-5.
       01  OUT-ix                  PIC S9(9) COMP-5.
       01  HDAYS-copy              PIC S9(4).
       01  HIRES-state             PIC X VALUE 'N'.
           88  HIRES-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT HIRES OUTPUT SHEET
           PERFORM VARYING TAB-ix FROM 0 BY 1 UNTIL TAB-ix > 5
               MOVE 7 TO TAB-packed (TAB-ix + 1)
           END-PERFORM
           PERFORM UNTIL HIRES-ended
               READ HIRES INTO HCARD
                   AT END SET HIRES-ended TO TRUE
                   NOT AT END PERFORM VM410
               END-READ
           END-PERFORM
           CLOSE HIRES SHEET
           MOVE 0 TO RETURN-CODE
           GOBACK.
       VM410.
           MOVE HDAYS TO HDAYS-copy (1:4)
           MOVE HDAYS-copy TO NDAYS
           MOVE 6 TO VM420-count
           IF HCODE NOT = 'D'
               MOVE 0 TO TAB-ix
               PERFORM VARYING MIXERS-ix FROM 1 BY 1 UNTIL
                   MIXERS-ix > 6 OR HMIXER = MIXERS-entry (MIXERS-ix)
                   ADD 1 TO TAB-ix
               END-PERFORM
               IF MIXERS-ix <= 6
                   ADD NDAYS TO TAB-packed (TAB-ix + 1)
               ELSE
                   ADD 1 TO UNKNOWN
               END-IF
           ELSE
               MOVE 1 TO TAB-ix
               PERFORM UNTIL EXIT
                   SUBTRACT NDAYS FROM TAB-packed (TAB-ix)
      *            ON TO THE SIGN
                   IF bit-01 (TAB-ix)
      *                OVERDUE, SEND A REMINDER
                       ADD 1 TO LATE
                       ADD 1 TO TAB-ix
                       SUBTRACT 1 FROM VM420-count
                       IF VM420-count = 0 EXIT PERFORM END-IF
                   ELSE
                       ADD 1 TO TAB-ix
                       SUBTRACT 1 FROM VM420-count
                       IF VM420-count = 0 EXIT PERFORM END-IF
                   END-IF
               END-PERFORM
           END-IF
      *    DAYS LEFT PER MIXER, REMINDERS SO FAR, WRONG CARDS SO FAR
           MOVE SPACES-field TO OUT
           MOVE HCARD TO OUT (2:7)
           MOVE 0 TO TAB-ix
           PERFORM VARYING OUT-ix FROM 1 BY 1 UNTIL OUT-ix > 6
               MOVE TAB-packed (TAB-ix + 1) TO OUT-8-entry (OUT-ix)
               ADD 1 TO TAB-ix
           END-PERFORM
           MOVE LATE TO OUT-53
           MOVE UNKNOWN TO OUT-57
           WRITE SHEET-record FROM OUT.
