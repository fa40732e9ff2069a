      * GIVE NEW ACCOUNT NUMBERS THEIR CHECK DIGIT AND A SERIAL NUMBER
       IDENTIFICATION DIVISION.
       PROGRAM-ID. ACCTCHK.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT ACCTIN ASSIGN TO ACCTIN ORGANIZATION LINE SEQUENTIAL.
           SELECT ACCTOUT ASSIGN TO ACCTOUT
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  ACCTIN.
       01  ACCTIN-record           PIC X(6).
       FD  ACCTOUT.
       01  ACCTOUT-record          PIC X(30).
       WORKING-STORAGE SECTION.
       01  ACCOUNT                 PIC X(6).
      * CHECK DIGIT, SERIAL NUMBER
       01  ANSWER                  PIC X(4) VALUE LOW-VALUES.
       01  SPACES-field            PIC X(30) VALUE SPACES.
       01  LINE-field              PIC X(30).
       01  UPB112-code             PIC S9(9) COMP-5.
       PROCEDURE DIVISION.
           OPEN INPUT ACCTIN OUTPUT ACCTOUT.
       READ-step.
           READ ACCTIN INTO ACCOUNT AT END GO TO EOF END-READ
           MOVE SPACES-field TO LINE-field
           MOVE ACCOUNT TO LINE-field (1:6)
           CALL 'UPB112' USING ACCOUNT ANSWER
           MOVE RETURN-CODE TO UPB112-code
           IF UPB112-code = 4 GO TO UNUSABLE END-IF
           IF UPB112-code > 4 GO TO GARBLED END-IF
           MOVE '-' TO LINE-field (7:1)
           MOVE ANSWER (1:1) TO LINE-field (8:1)
           MOVE ANSWER (2:3) TO LINE-field (11:3)
           GO TO WRITE-step.
       UNUSABLE.
           MOVE 'NO CHECK DIGIT' TO LINE-field (11:14)
           GO TO WRITE-step.
       GARBLED.
           MOVE 'NOT NUMERIC' TO LINE-field (11:11).
       WRITE-step.
           WRITE ACCTOUT-record FROM LINE-field
           GO TO READ-step.
       EOF.
           CLOSE ACCTIN ACCTOUT
           MOVE 0 TO RETURN-CODE
           GOBACK.
