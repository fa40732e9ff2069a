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
       01  TAB-ix                  PIC S9(9) COMP-5.
       01  PL-ix                   PIC S9(9) COMP-5.
       01  BOOKIN-state            PIC X VALUE 'N'.
           88  BOOKIN-ended        VALUE 'Y'.
       01  VM420-state             PIC X VALUE 'N'.
           88  VM420-reached       VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT BOOKIN OUTPUT PRT
           PERFORM VARYING TAB-ix FROM 1 BY 1 UNTIL TAB-ix > 8
               MOVE 50 TO TAB-field (TAB-ix)
           END-PERFORM
      *    GUIDES RIDE IN THE LAST COACH
           SUBTRACT 2 FROM TAB-field (8)
           PERFORM UNTIL BOOKIN-ended
               READ BOOKIN INTO BOOKING
                   AT END SET BOOKIN-ended TO TRUE
                   NOT AT END PERFORM VM410
               END-READ
           END-PERFORM
           MOVE '0FREE' TO PL (1:5)
           MOVE 0 TO PL-ix
           PERFORM VARYING TAB-ix FROM 1 BY 1 UNTIL TAB-ix > 8
               ADD 1 TO PL-ix
               MOVE TAB-field (TAB-ix) TO PL-edited (PL-ix)
           END-PERFORM
           PERFORM VM900
           MOVE 'WAITING' TO PL (2:7)
           MOVE WAITING TO PL-edited (1)
           PERFORM VM900
           CLOSE BOOKIN PRT
           MOVE 0 TO RETURN-CODE
           GOBACK.
       VM410.
           MOVE BSIZE TO PARTY
           MOVE BNAME TO PL (2:12)
           MOVE 0 TO COACH
           MOVE 'N' TO VM420-state
           PERFORM VARYING TAB-ix FROM 1 BY 1 UNTIL TAB-ix > 8
               ADD 1 TO COACH
               IF TAB-field (TAB-ix) >= PARTY
                   SET VM420-reached TO TRUE
                   EXIT PERFORM
               END-IF
           END-PERFORM
           IF VM420-reached
               SUBTRACT PARTY FROM TAB-field (TAB-ix)
               MOVE 'COACH N, NOW FREE' TO PL (15:17)
               MOVE COACH TO PL-0 (3)
               MOVE TAB-field (TAB-ix) TO PL-31
           ELSE
               ADD PARTY TO WAITING
               MOVE 'WAITING LIST' TO PL (15:12)
           END-IF
           PERFORM VM900.
       VM900.
           WRITE PRT-record FROM PL
           MOVE SPACES TO PL.
