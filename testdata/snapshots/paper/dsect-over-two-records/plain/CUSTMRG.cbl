      * MERGE A BRANCH'S CUSTOMERS INTO THE HEAD OFFICE LIST. BOTH FILES
      * ARE IN NUMBER ORDER. WHERE BOTH HAVE A CUSTOMER THE BALANCES ARE
      * ADDED AND THE BRANCH'S NAME, IF IT HAS ONE, IS TAKEN AS THE
      * NEWER.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CUSTMRG.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT HEADOFF ASSIGN TO HEADOFF.
           SELECT BRANCH ASSIGN TO BRANCH.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  HEADOFF.
       01  HEADOFF-record          PIC X(80).
       FD  BRANCH.
       01  BRANCH-record           PIC X(80).
       FD  LIST.
       01  LIST-record             PIC X(45).
       WORKING-STORAGE SECTION.
       01  CUSTREC-area.
           05  CUSTREC             PIC X(80).
           05  CDSECT-3 REDEFINES CUSTREC.
               10  CREC.
                   15  CNUMBER     PIC S9(7) COMP-3.
                   15  CNAME       PIC X(15).
                   15  CBALANCE    PIC S9(7) COMP-3.
                   15  FILLER      PIC X(57).
       01  BRANREC-area.
           05  BRANREC             PIC X(80).
           05  CDSECT-3 REDEFINES BRANREC.
               10  CREC.
                   15  CNUMBER     PIC S9(7) COMP-3.
                   15  CNAME       PIC X(15).
                   15  CBALANCE    PIC S9(7) COMP-3.
                   15  FILLER      PIC X(57).
       01  BRANKEY                 PIC S9(7) COMP-3.
       01  NINES                   PIC S9(7) COMP-3 VALUE 9999999.
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X.
           05  PBUF-1              PIC 9(7).
           05  FILLER              PIC X(18).
           05  PBUF-26             PIC BZZZZ9.99-.
           05  FILLER              PIC X(9).
       LINKAGE SECTION.
       01  CDSECT.
           05  CREC.
               10  CNUMBER         PIC S9(7) COMP-3.
               10  CNAME           PIC X(15).
               10  CBALANCE        PIC S9(5)V99 COMP-3.
               10  FILLER          PIC X(57).
       01  CDSECT-2.
           05  CREC.
               10  CNUMBER         PIC S9(7) COMP-3.
               10  CNAME           PIC X(15).
               10  CBALANCE        PIC S9(7) COMP-3.
               10  FILLER          PIC X(57).
       PROCEDURE DIVISION.
           OPEN INPUT HEADOFF BRANCH OUTPUT LIST
           PERFORM GETCUST THRU GETCUST-exit
           PERFORM GETBRAN THRU GETBRAN-exit.
       MATCH.
           MOVE CNUMBER OF BRANREC-area TO BRANKEY
           SET ADDRESS OF CDSECT TO ADDRESS OF CUSTREC
           IF CNUMBER OF CUSTREC-area > BRANKEY GO TO ONLYBRAN END-IF
           IF CNUMBER OF CUSTREC-area < BRANKEY GO TO ONLYCUST END-IF
           IF CNUMBER OF CUSTREC-area = NINES GO TO FINISH END-IF
           ADD CBALANCE OF BRANREC-area TO CBALANCE OF CUSTREC-area
           IF CNAME OF BRANREC-area (1:1) = SPACES GO TO KEEPNAME END-IF
           MOVE CNAME OF BRANREC-area TO CNAME OF CUSTREC-area.
       KEEPNAME.
           MOVE 'BOTH' TO PBUF (38:4)
           PERFORM GETBRAN THRU GETBRAN-exit
           SET ADDRESS OF CDSECT TO ADDRESS OF CUSTREC.
       ONLYCUST.
           PERFORM SHOW
           PERFORM GETCUST THRU GETCUST-exit
           GO TO MATCH.
       ONLYBRAN.
           SET ADDRESS OF CDSECT TO ADDRESS OF BRANREC
           MOVE 'BRANCH' TO PBUF (38:6)
           PERFORM SHOW
           PERFORM GETBRAN THRU GETBRAN-exit
           GO TO MATCH.
       FINISH.
           CLOSE HEADOFF BRANCH LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       GETCUST.
           READ HEADOFF INTO CUSTREC AT END GO TO ENDCUST END-READ
           CALL 'asm-to-text' USING CUSTREC '5:15 24:57'
           GO TO GETCUST-exit.
       ENDCUST.
           SET ADDRESS OF CDSECT-2 TO ADDRESS OF CUSTREC
           MOVE NINES TO CNUMBER OF CDSECT-2.
       GETCUST-exit. EXIT.
       GETBRAN.
           READ BRANCH INTO BRANREC AT END GO TO ENDBRAN END-READ
           CALL 'asm-to-text' USING BRANREC '5:15 24:57'
           GO TO GETBRAN-exit.
       ENDBRAN.
           SET ADDRESS OF CDSECT-2 TO ADDRESS OF BRANREC
           MOVE NINES TO CNUMBER OF CDSECT-2.
       GETBRAN-exit. EXIT.
      * PRINT THE CUSTOMER THAT R4 POINTS TO
       SHOW.
           MOVE CNUMBER OF CDSECT TO PBUF-1
           MOVE CNAME OF CDSECT TO PBUF (11:15)
           MOVE CBALANCE OF CDSECT TO PBUF-26
           WRITE LIST-record FROM PBUF
           MOVE SPACES TO PBUF (2:44).
