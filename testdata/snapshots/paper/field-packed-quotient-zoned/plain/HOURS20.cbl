      * MACHINE TIME - MINUTES BOOKED IN THE MONTH AS DECIMAL HOURS,
      * AND THE AVERAGE OVER 20 WORKING DAYS
       IDENTIFICATION DIVISION.
       PROGRAM-ID. HOURS20.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       COPY 'asm-order.cpy'.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TIMES-file ASSIGN TO 'TIMES'
               ORGANIZATION LINE SEQUENTIAL.
           SELECT REPORT-file ASSIGN TO 'REPORT'
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  TIMES-file.
       01  TIMES-record            PIC X(13).
       FD  REPORT-file.
       01  REPORT-record           PIC X(60).
       WORKING-STORAGE SECTION.
       01  TIMEREC.
           05  MACHINE             PIC X(5).
           05  BOOKING             PIC X.
           05  MINUTES             PIC X(7).
       01  REFE.
           05  REFE-0              PIC S9(17) COMP-3.
           05  FILLER REDEFINES REFE-0.
               10  FILLER          PIC X(4).
               10  REFE-4-scaled   PIC S9(7)V99 COMP-3.
           05  REFE-9              BINARY-CHAR UNSIGNED.
               88  REFE-bit-08     VALUE 8 THRU 15 24 THRU 31 40 THRU 47
                   56 THRU 63 72 THRU 79 88 THRU 95 104 THRU 111
                   120 THRU 127 136 THRU 143 152 THRU 159 168 THRU 175
                   184 THRU 191 200 THRU 207 216 THRU 223 232 THRU 239
                   248 THRU 255.
               88  REFE-bit-04     VALUE 4 THRU 7 12 THRU 15 20 THRU 23
                   28 THRU 31 36 THRU 39 44 THRU 47 52 THRU 55
                   60 THRU 63 68 THRU 71 76 THRU 79 84 THRU 87
                   92 THRU 95 100 THRU 103 108 THRU 111 116 THRU 119
                   124 THRU 127 132 THRU 135 140 THRU 143 148 THRU 151
                   156 THRU 159 164 THRU 167 172 THRU 175 180 THRU 183
                   188 THRU 191 196 THRU 199 204 THRU 207 212 THRU 215
                   220 THRU 223 228 THRU 231 236 THRU 239 244 THRU 247
                   252 THRU 255.
               88  REFE-bit-01     VALUE 1 3 5 7 9 11 13 15 17 19 21 23
                   25 27 29 31 33 35 37 39 41 43 45 47 49 51 53 55 57 59
                   61 63 65 67 69 71 73 75 77 79 81 83 85 87 89 91 93 95
                   97 99 101 103 105 107 109 111 113 115 117 119 121 123
                   125 127 129 131 133 135 137 139 141 143 145 147 149
                   151 153 155 157 159 161 163 165 167 169 171 173 175
                   177 179 181 183 185 187 189 191 193 195 197 199 201
                   203 205 207 209 211 213 215 217 219 221 223 225 227
                   229 231 233 235 237 239 241 243 245 247 249 251 253
                   255.
           05  REFE-9-packed REDEFINES REFE-9 PIC S9 COMP-3.
       01  REFE-packed REDEFINES REFE PIC S9(19) COMP-3.
       01  REFELD20                PIC S9(13) COMP-3.
       01  REFELD20-0 REDEFINES REFELD20 PIC S9(9) COMP-3.
       01  HEADING-field           PIC X(60)
           VALUE '1MACH        HOURS  REST       PER DAY   COSTING'.
       01  PBUF.
           05  FILLER              PIC X(7).
           05  PBUF-7              PIC BZ(6)9.99-.
           05  FILLER              PIC X(2).
           05  PBUF-21             PIC 9.
           05  FILLER              PIC X(38).
       01  REFE-copy               PIC S9(10).
       01  asm-text                PIC X(10).
       PROCEDURE DIVISION.
           OPEN INPUT TIMES-file OUTPUT REPORT-file
           WRITE REPORT-record FROM HEADING-field.
       READ-step.
           READ TIMES-file INTO TIMEREC AT END GO TO FINISH END-READ
           MOVE SPACES TO PBUF
           MOVE MACHINE TO PBUF (2:5)
           CALL 'asm-pack' USING REFE-packed MINUTES 'RT'
      *    STORNO REVERSES A BOOKING
           IF BOOKING NOT = 'S' GO TO CONVERT END-IF
           COMPUTE REFE-9 = REFE-9 - FUNCTION MOD (REFE-9, 16)
           IF NOT REFE-bit-08 ADD 8 TO REFE-9 END-IF
           IF NOT REFE-bit-04 ADD 4 TO REFE-9 END-IF
           IF NOT REFE-bit-01 ADD 1 TO REFE-9 END-IF.
       CONVERT.
           MULTIPLY 10 BY REFE-packed
      *    HUNDREDTHS OF AN HOUR
           DIVIDE REFE-packed BY 6 GIVING REFE-0 REMAINDER REFE-9-packed
           MOVE REFE-4-scaled TO PBUF-7
      *    ANY SIXTHS LEFT OVER
           IF REFE-9-packed = 0 GO TO AVERAGE END-IF
           MOVE REFE-9-packed TO PBUF-21
           MOVE '/6' TO PBUF (23:2).
       AVERAGE.
           MOVE REFE-0 TO REFELD20
           COMPUTE REFELD20-0 = REFELD20 / 20
           MOVE REFELD20-0 TO REFE-copy
           CALL 'asm-to-raw' USING REFE-copy
           MOVE REFE-copy TO REFE
      *    SIGNED FORM FOR COSTING
           MOVE REFE TO PBUF (42:10)
           CALL 'asm-to-text' USING PBUF (42:10)
           COMPUTE REFE-9 = FUNCTION MOD (REFE-9, 16) + 240
           MOVE REFE (1:8) TO PBUF (28:8)
           CALL 'asm-to-text' USING PBUF (28:8)
           MOVE '.' TO PBUF (36:1)
           MOVE REFE (9:2) TO PBUF (37:2)
           CALL 'asm-to-text' USING PBUF (37:2)
      *    MORE THAN ONE SHIFT A DAY
           MOVE REFE TO asm-text
           CALL 'asm-to-text' USING asm-text
           IF asm-text <= '0000000800' GO TO WRITE-step END-IF
           MOVE 'SHIFTS' TO PBUF (54:6).
       WRITE-step.
           WRITE REPORT-record FROM PBUF
           GO TO READ-step.
       FINISH.
           CLOSE TIMES-file REPORT-file
           MOVE 0 TO RETURN-CODE
           GOBACK.
