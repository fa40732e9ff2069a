      * STOCK STATISTICS - VALUE OF THE QUANTITY ISSUED, BY ARTICLE
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STAT010.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT STATIN ASSIGN TO STATIN.
           SELECT STATLST ASSIGN TO STATLST
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  STATIN.
       01  STATIN-record           PIC X(20).
       FD  STATLST.
       01  STATLST-record          PIC X(60).
       WORKING-STORAGE SECTION.
       01  STATREC.
      *    ARTICLE NUMBER
           05  STATART             PIC X(6).
      *    QUANTITY
           05  STATMEG             PIC S9(9) COMP-3.
      *    UNIT PRICE
           05  STATPRS             PIC S9(5) COMP-3.
      *    ISSUE LIMIT
           05  STATMAX             PIC S9(7) COMP-3.
           05  FILLER              PIC X(2).
       01  REFELD2                 PIC S9(15) COMP-3.
       01  REFELD2-scaled REDEFINES REFELD2 PIC S9(13)V99 COMP-3.
       01  SUMMEG                  PIC S9(9) COMP-3.
       01  SUMVAL                  PIC S9(15) COMP-3.
       01  SUMVAL-scaled REDEFINES SUMVAL PIC S9(13)V99 COMP-3.
       01  BLANK-field             PIC X(60) VALUE SPACES.
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X(8).
           05  PBUF-8              PIC BZ(8)9-.
           05  FILLER              PIC X(2).
           05  PBUF-21             PIC BZ(12)9.99-.
           05  FILLER              PIC X(21).
       01  STATIN-state            PIC X VALUE 'N'.
           88  STATIN-ended        VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT STATIN OUTPUT STATLST
           MOVE 0 TO SUMMEG
           MOVE 0 TO SUMVAL
           PERFORM UNTIL STATIN-ended
               READ STATIN INTO STATREC
                   AT END SET STATIN-ended TO TRUE
                   NOT AT END PERFORM ST010
               END-READ
           END-PERFORM
           MOVE '0TOTAL' TO PBUF (1:6)
           MOVE SUMMEG TO PBUF-8
           MOVE SUMVAL-scaled TO PBUF-21
           WRITE STATLST-record FROM PBUF
           CLOSE STATIN STATLST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       ST010.
           CALL 'asm-to-text' USING STATREC '1:6 19:2'
           MOVE STATART TO PBUF (2:6)
      *    QUANTITY ISSUED
           MOVE STATMEG TO REFELD2
           IF REFELD2 NOT = 0
               IF REFELD2 >= 0
      *            MORE THAN THE USUAL DRAW
                   IF STATMEG > STATMAX
                       MOVE 'OVER LIMIT' TO PBUF (43:10)
                   END-IF
               ELSE
                   MOVE 'RETURNED' TO PBUF (43:8)
               END-IF
               MOVE STATMEG TO PBUF-8
      *        TIMES PRICE IN CENTS
               MULTIPLY STATPRS BY REFELD2
               MOVE REFELD2-scaled TO PBUF-21
               ADD STATMEG TO SUMMEG
               ADD REFELD2 TO SUMVAL
           ELSE
               MOVE 'NO MOVEMENT' TO PBUF (43:11)
           END-IF
           WRITE STATLST-record FROM PBUF
           MOVE BLANK-field TO PBUF.
