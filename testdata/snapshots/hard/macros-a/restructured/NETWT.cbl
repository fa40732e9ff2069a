      * NET WEIGHT OF EACH LOAD OVER THE WEIGHBRIDGE
       IDENTIFICATION DIVISION.
       PROGRAM-ID. NETWT.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT TICKETS ASSIGN TO TICKETS
               ORGANIZATION LINE SEQUENTIAL.
           SELECT WEIGHTS ASSIGN TO WEIGHTS
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  TICKETS.
       01  TICKETS-record          PIC X(20).
       FD  WEIGHTS.
       01  WEIGHTS-record          PIC X(50).
       WORKING-STORAGE SECTION.
       01  DWORD                   PIC S9(15) COMP-3.
      * THE BRIDGE READS LIGHT
       01  DRIFT                   PIC S9(4) COMP-5 VALUE -12.
       01  PALLET                  PIC S9(5) COMP-3 VALUE 220.
       01  PALLET-scaled REDEFINES PALLET PIC S9(4)V9 COMP-3.
       01  NET                     PIC S9(7) COMP-3.
       01  NET-scaled REDEFINES NET PIC S9(6)V9 COMP-3.
       01  TOTAL                   PIC S9(9) COMP-3 VALUE 0.
       01  TOTAL-scaled REDEFINES TOTAL PIC S9(5)V9(4) COMP-3.
       01  LINE-field.
           05  FILLER              PIC X(5).
           05  LINE-5              PIC BZZZ9.9-.
           05  FILLER              PIC X.
           05  LINE-14             PIC BZZZZZ9.9-.
           05  FILLER              PIC X.
           05  LINE-25             PIC BZZZZ9.9999-.
           05  FILLER              PIC X(13).
      * WEIGHBRIDGE TICKET
       01  TICKET.
           05  TKDEPOT             PIC X(3).
           05  TKGOODS             PIC X.
      *    ALL WEIGHTS IN 1/10 KG
           05  TKGROSS             PIC S9(6).
           05  TKTARE              PIC S9(5).
           05  TKNOTE              PIC X(5).
       01  TICKETS-state           PIC X VALUE 'N'.
           88  TICKETS-ended       VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT TICKETS OUTPUT WEIGHTS
           PERFORM UNTIL TICKETS-ended
               READ TICKETS INTO TICKET
                   AT END SET TICKETS-ended TO TRUE
                   NOT AT END PERFORM NEXT-step
               END-READ
           END-PERFORM
           CLOSE TICKETS WEIGHTS
           MOVE 0 TO RETURN-CODE
           GOBACK.
       NEXT-step.
           MOVE SPACES TO LINE-field
           MOVE TKDEPOT TO LINE-field (2:3)
           IF TKDEPOT = 'HUL' OR TKDEPOT = 'GO' OR TKDEPOT = 'IMM'
               MOVE 0 TO NET
               MOVE TKGROSS TO DWORD
               ADD DWORD TO NET
               MOVE TKTARE TO DWORD
               SUBTRACT DWORD FROM NET
               SUBTRACT DRIFT FROM NET
               IF TKGOODS = 'B' OR TKGOODS = 'T'
                   MOVE PALLET TO DWORD
                   SUBTRACT DWORD FROM NET
                   MOVE 15 TO DWORD
                   SUBTRACT DWORD FROM NET
                   MOVE PALLET-scaled TO LINE-5
               END-IF
               IF TKNOTE = 'WET'
      *            ALLOWANCE FOR WATER
                   MOVE 250 TO DWORD
                   SUBTRACT DWORD FROM NET
               END-IF
               MOVE NET-scaled TO LINE-14
               MOVE NET TO DWORD
               ADD DWORD TO TOTAL
      *        IN TONNES
               MOVE TOTAL-scaled TO LINE-25
           END-IF
           MOVE TKNOTE TO LINE-field (39:5)
           WRITE WEIGHTS-record FROM LINE-field.
