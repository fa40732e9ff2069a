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
       PROCEDURE DIVISION.
           OPEN INPUT TRIPS OUTPUT POOL
           MOVE 1 TO TABMKM-ix.
       MK100.
           MOVE 0 TO TABMKM-0 (TABMKM-ix)
           MOVE 0 TO TABMKM-3 (TABMKM-ix)
           MOVE 0 TO TABMKM-5 (TABMKM-ix)
           ADD 1 TO TABMKM-ix
           IF TABMKM-0-text (TABMKM-ix) NOT = X'FF' GO TO MK100 END-IF.
       MK200.
           READ TRIPS INTO TRIP AT END GO TO MK300 END-READ
           MOVE TVEH TO TVEH-copy (1:3)
           MOVE TVEH-copy TO WVEH
           MOVE TKM TO WKM
           MOVE 1 TO TABMKM-ix.
       MK210.
           IF TABMKM-3 (TABMKM-ix) = WVEH GO TO MK230 END-IF
           IF TABMKM-3 (TABMKM-ix) = 0 GO TO MK220 END-IF
           ADD 1 TO TABMKM-ix
           IF TABMKM-0-text (TABMKM-ix) NOT = X'FF' GO TO MK210 END-IF
           MOVE ' NO ROOM FOR VEHICLE' TO PRINT
           MOVE TVEH TO PRINT (22:3)
           WRITE POOL-record FROM PRINT
           GO TO MK200.
       MK220.
      *    FIRST TRIP OF THIS VEHICLE
           MOVE WVEH TO TABMKM-3 (TABMKM-ix).
       MK230.
           IF TSTORNO = '-' GO TO MK240 END-IF
           ADD WKM TO TABMKM-0 (TABMKM-ix)
           ADD 1 TO TABMKM-5 (TABMKM-ix)
           GO TO MK200.
       MK240.
      *    TRIP BOOKED IN ERROR
           SUBTRACT WKM FROM TABMKM-0 (TABMKM-ix)
           SUBTRACT 1 FROM TABMKM-5 (TABMKM-ix)
           GO TO MK200.
       MK300.
           MOVE 1 TO TABMKM-ix.
       MK310.
           IF TABMKM-0-text (TABMKM-ix) = X'FF' GO TO MK900 END-IF
           MOVE ' VEHICLE       KM         TRIPS' TO PRINT
           MOVE TABMKM-0 (TABMKM-ix) TO PRINT-17
           MOVE TABMKM-3 (TABMKM-ix) TO PRINT-9
           IF TABMKM-5 (TABMKM-ix) NOT = 0 GO TO MK320 END-IF
           MOVE 'NONE' TO PRINT (33:4)
           GO TO MK330.
       MK320.
           MOVE TABMKM-5 (TABMKM-ix) TO PRINT-32.
       MK330.
           ADD 1 TO TABMKM-ix
           WRITE POOL-record FROM PRINT
           GO TO MK310.
       MK900.
           CLOSE TRIPS POOL
           MOVE 0 TO RETURN-CODE
           GOBACK.
