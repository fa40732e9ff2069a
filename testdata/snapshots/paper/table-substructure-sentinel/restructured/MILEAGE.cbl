      * ****************************************************************
      * MOTOR POOL - KILOMETRES PER VEHICLE                            *
      * TABMKM ENTRY  +0 PL3 KILOMETRES  +3 PL2 VEHICLE  +5 PL2 TRIPS  *
      * VEHICLE ZERO MARKS A FREE ENTRY, X'FF' THE END OF THE TABLE    *
      * ****************************************************************
       IDENTIFICATION DIVISION.
       PROGRAM-ID. MILEAGE.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TRIPS ASSIGN TO TRIPS ORGANIZATION LINE SEQUENTIAL.
           SELECT POOL ASSIGN TO POOL ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  TRIPS.
       01  TRIPS-record            PIC X(9).
       FD  POOL.
       01  POOL-record             PIC X(40).
       WORKING-STORAGE SECTION.
       01  TRIP.
           05  TVEH                PIC X(3).
           05  TKM                 PIC S9(5).
           05  TSTORNO             PIC X.
       01  WVEH                    PIC S9(3) COMP-3.
       01  WKM                     PIC S9(5) COMP-3.
       01  TABMKM-values.
           05  FILLER              PIC X(42) VALUE LOW-VALUES.
           05  FILLER              PIC X VALUE X'FF'.
           05  FILLER              PIC X(6) VALUE LOW-VALUES.
       01  TABMKM-table REDEFINES TABMKM-values.
           05  TABMKM OCCURS 7.
               10  TABMKM-0        PIC S9(5) COMP-3.
               10  TABMKM-0-text REDEFINES TABMKM-0 PIC X.
               10  TABMKM-3        PIC S9(3) COMP-3.
               10  TABMKM-5        PIC S9(3) COMP-3.
       01  PRINT.
           05  FILLER              PIC X(9).
           05  PRINT-9             PIC 9(3).
           05  FILLER              PIC X(5).
           05  PRINT-17            PIC BZZZZ9-.
           05  FILLER              PIC X(8).
           05  PRINT-32            PIC BZZ9-.
           05  FILLER              PIC X(3).
       01  TABMKM-ix               PIC S9(9) COMP-5.
       01  TVEH-copy               PIC S9(3).
       01  TRIPS-state             PIC X VALUE 'N'.
           88  TRIPS-ended         VALUE 'Y'.
       01  MK230-state             PIC X VALUE 'N'.
           88  MK230-reached       VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT TRIPS OUTPUT POOL
           MOVE 1 TO TABMKM-ix
           PERFORM WITH TEST AFTER
               UNTIL TABMKM-0-text (TABMKM-ix) = X'FF'
               MOVE 0 TO TABMKM-0 (TABMKM-ix)
               MOVE 0 TO TABMKM-3 (TABMKM-ix)
               MOVE 0 TO TABMKM-5 (TABMKM-ix)
               ADD 1 TO TABMKM-ix
           END-PERFORM
           PERFORM UNTIL TRIPS-ended
               READ TRIPS INTO TRIP
                   AT END SET TRIPS-ended TO TRUE
                   NOT AT END PERFORM MK200
               END-READ
           END-PERFORM
           MOVE 1 TO TABMKM-ix
           PERFORM UNTIL TABMKM-0-text (TABMKM-ix) = X'FF'
               MOVE ' VEHICLE       KM         TRIPS' TO PRINT
               MOVE TABMKM-0 (TABMKM-ix) TO PRINT-17
               MOVE TABMKM-3 (TABMKM-ix) TO PRINT-9
               IF TABMKM-5 (TABMKM-ix) = 0
                   MOVE 'NONE' TO PRINT (33:4)
               ELSE
                   MOVE TABMKM-5 (TABMKM-ix) TO PRINT-32
               END-IF
               ADD 1 TO TABMKM-ix
               WRITE POOL-record FROM PRINT
           END-PERFORM
           CLOSE TRIPS POOL
           MOVE 0 TO RETURN-CODE
           GOBACK.
       MK200.
           MOVE TVEH TO TVEH-copy (1:3)
           MOVE TVEH-copy TO WVEH
           MOVE TKM TO WKM
           MOVE 1 TO TABMKM-ix
           MOVE 'N' TO MK230-state
           PERFORM WITH TEST AFTER
               UNTIL TABMKM-0-text (TABMKM-ix) = X'FF'
               EVALUATE TRUE
                   WHEN TABMKM-3 (TABMKM-ix) = WVEH
                       SET MK230-reached TO TRUE
                       EXIT PERFORM
                   WHEN TABMKM-3 (TABMKM-ix) NOT = 0 ADD 1 TO TABMKM-ix
                   WHEN OTHER
      *                FIRST TRIP OF THIS VEHICLE
                       MOVE WVEH TO TABMKM-3 (TABMKM-ix)
                       SET MK230-reached TO TRUE
                       EXIT PERFORM
               END-EVALUATE
           END-PERFORM
           EVALUATE TRUE
               WHEN NOT MK230-reached
                   MOVE ' NO ROOM FOR VEHICLE' TO PRINT
                   MOVE TVEH TO PRINT (22:3)
                   WRITE POOL-record FROM PRINT
               WHEN TSTORNO NOT = '-'
                   ADD WKM TO TABMKM-0 (TABMKM-ix)
                   ADD 1 TO TABMKM-5 (TABMKM-ix)
               WHEN OTHER
      *            TRIP BOOKED IN ERROR
                   SUBTRACT WKM FROM TABMKM-0 (TABMKM-ix)
                   SUBTRACT 1 FROM TABMKM-5 (TABMKM-ix)
           END-EVALUATE.
