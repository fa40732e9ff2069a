      * PRODUCE DELIVERIES. A CUSTOMER RECORD (TYPE 10) IS FOLLOWED BY
      * ITS GOODS RECORDS (TYPE 20). ANY OTHER RECORD IS LISTED AS IT
      * STANDS.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. DELIVER.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       COPY 'asm-order.cpy'.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT QFILE ASSIGN TO QFILE.
           SELECT LIST ASSIGN TO LIST ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  QFILE.
       01  QFILE-record            PIC X(80).
       FD  LIST.
       01  LIST-record             PIC X(91).
       WORKING-STORAGE SECTION.
       01  IBUF                    PIC X(80).
       01  QDSECT REDEFINES IBUF.
           05  QREC.
      *        RECORD TYPE
               10  QSA             PIC X(2).
               10  QDSECT-at-2.
                   15  QWARE.
                       20  QNAME   PIC X(10).
                       20  FILLER  PIC X.
                   15  QPRKILO     PIC S9(7) COMP-3.
               10  FILLER REDEFINES QDSECT-at-2.
                   15  FILLER      PIC X(10).
                   15  QZIP        PIC X(4).
               10  FILLER REDEFINES QDSECT-at-2.
                   15  FILLER      PIC X(11).
                   15  QPRKILO-scaled PIC S9(5)V99 COMP-3.
               10  QKILO           PIC S9(7) COMP-3.
               10  FILLER          PIC X(59).
       01  WORTH                   PIC S9(15) COMP-3.
       01  WORTH-parts REDEFINES WORTH.
           05  FILLER              PIC X(2).
           05  WORTH-2-scaled      PIC S9(9)V99 COMP-3.
       01  SUM-field               PIC S9(11) COMP-3 VALUE 0.
       01  SUM-scaled REDEFINES SUM-field PIC S9(9)V99 COMP-3.
       01  PBUF                    VALUE SPACES.
           05  FILLER              PIC X(18).
           05  PBUF-18             PIC BZZZZ9.99-.
           05  FILLER              PIC X.
           05  PBUF-29             PIC BZ(6)9-.
           05  FILLER              PIC X.
           05  PBUF-39             PIC BZ(8)9.99-.
           05  FILLER              PIC X(38).
       01  asm-text                PIC X(4).
       PROCEDURE DIVISION.
           OPEN INPUT QFILE OUTPUT LIST.
       DL010.
           READ QFILE INTO IBUF AT END GO TO DL090 END-READ
           CALL 'asm-to-text' USING IBUF '1:13 22:59'
           IF QSA = '10' GO TO DL020 END-IF
           IF QSA = '20' GO TO DL030 END-IF
           MOVE 'REJECTED' TO PBUF (2:8)
           MOVE QREC TO PBUF (11:80)
           CALL 'asm-to-text' USING PBUF (24:8)
           GO TO DL040.
       DL020.
           MOVE '0' TO PBUF (1:1)
           MOVE QZIP TO PBUF (2:4)
           CALL 'asm-to-text' USING PBUF (3:3)
           MOVE QNAME TO PBUF (7:10)
      *    SOUTHERN DEPOT FROM 8000 UP
           MOVE QZIP TO asm-text
           CALL 'asm-to-text' USING asm-text (2:3)
           IF asm-text < '8000' GO TO DL040 END-IF
           MOVE 'SOUTHERN DEPOT' TO PBUF (19:14)
           GO TO DL040.
       DL030.
           MOVE QWARE TO PBUF (7:11)
           MOVE QPRKILO-scaled TO PBUF-18
           MOVE QKILO TO PBUF-29
           MOVE QPRKILO TO WORTH
      *    RETURNED GOODS HAVE MINUS KILOS
           MULTIPLY QKILO BY WORTH
           ADD WORTH TO SUM-field
           MOVE WORTH-2-scaled TO PBUF-39.
       DL040.
           PERFORM PRINT
           GO TO DL010.
       DL090.
           MOVE '0TOTAL' TO PBUF (1:6)
           MOVE SUM-scaled TO PBUF-39
           PERFORM PRINT
           CLOSE QFILE LIST
           MOVE 0 TO RETURN-CODE
           GOBACK.
       PRINT.
           WRITE LIST-record FROM PBUF
           MOVE SPACES TO PBUF.
