      * DESPATCH - CARTONS NEEDED FOR EACH ORDER, FOUR BOTTLES TO A
      * CARTON
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CARTONS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ORDERS ASSIGN TO ORDERS ORGANIZATION LINE SEQUENTIAL.
           SELECT NOTES ASSIGN TO NOTES ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  ORDERS.
       01  ORDERS-record           PIC X(12).
       FD  NOTES.
       01  NOTES-record            PIC X(48).
       WORKING-STORAGE SECTION.
       01  ZAELD                   PIC S9(15) COMP-3.
       01  ZAELD-parts REDEFINES ZAELD.
           05  FILLER              PIC X(4).
           05  ZAELD-4             PIC S9(7) COMP-3.
       01  ORDER-field.
           05  ORDNO               PIC X(6).
           05  ORDQTY              PIC S9(6).
       01  BLANK-field             PIC X(48) VALUE SPACES.
       01  PBUF.
           05  FILLER              PIC X(8).
           05  PBUF-8              PIC BZ(6)9.
           05  PBUF-16             PIC BZ(6)9.
           05  FILLER              PIC X(10).
           05  PBUF-34             PIC 9.
           05  FILLER              PIC X(13).
       01  KA200-total             PIC S9(9) COMP-5.
       01  KA200-counter           PIC S9(9) COMP-5.
       01  ZAELD-value             PIC S9(9) COMP-5.
       01  KA200-quotient          PIC S9(9) COMP-5.
       01  KA200-total-2           PIC S9(9) COMP-5.
       01  ORDERS-state            PIC X VALUE 'N'.
           88  ORDERS-ended        VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT ORDERS OUTPUT NOTES
      *    CARTONS IN ALL
           MOVE 0 TO KA200-total
      *    ORDERS PACKED
           MOVE 0 TO KA200-counter
           PERFORM UNTIL ORDERS-ended
               READ ORDERS INTO ORDER-field
                   AT END SET ORDERS-ended TO TRUE
                   NOT AT END PERFORM KA100
               END-READ
           END-PERFORM
           MOVE BLANK-field TO PBUF
           MOVE '0ORDERS' TO PBUF (1:7)
           MOVE KA200-counter TO PBUF-8
           MOVE KA200-total TO PBUF-16
           MOVE 'CARTONS' TO PBUF (26:7)
           WRITE NOTES-record FROM PBUF
           CLOSE ORDERS NOTES
           MOVE 0 TO RETURN-CODE
           GOBACK.
       KA100.
           MOVE BLANK-field TO PBUF
           MOVE ORDNO TO PBUF (2:6)
           MOVE ORDQTY TO ZAELD
           MOVE ZAELD TO ZAELD-value
           MOVE ZAELD-4 TO PBUF-8
           IF ZAELD-value <= 0
               MOVE 'NOTHING TO PACK' TO PBUF (19:15)
           ELSE
               ADD 1 TO KA200-counter
      *        ROUND UP
               COMPUTE KA200-quotient = (ZAELD-value + 3) / 4
               ADD KA200-quotient TO KA200-total
               MOVE KA200-quotient TO PBUF-16
               MOVE 'CARTONS' TO PBUF (26:7)
               COMPUTE KA200-total-2 = KA200-quotient + KA200-quotient
      *        PLACES IN THE CARTONS
               COMPUTE KA200-total-2 =
                   KA200-total-2 + KA200-total-2 - ZAELD-value
               IF KA200-total-2 NOT = 0
                   MOVE KA200-total-2 TO PBUF-34
                   MOVE 'FILLERS' TO PBUF (37:7)
               END-IF
           END-IF
           WRITE NOTES-record FROM PBUF.
