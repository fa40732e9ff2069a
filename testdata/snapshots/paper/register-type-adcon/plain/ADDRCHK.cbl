      * CHECK THE DEPOT ADDRESS CARDS FOR MISSING ENTRIES
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ADDRCHK.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT DEPOTS ASSIGN TO DEPOTS ORGANIZATION LINE SEQUENTIAL.
           SELECT CHKLIST ASSIGN TO CHKLIST
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  DEPOTS.
       01  DEPOTS-record           PIC X(36).
       FD  CHKLIST.
       01  CHKLIST-record          PIC X(50).
       WORKING-STORAGE SECTION.
       01  PTSSTR                  PIC S9(9) COMP-5 VALUE 10.
       01  PTSTOWN                 PIC S9(9) COMP-5 VALUE 250.
       01  DEPOT-area.
           05  DEPOT.
               10  DEPNO           PIC X(4).
               10  DEPSTR          PIC X(16).
               10  DEPZIP          PIC X(4).
               10  DEPTOWN         PIC X(12).
       01  BLANK-field             PIC X(50) VALUE SPACES.
       01  MISSING-area.
           05  MISSING             PIC X(16) VALUE '**MISSING**'.
       01  PBUF.
           05  FILLER              PIC X(16).
           05  PBUF-16             PIC 9(5).
           05  FILLER              PIC X(29).
       01  AD010-total             PIC S9(9) COMP-5.
       LINKAGE SECTION.
       01  DEPTOWN-item            PIC X(12).
       PROCEDURE DIVISION.
           OPEN INPUT DEPOTS OUTPUT CHKLIST
      *    PENALTY POINTS
           MOVE 0 TO AD010-total.
       AD010.
           READ DEPOTS INTO DEPOT AT END GO TO AD090 END-READ
      *    CLEAR THE LINE
           MOVE BLANK-field TO PBUF
           MOVE DEPNO TO PBUF (2:4)
           IF DEPSTR NOT = BLANK-field (1:16) GO TO AD020 END-IF
           MOVE MISSING TO PBUF (8:16)
           ADD PTSSTR TO AD010-total
           GO TO AD030.
       AD020.
           MOVE DEPSTR TO PBUF (8:16).
       AD030.
           SET ADDRESS OF DEPTOWN-item TO ADDRESS OF DEPTOWN
           IF DEPTOWN NOT = BLANK-field (1:12) GO TO AD040 END-IF
           SET ADDRESS OF DEPTOWN-item TO ADDRESS OF MISSING
           ADD PTSTOWN TO AD010-total.
       AD040.
           MOVE DEPTOWN-item (1:12) TO PBUF (26:12)
      *    POST CODE IS OPTIONAL
           IF DEPZIP = BLANK-field (1:4) GO TO AD050 END-IF
           MOVE 'ZIP' TO PBUF (40:4)
           MOVE DEPZIP TO PBUF (44:4).
       AD050.
           WRITE CHKLIST-record FROM PBUF
           GO TO AD010.
       AD090.
           MOVE BLANK-field TO PBUF
           MOVE '0PENALTY POINTS' TO PBUF (1:15)
           MOVE AD010-total TO PBUF-16
           WRITE CHKLIST-record FROM PBUF
           CLOSE DEPOTS CHKLIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
