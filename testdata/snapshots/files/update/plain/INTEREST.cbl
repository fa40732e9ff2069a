      * PUTX: savings accounts gain a tenth in place, and all are
      * copied.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. INTEREST.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OLD ASSIGN TO ACCOUNTS.
           SELECT NEW-file ASSIGN TO WORK.
           SELECT ACCOUNTS ASSIGN TO WORK.
           SELECT AGAIN ASSIGN TO WORK.
           SELECT COPIES ASSIGN TO COPIES.
       DATA DIVISION.
       FILE SECTION.
       FD  OLD.
       01  OLD-record              PIC X(9).
       FD  NEW-file.
       01  NEW-record              PIC X(9).
       FD  ACCOUNTS.
       01  ACCOUNTS-record         PIC X(9).
       FD  AGAIN.
       01  AGAIN-record            PIC X(9).
       FD  COPIES.
       01  COPIES-record           PIC X(9).
       WORKING-STORAGE SECTION.
       01  GAIN                    PIC S9(7) COMP-3.
       01  HELD                    PIC X(9).
       01  ACCOUNT.
           05  NUMBER-field        PIC X(4).
           05  KIND                PIC X.
           05  BALANCE             PIC S9(7) COMP-3.
       01  WORK-buffer             PIC X(9).
       01  WORK-buffer-2           PIC X(9) VALUE LOW-VALUES.
       01  NEW-pending-switch      PIC X VALUE 'N'.
           88  NEW-pending         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT OLD OUTPUT NEW-file.
       STAGE.
           READ OLD INTO HELD AT END GO TO STAGED END-READ
           CALL 'asm-to-text' USING HELD
           IF NEW-pending
               MOVE WORK-buffer-2 TO NEW-record
               CALL 'asm-to-raw' USING NEW-record
               WRITE NEW-record
           END-IF
           SET NEW-pending TO TRUE
           MOVE HELD TO WORK-buffer-2
           GO TO STAGE.
       STAGED.
           CLOSE OLD
           IF NEW-pending
               MOVE WORK-buffer-2 TO NEW-record
               CALL 'asm-to-raw' USING NEW-record
               WRITE NEW-record
           END-IF
           MOVE 'N' TO NEW-pending-switch
           CLOSE NEW-file
           OPEN I-O ACCOUNTS.
       NEXT-step.
           READ ACCOUNTS INTO ACCOUNT AT END GO TO UPDATED END-READ
           CALL 'asm-to-text' USING ACCOUNT (1:5)
           IF KIND NOT = 'S' GO TO NEXT-step END-IF
           MOVE BALANCE TO GAIN
           DIVIDE 10 INTO GAIN
           COMPUTE BALANCE = BALANCE + GAIN
           MOVE ACCOUNT TO ACCOUNTS-record
           CALL 'asm-to-raw' USING ACCOUNTS-record (1:5)
           REWRITE ACCOUNTS-record
           GO TO NEXT-step.
       UPDATED.
           CLOSE ACCOUNTS
           OPEN INPUT AGAIN OUTPUT COPIES.
       EACH.
           READ AGAIN INTO WORK-buffer AT END GO TO DONE END-READ
           CALL 'asm-to-text' USING WORK-buffer
           MOVE WORK-buffer TO COPIES-record
           CALL 'asm-to-raw' USING COPIES-record
           WRITE COPIES-record
           GO TO EACH.
       DONE.
           CLOSE AGAIN COPIES
           MOVE 0 TO RETURN-CODE
           GOBACK.
