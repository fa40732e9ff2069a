      * SUPPLIER CHEQUES - INVOICE LESS CREDIT NOTES
       IDENTIFICATION DIVISION.
       PROGRAM-ID. CHEQUES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT PAYIN ASSIGN TO PAYIN ORGANIZATION LINE SEQUENTIAL.
           SELECT PAYOUT ASSIGN TO PAYOUT ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  PAYIN.
       01  PAYIN-record            PIC X(26).
       FD  PAYOUT.
       01  PAYOUT-record           PIC X(60).
       WORKING-STORAGE SECTION.
       01  INVOICE                 PIC S9(9) COMP-3.
       01  INVOICE-scaled REDEFINES INVOICE PIC S9(7)V99 COMP-3.
       01  CREDIT                  PIC S9(9) COMP-3.
       01  WRKSUMV                 PIC S9(9) COMP-3 VALUE 0.
       01  WRKSUMV-scaled REDEFINES WRKSUMV PIC S9(7)V99 COMP-3.
       01  PAYREC.
           05  PAYEE               PIC X(8).
           05  PAYINV              PIC S9(9).
           05  PAYCRED             PIC S9(9).
       01  SPACES-field            PIC X(60) VALUE SPACES.
       01  PBUF.
           05  FILLER              PIC X(10).
           05  PBUF-10             PIC $$,$$$,$$9.99.
           05  FILLER              PIC X(2).
           05  PBUF-25             PIC BZ,ZZZ,ZZ9.99.
           05  FILLER              PIC X(4).
           05  PBUF-42             PIC **,***,***.99.
           05  FILLER              PIC X(5).
       01  PBUF-count              PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT PAYIN OUTPUT PAYOUT.
       LOOP.
           READ PAYIN INTO PAYREC AT END GO TO EOF END-READ
           MOVE SPACES-field TO PBUF
           MOVE PAYEE TO PBUF (2:8)
           MOVE PAYINV TO INVOICE
           MOVE PAYCRED TO CREDIT
      *    INVOICE AMOUNT WITH THE DOLLAR SIGN CLOSE UP
      *    IN CASE IT IS UNDER A DOLLAR
           MOVE INVOICE-scaled TO PBUF-10
      *    NET AMOUNT WITH A LEADING MINUS
           MOVE INVOICE TO WRKSUMV
           SUBTRACT CREDIT FROM WRKSUMV
           MOVE WRKSUMV-scaled TO PBUF-25
           MOVE 0 TO PBUF-count
           INSPECT PBUF (26:13) TALLYING PBUF-count FOR LEADING ' '
           IF WRKSUMV = 0 GO TO SETTLED END-IF
           IF WRKSUMV > 0 GO TO PAY END-IF
           MOVE '-' TO PBUF (PBUF-count + 25:1)
           MOVE 'CARRIED OVER' TO PBUF (43:12)
           GO TO WRITE-step.
       SETTLED.
           MOVE 'SETTLED' TO PBUF (43:7)
           GO TO WRITE-step.
       PAY.
      *    THE CHEQUE ITSELF IS PROTECTED WITH STARS
           MOVE WRKSUMV-scaled TO PBUF-42
           MOVE 0 TO PBUF-count
           INSPECT PBUF (43:13) TALLYING PBUF-count FOR LEADING '*'
           MOVE '$' TO PBUF (PBUF-count + 42:1).
       WRITE-step.
           WRITE PAYOUT-record FROM PBUF
           GO TO LOOP.
       EOF.
           CLOSE PAYIN PAYOUT
           MOVE 0 TO RETURN-CODE
           GOBACK.
