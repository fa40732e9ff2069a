      * SWITCHBOARD LOG. CALLS, CHARGE AND DEAREST ZONE FOR TRUNKS 1-8.
      * RECORD: TRUNK, ZONE 0-4, UNITS. ZONE 4 IS A REFUND FROM THE
      * CARRIER.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CALLLOG.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CALLS ASSIGN TO CALLS ORGANIZATION LINE SEQUENTIAL.
           SELECT BILL ASSIGN TO BILL ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  CALLS.
       01  CALLS-record            PIC X(6).
       FD  BILL.
       01  BILL-record             PIC X(26).
       WORKING-STORAGE SECTION.
       01  CHARGE-area.
           05  CHARGE-at-0.
               10  CHARGE OCCURS 8 PIC S9(9) COMP VALUE 0.
               10  NCALLS          PIC X(16) VALUE LOW-VALUES.
           05  CHARGE-entry REDEFINES CHARGE-at-0 OCCURS 24
                                   PIC S9(4) COMP.
       01  RATE-values.
           05  FILLER              PIC S9(4) COMP VALUE 8.
           05  FILLER              PIC S9(4) COMP VALUE 23.
           05  FILLER              PIC S9(4) COMP VALUE 60.
           05  FILLER              PIC S9(4) COMP VALUE 145.
           05  FILLER              PIC S9(4) COMP VALUE -23.
       01  RATE-table REDEFINES RATE-values.
           05  RATE OCCURS 5       PIC S9(4) COMP.
       01  TOPZONE-table.
           05  TOPZONE OCCURS 8    BINARY-CHAR UNSIGNED VALUE 0.
       01  LETTERS-area.
      *    LOCAL REGION NATIONAL INTERNAT.
           05  LETTERS             PIC X(4) VALUE 'LRNI'.
           05  REC.
               10  TRUNK           PIC X.
               10  ZONE            PIC S9.
               10  UNITS           PIC S9(4).
       01  OLINE.
           05  FILLER              PIC X(7) VALUE ' TRUNK'.
           05  OTRUNK-values       PIC X VALUE SPACES.
           05  OTRUNK REDEFINES OTRUNK-values PIC 9.
           05  OCALLS              PIC BZZ9 VALUE SPACES.
           05  OCHARGE             PIC BZZZZ9.99CR VALUE SPACES.
           05  FILLER              PIC X(2) VALUE SPACES.
           05  OZONE               PIC X VALUE SPACES.
       01  RT                      PIC S9(9) COMP-5.
       01  RZ                      PIC S9(9) COMP-5.
       01  RW                      PIC S9(9) COMP-5.
       01  RX                      PIC S9(9) COMP-5.
       01  CHARGE-ix               PIC S9(9) COMP-5.
       01  CHARGE-ix-2             PIC S9(9) COMP-5.
       01  NCALLS-ix               PIC S9(9) COMP-5.
       01  TRUNK-copy              PIC S9.
       01  CHARGE-sub              PIC S9(9) COMP-5.
       01  CHARGE-sub-2            PIC S9(9) COMP-5.
       01  CALLS-state             PIC X VALUE 'N'.
           88  CALLS-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT CALLS OUTPUT BILL
           PERFORM UNTIL CALLS-ended
               READ CALLS INTO REC
                   AT END SET CALLS-ended TO TRUE
                   NOT AT END PERFORM GETCALL
               END-READ
           END-PERFORM
           PERFORM VARYING CHARGE-ix-2 FROM 1 BY 1
               UNTIL CHARGE-ix-2 >= 9
               COMPUTE OCHARGE = CHARGE (CHARGE-ix-2) / 100
               COMPUTE NCALLS-ix = (CHARGE-ix-2 * 2 + 32) / 2
               MOVE CHARGE-entry (NCALLS-ix) TO OCALLS
               COMPUTE RT = NCALLS-ix - 17
               MOVE TOPZONE (RT + 1) TO RZ
               MOVE LETTERS-area (RZ + 1:1) TO OZONE
               COMPUTE OTRUNK = RT + 1
               WRITE BILL-record FROM OLINE
           END-PERFORM
           CLOSE CALLS BILL
           MOVE 0 TO RETURN-CODE
           GOBACK.
       GETCALL.
           MOVE TRUNK TO TRUNK-copy (1:1)
           COMPUTE RT = TRUNK-copy
      *    INTERNAL CALL; TIE LINE
           IF RT = 0 OR RT > 8 EXIT PARAGRAPH END-IF
           COMPUTE RZ = ZONE
           COMPUTE RW = UNITS
           COMPUTE RX = RT * 4
           COMPUTE CHARGE-sub = FUNCTION INTEGER-PART ((RX - 4) / 4) + 1
           COMPUTE CHARGE-sub-2 =
               FUNCTION INTEGER-PART ((RX - 4) / 4) + 1
           COMPUTE CHARGE (CHARGE-sub) =
               RW * RATE (RZ + 1) + CHARGE (CHARGE-sub-2)
           EVALUATE RZ
               WHEN 0 CONTINUE
               WHEN 4
      *            A REFUND IS NOT A CALL
                   EXIT PARAGRAPH
               WHEN OTHER
                   IF RZ > TOPZONE (RT)
                       COMPUTE TOPZONE (RT) = FUNCTION MOD (RZ, 256)
                   END-IF
           END-EVALUATE
           COMPUTE CHARGE-ix =
               (FUNCTION INTEGER-PART
               (FUNCTION MOD (RX, 4294967296) / 2) + 32) / 2
           ADD 1 TO CHARGE-entry (CHARGE-ix).
