      * SUPPLIER RATING LIST. THE NAME IS CLOSED UP, THE TOWN FOLLOWS
      * IT, AND THE RATING STANDS BEHIND A ROW OF DOTS.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. RATINGS.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       COPY 'asm-order.cpy'.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT SUPPL ASSIGN TO SUPPL ORGANIZATION LINE SEQUENTIAL.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  SUPPL.
       01  SUPPL-record            PIC X(36).
       FD  LIST.
       01  LIST-record             PIC X(133).
       WORKING-STORAGE SECTION.
       01  IBUF.
           05  INAME               PIC X(24).
           05  ITOWN               PIC X(10).
           05  IPOINTS             PIC X(2).
       01  PBUF                    PIC X(133).
       01  PBUF-pos                PIC S9(9) COMP-5.
       01  INAME-pos               PIC S9(9) COMP-5.
       01  SUPPL-state             PIC X VALUE 'N'.
           88  SUPPL-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT SUPPL OUTPUT LIST
           PERFORM UNTIL SUPPL-ended
               READ SUPPL INTO IBUF
                   AT END SET SUPPL-ended TO TRUE
                   NOT AT END PERFORM RA010
               END-READ
           END-PERFORM
           CLOSE SUPPL LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       RA010.
           MOVE SPACES TO PBUF
           MOVE 2 TO PBUF-pos
           PERFORM VARYING INAME-pos FROM 1 BY 1 UNTIL INAME-pos > 24
      *        R4 STANDS ON THE LAST BYTE FILLED
               IF INAME (INAME-pos:1) NOT = '&'
      *            NO TWO BLANKS IN A ROW
                   IF INAME (INAME-pos:1) NOT = SPACES
                       OR PBUF (PBUF-pos - 1:1) NOT = SPACES
                       STRING INAME (INAME-pos:1) DELIMITED BY SIZE
                           INTO PBUF WITH POINTER PBUF-pos
                   END-IF
               ELSE
                   STRING 'AND' DELIMITED BY SIZE INTO PBUF
                       WITH POINTER PBUF-pos
               END-IF
           END-PERFORM
           IF INAME = SPACES
               STRING '(NO NAME)' DELIMITED BY SIZE INTO PBUF
                   WITH POINTER PBUF-pos
           END-IF
           IF PBUF (PBUF-pos - 1:1) = SPACES
               SUBTRACT 1 FROM PBUF-pos
           END-IF
           IF ITOWN (1:1) NOT = SPACES
               MOVE ',' TO PBUF (PBUF-pos:1)
               MOVE ITOWN TO PBUF (PBUF-pos + 2:10)
               ADD 12 TO PBUF-pos
               PERFORM UNTIL PBUF (PBUF-pos - 1:1) NOT = SPACES
                   SUBTRACT 1 FROM PBUF-pos
               END-PERFORM
           END-IF
           MOVE ALL '.' TO PBUF (PBUF-pos + 1:7)
           IF IPOINTS >= '90'
               MOVE 'AAA' TO PBUF (PBUF-pos + 9:3)
               ADD 13 TO PBUF-pos
           ELSE
               MOVE 'B' TO PBUF (PBUF-pos + 9:1)
               ADD 11 TO PBUF-pos
               IF IPOINTS >= '50'
                   MOVE '+' TO PBUF (PBUF-pos - 1:1)
                   ADD 1 TO PBUF-pos
               END-IF
           END-IF
           MOVE '(' TO PBUF (PBUF-pos:1)
           MOVE IPOINTS TO PBUF (PBUF-pos + 1:2)
           MOVE ')' TO PBUF (PBUF-pos + 3:1)
           WRITE LIST-record FROM PBUF.
