      * TWO-COLUMN DEPARTMENT DIRECTORY, MADE UP A PAGE AT A TIME
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DIRPAGE.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT NAMES ASSIGN TO NAMES ORGANIZATION LINE SEQUENTIAL.
           SELECT BOOK ASSIGN TO BOOK ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  NAMES.
       01  NAMES-record            PIC X(34).
       FD  BOOK.
       01  BOOK-record             PIC X(80).
       WORKING-STORAGE SECTION.
       01  PAGE-area.
           05  PAGE-at-0.
               10  PAGE-entry OCCURS 59.
                   15  FILLER      PIC X(77).
                   15  PAGE-77     PIC 9(2).
                   15  FILLER      PIC X.
               10  FOOT            PIC X(80).
               10  FILLER          PIC X(150) VALUE
                   X'000000000000000000000000000000000000000000000000' &
                   X'000000000000000000000000000000000000000000000000' &
                   X'000000000000000000000000000000000000000000000000' &
                   X'000000000000000000000000000000002020202020202020' &
                   X'20202020202020202020202020202020202020202020000C' &
                   X'000000000000000000000000000000000000000000000000' &
                   X'000000000000'.
               10  FILLER          PIC X(5) VALUE LOW-VALUES.
               10  FILLER          PIC X(150) VALUE LOW-VALUES.
               10  FILLER          PIC X(150) VALUE LOW-VALUES.
               10  FILLER          PIC X(150) VALUE LOW-VALUES.
               10  FILLER          PIC X(150) VALUE LOW-VALUES.
               10  FILLER          PIC X(150) VALUE LOW-VALUES.
               10  FILLER          PIC X(55) VALUE LOW-VALUES.
           05  PAGE-field REDEFINES PAGE-at-0 OCCURS 4.
               10  PAGE-at-0-2.
                   15  PAGE-entry-2 OCCURS 36.
                       20  FILLER  PIC X.
                       20  PAGE-1  PIC X.
                       20  PAGE-2  PIC X(18).
                       20  FILLER  PIC X(20).
               10  FILLER REDEFINES PAGE-at-0-2.
                   15  FILLER      PIC X(405).
                   15  PAGE-405    PIC BZZ9.
           05  PAGE-entry-40 REDEFINES PAGE-at-0 OCCURS 118.
               10  FILLER          PIC X(4).
               10  PAGE-4          PIC X(14).
               10  FILLER          PIC X(2).
               10  PAGE-20         PIC X.
               10  PAGE-21         PIC X(4).
               10  FILLER          PIC X(2).
               10  PAGE-27         PIC 9(2).
               10  FILLER          PIC X(11).
       01  DWORD                   PIC S9(15) COMP-3.
       01  PREVLEN                 PIC S9(9) COMP-5 VALUE 0.
       01  PREV                    PIC X(30) VALUE SPACES.
       01  PAGENO                  PIC S9(3) COMP-3 VALUE 0.
       01  MARK                    PIC X.
       01  REC.
           05  REXT                PIC X(4).
           05  RNAME               PIC X(30).
       01  FITS-counter            PIC S9(9) COMP-5.
       01  TRIM-count              PIC S9(9) COMP-5.
       01  asm-cc                  PIC S9(9) COMP-5.
       01  asm-work                PIC S9(9) COMP-5.
       01  asm-r3                  PIC S9(9) COMP-5.
       01  PAGE-ix                 PIC S9(9) COMP-5.
       01  PAGE-ix-2               PIC S9(9) COMP-5.
       01  PAGE-ix-3               PIC S9(9) COMP-5.
       01  RNAME-pos               PIC S9(9) COMP-5.
       01  asm-r5                  PIC S9(9) COMP-5.
       01  PAGE-pos                PIC S9(9) COMP-5.
       01  PAGE-ix-4               PIC S9(9) COMP-5.
       01  asm-byte                PIC X.
       01  asm-byte-2              PIC X.
       01  COMPARE-length          PIC S9(9) COMP-5.
       01  asm-bytes               PIC X.
       01  COMPARE-length-2        PIC S9(9) COMP-5.
       01  NAMES-state             PIC X VALUE 'N'.
           88  NAMES-ended         VALUE 'Y'.
       01  NEXT-state              PIC X VALUE 'N'.
           88  NEXT-done           VALUE 'Y'.
       01  work-1                  PIC S9(9) COMP-5.
       01  asm-64                  PIC S9(9) COMP-5 VALUE 64.
       01  asm-text                PIC X(256) VALUE
           X'000102039C09867F978D8E0B0C0D0E0F101112139D8508871819928F' &
           X'1C1D1E1F80818283840A171B88898A8B8C0506079091169394959604' &
           X'98999A9B14159E1A20A0E2E4E0E1E3E5E7F1A22E3C282B7C26E9EAEB' &
           X'E8EDEEEFECDF21242A293B5E2D2FC2C4C0C1C3C5C7D1A62C255F3E3F' &
           X'F8C9CACBC8CDCECFCC603A2340273D22D8616263646566676869ABBB' &
           X'F0FDFEB1B06A6B6C6D6E6F707172AABAE6B8C6A4B57E737475767778' &
           X'797AA1BFD05BDEAEACA3A5B7A9A7B6BCBDBEDDA8AF5DB4D77B414243' &
           X'444546474849ADF4F6F2F3F57D4A4B4C4D4E4F505152B9FBFCF9FAFF' &
           X'5CF7535455565758595AB2D4D6D2D3D530313233343536373839B3DB' &
           X'DCD9DA9F'.
       01  work-2                  PIC S9(9) COMP-5.
       01  asm-0                   PIC S9(9) COMP-5 VALUE 0.
       PROCEDURE DIVISION.
           OPEN INPUT NAMES OUTPUT BOOK
           PERFORM UNTIL NAMES-ended
               PERFORM NEWPAGE
           END-PERFORM
           PERFORM PUTPAGE
           CLOSE NAMES BOOK
           MOVE 0 TO RETURN-CODE
           GOBACK.
       NEWPAGE.
           MOVE SPACES TO PAGE-area (1:4800)
      *    ENTRIES ON THIS PAGE
           MOVE 0 TO FITS-counter
           MOVE 'N' TO NEXT-state
           PERFORM UNTIL NAMES-ended OR NEXT-done
               READ NAMES INTO REC
                   AT END SET NAMES-ended TO TRUE
                   NOT AT END PERFORM NEXT-step
               END-READ
           END-PERFORM
           IF NAMES-ended EXIT PARAGRAPH END-IF
           PERFORM PUTPAGE.
      * TRIM THE NAME
       NEXT-step.
           PERFORM VARYING TRIM-count FROM 30 BY -1
               UNTIL TRIM-count = 0 OR RNAME (TRIM-count:1) NOT = SPACES
               CONTINUE
           END-PERFORM
           IF TRIM-count = 0 EXIT PARAGRAPH END-IF
           MOVE PREVLEN TO work-1
           CALL 'asm-clcl' USING RNAME (1:1) PREV (1:1) TRIM-count
               work-1 asm-64 asm-cc asm-work 'TT'
           COMPUTE asm-r3 =
               TRIM-count - FUNCTION MIN (TRIM-count, asm-work)
      *    DUPLICATE
           IF asm-cc = 0 EXIT PARAGRAPH END-IF
           MOVE SPACES TO MARK
           IF asm-cc NOT = 2
      *        OUT OF SEQUENCE
               MOVE '<' TO MARK
           END-IF
      *    LETTERS SHARED WITH THE LAST NAME
           COMPUTE DWORD = FUNCTION ABS (asm-r3 - TRIM-count)
           MOVE RNAME TO PREV
           MOVE TRIM-count TO PREVLEN
      *    R5 COLUMN, R4 ENTRY WITHIN IT
           DIVIDE FITS-counter BY 4 GIVING PAGE-ix REMAINDER PAGE-ix-2
           MOVE MARK TO PAGE-1 (PAGE-ix-2 + 1, PAGE-ix + 1)
      *    NAME AND LEADER DOTS
           MOVE ALL '.' TO PAGE-2 (PAGE-ix-2 + 1, PAGE-ix + 1) (1:18)
           COMPUTE COMPARE-length = FUNCTION MIN (18, TRIM-count)
           MOVE RNAME (1:TRIM-count)
               TO PAGE-2 (PAGE-ix-2 + 1, PAGE-ix + 1) (1:COMPARE-length)
           COMPUTE PAGE-ix-3 = PAGE-ix-2 * 36 + PAGE-ix + 1
           COMPUTE RNAME-pos = FUNCTION MIN (18, TRIM-count) + 1
           COMPUTE asm-r5 =
               1258291200 + TRIM-count - FUNCTION MIN (18, TRIM-count)
      *    R2 IS JUST PAST THE DOTS
           MOVE REXT TO PAGE-21 (PAGE-ix-3)
           IF TRIM-count >= 18
               MOVE '=' TO PAGE-20 (PAGE-ix-3)
               IF TRIM-count NOT = 18
      *            THE REST GOES ON THE NEXT LINE
                   MOVE '-' TO PAGE-20 (PAGE-ix-3)
      *            SAME SOURCE PAIR, SAME PAD
                   COMPUTE COMPARE-length =
                       FUNCTION MOD (asm-r5, 16777216)
                   COMPUTE work-2 =
                       FUNCTION INTEGER-PART (asm-r5 / 16777216) + 1
                   MOVE asm-text (work-2:1) TO asm-byte
                   MOVE asm-byte TO asm-bytes
                   MOVE LOW-VALUES TO PAGE-4 (PAGE-ix-3 + 2) (1:14)
                   CALL 'asm-tr' USING PAGE-4 (PAGE-ix-3 + 2) (1:14)
                       asm-bytes asm-0 'RR'
                   IF COMPARE-length > 0
                       COMPUTE COMPARE-length-2 =
                           FUNCTION MIN (14, COMPARE-length)
                       MOVE RNAME (RNAME-pos:COMPARE-length) TO
                           PAGE-4 (PAGE-ix-3 + 2) (1:COMPARE-length-2)
                   END-IF
               END-IF
           END-IF
           MOVE DWORD TO PAGE-27 (PAGE-ix-3)
           ADD 1 TO FITS-counter
           IF FITS-counter >= 8 SET NEXT-done TO TRUE END-IF.
      * WRITE THE LINES THAT HAVE SOMETHING ON THEM
       PUTPAGE.
           ADD 1 TO PAGENO
           MOVE 'PAGE' TO FOOT (2:4)
           MOVE PAGENO TO PAGE-405 (4)
           MOVE 1 TO PAGE-pos
           MOVE 4800 TO PAGE-ix-4
      *    RUN ON TO THE NEXT NON-BLANK
           CALL 'asm-clcl' USING PAGE-area (PAGE-pos * 80 - 79:1)
               asm-byte-2 PAGE-ix-4 asm-0 asm-64 asm-cc asm-work 'TT'
           PERFORM UNTIL asm-cc = 0
               COMPUTE PAGE-ix-4 =
                   (PAGE-pos * 80 + FUNCTION MIN (PAGE-ix-4, asm-work)
                   - 80) / 80
      *        LINE NUMBER
               COMPUTE PAGE-77 (PAGE-ix-4 + 1) = PAGE-ix-4 + 1
               WRITE BOOK-record FROM PAGE-entry (PAGE-ix-4 + 1)
               COMPUTE PAGE-pos = PAGE-ix-4 + 2
               COMPUTE PAGE-ix-4 = 4880 - PAGE-pos * 80
      *        RUN ON TO THE NEXT NON-BLANK
               CALL 'asm-clcl' USING PAGE-area (PAGE-pos * 80 - 79:1)
                   asm-byte-2 PAGE-ix-4 asm-0 asm-64 asm-cc asm-work
                   'TT'
           END-PERFORM.
