      * EIGHT COACHES OF 50 SEATS. A PARTY IS NEVER SPLIT. IT GETS THE
      * FIRST COACH WITH ROOM, OR GOES ON THE WAITING LIST.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SEATS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT BOOKIN ASSIGN TO BOOKIN ORGANIZATION LINE SEQUENTIAL.
           SELECT PRT ASSIGN TO PRT ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  BOOKIN.
       01  BOOKIN-record           PIC X(15).
       FD  PRT.
       01  PRT-record              PIC X(60).
       WORKING-STORAGE SECTION.
       01  BOOKING.
           05  BNAME               PIC X(12).
           05  BSIZE               PIC S9(3).
       01  PARTY                   PIC S9(3) COMP-3.
       01  COACH                   PIC S9 COMP-3.
       01  WAITING                 PIC S9(5) COMP-3 VALUE 0.
       01  TAB-table.
           05  TAB-field OCCURS 8  PIC S9(5) COMP-3.
       01  PL                      VALUE SPACES.
           05  FILLER              PIC X(8).
           05  PL-at-8-2.
               10  PL-8-entry OCCURS 8.
                   15  PL-at-8.
                       20  PL-0    PIC 9.
                       20  FILLER  PIC X(5).
                   15  PL-edited REDEFINES PL-at-8 PIC BZZZZ9.
           05  FILLER REDEFINES PL-at-8-2.
               10  FILLER          PIC X(23).
               10  PL-31           PIC BZZZZ9.
           05  FILLER              PIC X(4).
       01  VM402-count             PIC S9(9) COMP-5.
       01  TAB-ix                  PIC S9(9) COMP-5.
       01  VM412-count             PIC S9(9) COMP-5.
       01  PL-ix                   PIC S9(9) COMP-5.
       01  VM452-count             PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT BOOKIN OUTPUT PRT
           MOVE 8 TO VM402-count
           MOVE 0 TO TAB-ix.
       VM402.
           ADD 1 TO TAB-ix
           MOVE 50 TO TAB-field (TAB-ix)
           SUBTRACT 1 FROM VM402-count
           IF VM402-count NOT = 0 GO TO VM402 END-IF
      *    GUIDES RIDE IN THE LAST COACH
           SUBTRACT 2 FROM TAB-field (8).
       VM410.
           READ BOOKIN INTO BOOKING AT END GO TO VM450 END-READ
           MOVE BSIZE TO PARTY
           MOVE BNAME TO PL (2:12)
           MOVE 0 TO COACH
           MOVE 8 TO VM412-count
           MOVE 0 TO TAB-ix.
       VM412.
           ADD 1 TO TAB-ix
           ADD 1 TO COACH
           IF TAB-field (TAB-ix) >= PARTY GO TO VM420 END-IF
           SUBTRACT 1 FROM VM412-count
           IF VM412-count NOT = 0 GO TO VM412 END-IF
           ADD PARTY TO WAITING
           MOVE 'WAITING LIST' TO PL (15:12)
           GO TO VM430.
       VM420.
           SUBTRACT PARTY FROM TAB-field (TAB-ix)
           MOVE 'COACH N, NOW FREE' TO PL (15:17)
           MOVE COACH TO PL-0 (3)
           MOVE TAB-field (TAB-ix) TO PL-31.
       VM430.
           PERFORM VM900
           GO TO VM410.
       VM450.
           MOVE '0FREE' TO PL (1:5)
           MOVE 0 TO PL-ix
           MOVE 8 TO VM452-count
           MOVE 0 TO TAB-ix.
       VM452.
           ADD 1 TO TAB-ix
           ADD 1 TO PL-ix
           MOVE TAB-field (TAB-ix) TO PL-edited (PL-ix)
           SUBTRACT 1 FROM VM452-count
           IF VM452-count NOT = 0 GO TO VM452 END-IF
           PERFORM VM900
           MOVE 'WAITING' TO PL (2:7)
           MOVE WAITING TO PL-edited (1)
           PERFORM VM900
           CLOSE BOOKIN PRT
           MOVE 0 TO RETURN-CODE
           GOBACK.
       VM900.
           WRITE PRT-record FROM PL
           MOVE SPACES TO PL.
