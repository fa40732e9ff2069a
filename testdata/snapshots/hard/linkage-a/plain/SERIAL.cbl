      * NEXT CHEQUE NUMBER, IN R15.  THE LAST FORM OF EACH SHEET OF FOUR
      * IS THE PRINTER'S ALIGNMENT FORM AND IS NEVER ISSUED.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SERIAL.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  LAST-field              PIC S9(9) COMP VALUE -1.
       01  LAST-parts REDEFINES LAST-field.
           05  FILLER              PIC X(3).
           05  LAST-3              BINARY-CHAR UNSIGNED.
               88  LAST-bit-03
                                   VALUE 1 THRU 3 5 THRU 7 9 THRU 11
                   13 THRU 15 17 THRU 19 21 THRU 23 25 THRU 27
                   29 THRU 31 33 THRU 35 37 THRU 39 41 THRU 43
                   45 THRU 47 49 THRU 51 53 THRU 55 57 THRU 59
                   61 THRU 63 65 THRU 67 69 THRU 71 73 THRU 75
                   77 THRU 79 81 THRU 83 85 THRU 87 89 THRU 91
                   93 THRU 95 97 THRU 99 101 THRU 103 105 THRU 107
                   109 THRU 111 113 THRU 115 117 THRU 119 121 THRU 123
                   125 THRU 127 129 THRU 131 133 THRU 135 137 THRU 139
                   141 THRU 143 145 THRU 147 149 THRU 151 153 THRU 155
                   157 THRU 159 161 THRU 163 165 THRU 167 169 THRU 171
                   173 THRU 175 177 THRU 179 181 THRU 183 185 THRU 187
                   189 THRU 191 193 THRU 195 197 THRU 199 201 THRU 203
                   205 THRU 207 209 THRU 211 213 THRU 215 217 THRU 219
                   221 THRU 223 225 THRU 227 229 THRU 231 233 THRU 235
                   237 THRU 239 241 THRU 243 245 THRU 247 249 THRU 251
                   253 THRU 255.
       01  SPOILTSHARED EXTERNAL.
           05  SPOILT-shared-binary PIC S9(4) COMP.
       01  SPOILTSHARED-state      PIC X EXTERNAL.
       01  SPOILTSHARED-initial.
           05  FILLER              PIC S9(4) COMP VALUE 0.
       01  CONTROLSHARED EXTERNAL.
           05  FILLER              PIC X(4).
           05  CONTROL-shared-4    PIC S9(9) COMP.
           05  FILLER              PIC X(48).
       01  CONTROLSHARED-state     PIC X EXTERNAL.
       01  CONTROLSHARED-initial.
           05  FILLER              PIC X(4) VALUE LOW-VALUES.
           05  FILLER              PIC S9(9) COMP VALUE 0.
           05  FILLER              PIC X(48) VALUE
               X'0000000000000000000000000000000000404040404040404040' &
               X'40404040404040404040404040404040404040400000'.
       01  exit-code               PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           IF SPOILTSHARED-state NOT = 'Y'
               MOVE SPOILTSHARED-initial TO SPOILTSHARED
               MOVE 'Y' TO SPOILTSHARED-state
           END-IF
           IF CONTROLSHARED-state NOT = 'Y'
               MOVE CONTROLSHARED-initial TO CONTROLSHARED
               MOVE 'Y' TO CONTROLSHARED-state
           END-IF
           MOVE LAST-field TO exit-code
           IF exit-code >= 0 GO TO STEP-step END-IF
      *    FIRST TIME IN
           COMPUTE exit-code = CONTROL-shared-4 - 1.
       STEP-step.
           ADD 1 TO exit-code
           MOVE exit-code TO LAST-field
           IF LAST-bit-03 GO TO GOOD END-IF
           ADD 1 TO SPOILT-shared-binary
           GO TO STEP-step.
       GOOD.
           MOVE exit-code TO RETURN-CODE
           GOBACK.
