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
       01  RA020-count             PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT SUPPL OUTPUT LIST.
       RA010.
           READ SUPPL INTO IBUF AT END GO TO RA900 END-READ
           MOVE SPACES TO PBUF
           MOVE 2 TO PBUF-pos
           MOVE 1 TO INAME-pos
           MOVE 24 TO RA020-count.
       RA020.
      *    R4 STANDS ON THE LAST BYTE FILLED
           IF INAME (INAME-pos:1) = '&' GO TO RA030 END-IF
           IF INAME (INAME-pos:1) NOT = SPACES GO TO RA025 END-IF
      *    NO TWO BLANKS IN A ROW
           IF PBUF (PBUF-pos - 1:1) = SPACES GO TO RA040 END-IF.
       RA025.
           STRING INAME (INAME-pos:1) DELIMITED BY SIZE INTO PBUF
               WITH POINTER PBUF-pos
           GO TO RA040.
       RA030.
           STRING 'AND' DELIMITED BY SIZE INTO PBUF
               WITH POINTER PBUF-pos.
       RA040.
           ADD 1 TO INAME-pos
           SUBTRACT 1 FROM RA020-count
           IF RA020-count NOT = 0 GO TO RA020 END-IF
           IF INAME NOT = SPACES GO TO RA045 END-IF
           STRING '(NO NAME)' DELIMITED BY SIZE INTO PBUF
               WITH POINTER PBUF-pos.
       RA045.
           IF PBUF (PBUF-pos - 1:1) NOT = SPACES GO TO RA050 END-IF
           SUBTRACT 1 FROM PBUF-pos.
       RA050.
           IF ITOWN (1:1) = SPACES GO TO RA070 END-IF
           MOVE ',' TO PBUF (PBUF-pos:1)
           MOVE ITOWN TO PBUF (PBUF-pos + 2:10)
           ADD 12 TO PBUF-pos.
       RA060.
           IF PBUF (PBUF-pos - 1:1) NOT = SPACES GO TO RA070 END-IF
           SUBTRACT 1 FROM PBUF-pos
           GO TO RA060.
       RA070.
           MOVE ALL '.' TO PBUF (PBUF-pos + 1:7)
           IF IPOINTS < '90' GO TO RA080 END-IF
           MOVE 'AAA' TO PBUF (PBUF-pos + 9:3)
           ADD 13 TO PBUF-pos
           GO TO RA090.
       RA080.
           MOVE 'B' TO PBUF (PBUF-pos + 9:1)
           ADD 11 TO PBUF-pos
           IF IPOINTS < '50' GO TO RA090 END-IF
           MOVE '+' TO PBUF (PBUF-pos - 1:1)
           ADD 1 TO PBUF-pos.
       RA090.
           MOVE '(' TO PBUF (PBUF-pos:1)
           MOVE IPOINTS TO PBUF (PBUF-pos + 1:2)
           MOVE ')' TO PBUF (PBUF-pos + 3:1)
           WRITE LIST-record FROM PBUF
           GO TO RA010.
       RA900.
           CLOSE SUPPL LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
