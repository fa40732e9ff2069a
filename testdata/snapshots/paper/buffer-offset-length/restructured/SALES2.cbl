      * SALES LIST 2
      * INPUT   1- 2 RECORD TYPE     3-22 ARTICLE     23-24 QUANTITY (P)
      *       25-28 PRICE (P)       29-30 BRANCH (B)   31-36 DATE YYMMDD
      *       45-49 QUANTITY FOR THE DELIVERY NOTE     50-52 UNIT
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SALES2.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT INFILE ASSIGN TO INFILE.
           SELECT PRTFILE ASSIGN TO PRTFILE
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  INFILE.
       01  INFILE-record           PIC X(80).
       FD  PRTFILE.
       01  PRTFILE-record          PIC X(133).
       WORKING-STORAGE SECTION.
       01  IBUF.
           05  FILLER              PIC X(22).
           05  IBUF-22             PIC S9(3) COMP-3.
           05  IBUF-24             PIC S9(7) COMP-3.
           05  IBUF-28             PIC S9(4) COMP.
           05  FILLER              PIC X(14).
           05  IBUF-44             PIC 9(5).
           05  FILLER              PIC X(31).
       01  WORK-area.
           05  WORK                PIC S9(15) COMP-3 VALUE 0.
           05  FILLER REDEFINES WORK.
               10  FILLER          PIC X(5).
               10  WORK-5          PIC S9(5) COMP-3.
           05  FILLER REDEFINES WORK.
               10  FILLER          PIC X(2).
               10  WORK-2          PIC S9(11) COMP-3.
           05  WORK-8              PIC S9(11) COMP-3 VALUE 0.
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X(42).
           05  PBUF-42             PIC 9(4).
           05  FILLER              PIC X.
           05  PBUF-47             PIC BZ(8)9,99-.
           05  FILLER              PIC X(72).
       01  INFILE-state            PIC X VALUE 'N'.
           88  INFILE-ended        VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT INFILE OUTPUT PRTFILE
           MOVE '1' TO PBUF (1:1)
           MOVE 'SALES LIST  2' TO PBUF (21:13)
           PERFORM VK800
           PERFORM UNTIL INFILE-ended
               READ INFILE INTO IBUF
                   AT END SET INFILE-ended TO TRUE
                   NOT AT END PERFORM VK100
               END-READ
           END-PERFORM
           MOVE '0TOTAL' TO PBUF (1:6)
           MOVE 'SALES LIST  2' TO PBUF (21:13)
           MOVE WORK-8 TO PBUF-47
           PERFORM VK800
           CLOSE INFILE PRTFILE
           MOVE 0 TO RETURN-CODE
           GOBACK.
       VK100.
           CALL 'asm-to-text' USING IBUF '1:22 31:50'
      *    SALES RECORDS ONLY
           IF IBUF (1:2) NOT = '20' EXIT PARAGRAPH END-IF
           MOVE IBUF (3:20) TO PBUF (2:20)
           MOVE IBUF-22 TO IBUF-44
      *    QUANTITY AND UNIT
           MOVE IBUF (45:8) TO PBUF (23:8)
           MOVE IBUF (35:2) TO PBUF (33:2)
           MOVE '.' TO PBUF (35:1)
           MOVE IBUF (33:2) TO PBUF (36:2)
           MOVE '.' TO PBUF (38:1)
           MOVE IBUF (31:2) TO PBUF (39:2)
           MOVE IBUF-28 TO WORK
           MOVE WORK-5 TO PBUF-42
           MOVE IBUF-24 TO WORK-2
           MULTIPLY IBUF-22 BY WORK-2
           ADD WORK-2 TO WORK-8
           MOVE WORK-2 TO PBUF-47
           IF IBUF-22 < 0 MOVE 'CREDIT' TO PBUF (63:6) END-IF
           PERFORM VK800.
       VK800.
           WRITE PRTFILE-record FROM PBUF
           MOVE SPACES TO PBUF.
