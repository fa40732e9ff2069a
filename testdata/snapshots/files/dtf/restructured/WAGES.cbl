      * DOS/VSE: cards go to a disk file, and another disk file is
      * listed.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. WAGES.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT READER ASSIGN TO READER ORGANIZATION LINE SEQUENTIAL.
           SELECT DISKOUT ASSIGN TO DISKOUT.
           SELECT DISKIN ASSIGN TO DISKIN.
           SELECT PRINTER ASSIGN TO 'PRINTER'
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  READER.
       01  READER-record           PIC X(80).
       FD  DISKOUT.
       01  DISKOUT-record          PIC X(13).
       FD  DISKIN.
       01  DISKIN-record           PIC X(13).
       FD  PRINTER.
       01  PRINTER-record          PIC X(19).
       WORKING-STORAGE SECTION.
       01  LISTED-text             PIC X(19) VALUE SPACES.
       01  TOTAL                   PIC S9(7) COMP-3 VALUE 0.
       01  AMOUNT                  PIC S9(7) COMP-3.
       01  AMOUNT-scaled REDEFINES AMOUNT PIC S9(5)V99 COMP-3.
       01  RECORD-field.
           05  NAME-field          PIC X(10).
           05  PAY                 PIC S9(5) COMP-3.
       01  LINE-field              VALUE LOW-VALUES.
           05  LNAME               PIC X(10).
           05  LPAY                PIC BZZZZ9.99.
       01  INAREA                  PIC X(80).
       01  BLOCKIN.
           05  FILLER              PIC X(10).
           05  BLOCKIN-10          PIC S9(5) COMP-3.
           05  FILLER              PIC X(117).
       01  READER-state            PIC X VALUE 'N'.
           88  READER-ended        VALUE 'Y'.
       01  DISKIN-state            PIC X VALUE 'N'.
           88  DISKIN-ended        VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT READER OUTPUT DISKOUT
           PERFORM UNTIL READER-ended
               READ READER INTO INAREA
                   AT END SET READER-ended TO TRUE
                   NOT AT END
                       MOVE INAREA (1:10) TO NAME-field
                       CALL 'asm-pack' USING PAY INAREA (11:5) 'RT'
                       MOVE RECORD-field TO DISKOUT-record
                       CALL 'asm-to-raw' USING DISKOUT-record (1:10)
                       WRITE DISKOUT-record
               END-READ
           END-PERFORM
           CLOSE READER DISKOUT
           OPEN INPUT DISKIN OUTPUT PRINTER
           PERFORM UNTIL DISKIN-ended
               READ DISKIN INTO BLOCKIN (1:13)
                   AT END SET DISKIN-ended TO TRUE
                   NOT AT END
                       CALL 'asm-to-text' USING BLOCKIN (1:10)
                       MOVE BLOCKIN (1:10) TO LNAME
                       ADD BLOCKIN-10 TO TOTAL
                       MOVE BLOCKIN-10 TO AMOUNT
                       PERFORM PRINT
               END-READ
           END-PERFORM
           WRITE PRINTER-record FROM LISTED-text
           MOVE 'TOTAL' TO LNAME
           MOVE TOTAL TO AMOUNT
           PERFORM PRINT
           CLOSE DISKIN PRINTER
           MOVE 0 TO RETURN-CODE
           GOBACK.
       PRINT.
           MOVE AMOUNT-scaled TO LPAY
           WRITE PRINTER-record FROM LINE-field.
