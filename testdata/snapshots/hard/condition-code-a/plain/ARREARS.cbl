      * RENT ROLL.  POSTINGS SHOULD ARRIVE IN TENANCY ORDER.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ARREARS.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       COPY 'asm-order.cpy'.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT POSTS ASSIGN TO POSTS.
           SELECT ROLL ASSIGN TO ROLL ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  POSTS.
       01  POSTS-record            PIC X(16).
       FD  ROLL.
       01  ROLL-record             PIC X(42).
       WORKING-STORAGE SECTION.
       01  constant-2              PIC X(3) VALUE 'OWN'.
       01  POST-area.
           05  POST.
               10  PLATE           PIC S9(4) COMP.
               10  PKEY            PIC X(4).
               10  PAMT            PIC S9(7) COMP-3.
               10  PFLAGS          PIC X.
               10  PFLAGS-binary REDEFINES PFLAGS BINARY-CHAR UNSIGNED.
                   88  SIGNED-flag VALUE 128 THRU 255.
                   88  DEPOSIT     VALUE 16 THRU 31 48 THRU 63
                       80 THRU 95 112 THRU 127 144 THRU 159 176 THRU 191
                       208 THRU 223 240 THRU 255.
                   88  REFS        VALUE 2 3 6 7 10 11 14 15 18 19 22 23
                       26 27 30 31 34 35 38 39 42 43 46 47 50 51 54 55
                       58 59 62 63 66 67 70 71 74 75 78 79 82 83 86 87
                       90 91 94 95 98 99 102 103 106 107 110 111 114 115
                       118 119 122 123 126 127 130 131 134 135 138 139
                       142 143 146 147 150 151 154 155 158 159 162 163
                       166 167 170 171 174 175 178 179 182 183 186 187
                       190 191 194 195 198 199 202 203 206 207 210 211
                       214 215 218 219 222 223 226 227 230 231 234 235
                       238 239 242 243 246 247 250 251 254 255.
               10  PHOLD           BINARY-CHAR UNSIGNED.
                   88  PHOLD-bit-11 VALUE 1 3 5 7 9 11 13 15 THRU 31 33
                       35 37 39 41 43 45 47 THRU 63 65 67 69 71 73 75 77
                       79 THRU 95 97 99 101 103 105 107 109 111 THRU 127
                       129 131 133 135 137 139 141 143 THRU 159 161 163
                       165 167 169 171 173 175 THRU 191 193 195 197 199
                       201 203 205 207 THRU 223 225 227 229 231 233 235
                       237 239 THRU 255.
                   88  PHOLD-bits-11 VALUE 17 19 21 23 25 27 29 31 49 51
                       53 55 57 59 61 63 81 83 85 87 89 91 93 95 113 115
                       117 119 121 123 125 127 145 147 149 151 153 155
                       157 159 177 179 181 183 185 187 189 191 209 211
                       213 215 217 219 221 223 241 243 245 247 249 251
                       253 255.
      *        BINARY ZEROS IF LET DIRECT
               10  PAGENT          PIC X(3).
               10  FILLER          PIC X.
       01  LASTKEY                 PIC X(4) VALUE LOW-VALUES.
       01  HIGHKEY                 PIC X(4) VALUE LOW-VALUES.
       01  OWED                    PIC S9(7) COMP-3 VALUE 0.
       01  LIMIT-values.
           05  FILLER              PIC S9(5) COMP-3 VALUE 50000.
           05  FILLER              PIC S9(5) COMP-3 VALUE 35000.
       01  LIMIT-table REDEFINES LIMIT-values.
           05  LIMIT-field OCCURS 2.
               10  LIMIT-packed    PIC S9(5) COMP-3.
               10  LIMIT-text REDEFINES LIMIT-packed PIC X(3).
       01  BLANKS                  PIC X(42) VALUE SPACES.
       01  LINE-field.
           05  FILLER              PIC X.
           05  LKEY                PIC X(4).
           05  LSEQ                PIC X.
           05  FILLER              PIC X.
           05  LBAL                PIC 9(7).
           05  FILLER              PIC X.
           05  LSTATE              PIC X(6).
           05  FILLER              PIC X.
           05  LCHASE              PIC X.
           05  LKEYS               PIC X.
           05  LPACK               PIC X.
           05  FILLER              PIC X.
           05  LAGENT              PIC X(3).
           05  FILLER              PIC X.
           05  LWEEKS              PIC 9(2).
           05  FILLER              PIC X.
           05  LACT                PIC X(7).
           05  FILLER              PIC X(2).
       01  exit-code               PIC S9(9) COMP-5.
       01  asm-cc                  PIC S9(9) COMP-5.
       01  WEEKS-quotient          PIC S9(9) COMP-5.
       01  WEEKS-counter           PIC S9(9) COMP-5.
       LINKAGE SECTION.
       01  asm-r2                  PIC X(3).
       PROCEDURE DIVISION.
           OPEN INPUT POSTS OUTPUT ROLL
           MOVE 0 TO exit-code.
       GETPOST.
           READ POSTS INTO POST AT END GO TO FINISH END-READ
           CALL 'asm-to-text' USING POST '3:4 13:4'
           IF PKEY = LASTKEY
               MOVE 0 TO asm-cc
           ELSE
               MOVE 1 TO asm-cc
           END-IF
           MOVE PKEY TO LASTKEY
           MOVE BLANKS TO LINE-field
           MOVE PKEY TO LKEY
           IF asm-cc = 0 GO TO POSTIT END-IF
           MOVE 0 TO OWED
           IF PKEY <= HIGHKEY GO TO BACKWARD END-IF
           MOVE PKEY TO HIGHKEY
           MOVE 'N' TO LSEQ
           GO TO POSTIT.
       BACKWARD.
           ADD 1 TO exit-code
      *    REOPENED
           MOVE 'R' TO LSEQ
           IF PKEY = HIGHKEY GO TO POSTIT END-IF
      *    OUT OF ORDER
           MOVE '?' TO LSEQ.
       POSTIT.
           ADD PAMT TO OWED
           MOVE OWED TO LBAL
           MOVE 'CLEAR' TO LSTATE
           IF OWED = 0 GO TO PAPERS END-IF
           MOVE 'OWING' TO LSTATE
           IF OWED > 0 GO TO PAPERS END-IF
           MOVE 'CREDIT' TO LSTATE.
       PAPERS.
           EVALUATE TRUE
               WHEN (SIGNED-flag OR DEPOSIT OR REFS)
                   AND (NOT SIGNED-flag OR NOT DEPOSIT OR NOT REFS)
                   MOVE 1 TO asm-cc
               WHEN SIGNED-flag AND DEPOSIT AND REFS MOVE 3 TO asm-cc
               WHEN OTHER MOVE 0 TO asm-cc
           END-EVALUATE
      *    CLEARED FOR NEXT QUARTER
           MOVE LOW-VALUES TO PFLAGS
           IF asm-cc NOT = 0 AND asm-cc NOT = 3
      *        STARTED BUT NOT FINISHED
               MOVE 'C' TO LCHASE
           END-IF
           IF asm-cc = 3
      *        KEYS MAY BE HANDED OVER
               MOVE 'K' TO LKEYS
           END-IF
           IF asm-cc NOT = 1 AND asm-cc NOT = 3
      *        SEND THE STARTER PACK
               MOVE 'P' TO LPACK
           END-IF
           SET ADDRESS OF asm-r2 TO ADDRESS OF constant-2
           IF PAGENT NOT = LOW-VALUES
               SET ADDRESS OF asm-r2 TO ADDRESS OF PAGENT
           END-IF
           MOVE asm-r2 (1:3) TO LAGENT
      *    ONE BIT A WEEK FOR LATE PAYMENT, THIS WEEK ON THE RIGHT
           COMPUTE WEEKS-quotient = FUNCTION MOD (PLATE, 65536)
           MOVE 0 TO WEEKS-counter.
       WEEKS.
           DIVIDE 2 INTO WEEKS-quotient
           ADD 1 TO WEEKS-counter
           IF WEEKS-quotient NOT = 0 GO TO WEEKS END-IF
           MOVE WEEKS-counter TO LWEEKS
           PERFORM REVIEW
           MOVE 'REMIND' TO LACT
           IF asm-cc = 1 GO TO WRITE-step END-IF
           MOVE 'VISIT' TO LACT
           IF asm-cc = 0 GO TO WRITE-step END-IF
           MOVE 'NOTICE' TO LACT
           IF asm-cc = 2 GO TO WRITE-step END-IF
           MOVE BLANKS (1:7) TO LACT.
       WRITE-step.
           WRITE ROLL-record FROM LINE-field
           GO TO GETPOST.
       FINISH.
           CLOSE POSTS ROLL
           MOVE exit-code TO RETURN-CODE
           GOBACK.
      * SETS LOW, EQUAL OR HIGH AGAINST THE LIMIT, OR ONES IF NOTHING IS
      * TO BE DONE.  THE FIRST TWO REVIEWS OF A RUN ARE MORE LENIENT.
       REVIEW.
      *    IN DISPUTE AND WITH THE LAWYERS
           EVALUATE TRUE
               WHEN NOT PHOLD-bit-11 MOVE 0 TO asm-cc
               WHEN PHOLD-bit-11 AND NOT PHOLD-bits-11 MOVE 1 TO asm-cc
               WHEN OTHER MOVE 3 TO asm-cc
           END-EVALUATE
           IF asm-cc = 3 EXIT PARAGRAPH END-IF
           EVALUATE TRUE
               WHEN OWED > LIMIT-packed (1) MOVE 2 TO asm-cc
               WHEN OWED = LIMIT-packed (1) MOVE 0 TO asm-cc
               WHEN OTHER MOVE 1 TO asm-cc
           END-EVALUATE
           MOVE LIMIT-text (2) TO LIMIT-text (1)
           MOVE X'20000C' TO LIMIT-text (2).
