      *      STOCK LIST WITH REORDER NOTES, FIVE LINES TO THE SHELF CARD
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STOCKLST.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT STOCK ASSIGN TO STOCK ORGANIZATION LINE SEQUENTIAL.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  STOCK.
       01  STOCK-record            PIC X(22).
       FD  LIST.
       01  LIST-record             PIC X(30).
       WORKING-STORAGE SECTION.
       01  IBUF.
           05  IARTICLE            PIC X(12).
           05  IONHAND             PIC S9(5).
           05  IMINIMUM            PIC S9(5).
       01  QUANT                   PIC S9(5) COMP-3.
       01  SHORT                   PIC S9(5) COMP-3.
       01  ORDERED                 PIC S9(5) COMP-3 VALUE 0.
       01  LINES-field             PIC S9(3) COMP-3 VALUE 99.
       01  CARDNO                  PIC S9(3) COMP-3 VALUE 0.
       01  HEAD-area.
           05  HEAD                PIC X(28)
               VALUE '1STOCK LIST            CARD'.
           05  HEADNO              PIC 9(2).
       01  DASHES.
           05  FILLER              PIC X VALUE SPACES.
           05  FILLER              PIC X(29) VALUE ALL '-'.
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X(14).
           05  PBUF-14             PIC BZZZZ9.
           05  FILLER              PIC X(10).
       PROCEDURE DIVISION.
           OPEN INPUT STOCK OUTPUT LIST.
       ST100.
           READ STOCK INTO IBUF AT END GO TO ST900 END-READ
           MOVE IARTICLE TO PBUF (2:12)
           MOVE IONHAND TO QUANT
           MOVE QUANT TO PBUF-14
           PERFORM PRINT THRU PR010
           MOVE IMINIMUM TO SHORT
           SUBTRACT QUANT FROM SHORT
      *    ENOUGH ON THE SHELF
           IF SHORT <= 0 GO TO ST100 END-IF
           ADD SHORT TO ORDERED
           MOVE 'REORDER' TO PBUF (4:7)
           MOVE SHORT TO PBUF-14
           PERFORM PRINT THRU PR010
           GO TO ST100.
       ST900.
           PERFORM RULE
           MOVE 'TO ORDER' TO PBUF (2:8)
           MOVE ORDERED TO PBUF-14
           PERFORM PRINT THRU PR010
           CLOSE STOCK LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
      *       PRINT PBUF, ON A NEW CARD IF THIS ONE IS FULL
       PRINT.
           IF LINES-field < 5 GO TO PR010 END-IF
           ADD 1 TO CARDNO
           MOVE CARDNO TO HEADNO
           WRITE LIST-record FROM HEAD-area
           MOVE 0 TO LINES-field.
       PR010.
           WRITE LIST-record FROM PBUF
           ADD 1 TO LINES-field
           MOVE SPACES TO PBUF.
      *       RULE OFF, DOES NOT COUNT AS A LINE
       RULE.
           WRITE LIST-record FROM DASHES.
