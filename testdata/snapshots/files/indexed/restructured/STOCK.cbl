      * Loads a stock file, applies changes to it by key, and lists it.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STOCK.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       COPY 'asm-order.cpy'.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT CARDS ASSIGN TO CARDS ORGANIZATION LINE SEQUENTIAL.
           SELECT REPORT-file ASSIGN TO 'REPORT'
               ORGANIZATION LINE SEQUENTIAL.
           SELECT OPTIONAL PARTS ASSIGN TO PARTS ORGANIZATION INDEXED
               ACCESS DYNAMIC RECORD KEY PARTS-key
               FILE STATUS PARTS-status.
           SELECT AGAIN ASSIGN TO PARTS ORGANIZATION INDEXED
               ACCESS DYNAMIC RECORD KEY AGAIN-key
               FILE STATUS AGAIN-status.
       DATA DIVISION.
       FILE SECTION.
       FD  CARDS.
       01  CARDS-record            PIC X(20).
       FD  REPORT-file.
       01  REPORT-record           PIC X(40).
       FD  PARTS.
       01  PARTS-record.
           05  FILLER              PIC X.
           05  PARTS-key           PIC X(4).
           05  FILLER              PIC X(11).
       FD  AGAIN.
       01  AGAIN-record.
           05  FILLER              PIC X.
           05  AGAIN-key           PIC X(4).
           05  FILLER              PIC X(11).
       WORKING-STORAGE SECTION.
       01  WORK                    PIC S9(15) COMP-3.
       01  REASON                  PIC S9(9) COMP-5.
       01  CARD.
           05  ACTION              PIC X.
           05  FILLER              PIC X.
           05  CKEY                PIC X(4).
           05  FILLER              PIC X.
           05  CNAME               PIC X(8).
           05  CCOUNT              PIC S9(5).
       01  PART.
           05  PSTATE              PIC X VALUE LOW-VALUES.
           05  PKEY                PIC X(4) VALUE LOW-VALUES.
           05  PNAME               PIC X(8) VALUE LOW-VALUES.
           05  PCOUNT-values       PIC X(3) VALUE LOW-VALUES.
           05  PCOUNT REDEFINES PCOUNT-values PIC S9(5) COMP-3.
       01  LINE-field.
           05  LCARD               PIC X(20).
           05  FILLER              PIC X.
           05  LTEXT               PIC X(14).
           05  LCOUNT              PIC 9(5).
       01  BLANKS                  PIC X(40) VALUE SPACES.
       01  LOADER.
           05  FILLER              PIC X(15) VALUE LOW-VALUES.
           05  LOADER-15           BINARY-CHAR UNSIGNED VALUE 0.
           05  FILLER              PIC X(32) VALUE LOW-VALUES.
           05  FILLER              PIC S9(9) COMP-5 VALUE 16.
           05  FILLER              PIC X(24) VALUE LOW-VALUES.
       01  ADDER.
           05  FILLER              PIC X(15) VALUE LOW-VALUES.
           05  ADDER-15            BINARY-CHAR UNSIGNED VALUE 0.
           05  FILLER              PIC X(32) VALUE LOW-VALUES.
           05  FILLER              PIC S9(9) COMP VALUE 16.
           05  FILLER              PIC X(24) VALUE LOW-VALUES.
       01  BROWSE.
           05  FILLER              PIC X(15) VALUE LOW-VALUES.
           05  BROWSE-15           BINARY-CHAR UNSIGNED VALUE 0.
           05  FILLER              PIC X(32) VALUE LOW-VALUES.
           05  BROWSE-48           PIC S9(9) COMP-5 VALUE 0.
           05  FILLER              PIC X(24) VALUE LOW-VALUES.
       01  LISTER.
           05  FILLER              PIC X(15) VALUE LOW-VALUES.
           05  LISTER-15           BINARY-CHAR UNSIGNED VALUE 0.
           05  FILLER              PIC X(32) VALUE LOW-VALUES.
           05  LISTER-48           PIC S9(9) COMP VALUE 0.
           05  FILLER              PIC X(24) VALUE LOW-VALUES.
       01  PARTS-buffer            PIC X(16) VALUE LOW-VALUES.
       01  asm-r15                 PIC S9(9) COMP-5.
       01  PARTS-status            PIC X(2).
           88  PARTS-ok            VALUE '00'.
       01  BROWSE-last-key         PIC X(4).
       01  BROWSE-past-switch      PIC X VALUE 'N'.
           88  BROWSE-past         VALUE 'Y'.
       01  LOADER-last-key         PIC X(4).
       01  CHANGER-last-key        PIC X(4).
       01  PARTS-code              PIC S9(9) COMP-5.
       01  PARTS-reason            PIC S9(9) COMP-5.
       01  FAMILY-prefix           PIC X(2).
       01  LOADER-key-text         PIC X(4).
       01  LOADER-key-text-2       PIC X(4).
       01  AGAIN-status            PIC X(2).
           88  AGAIN-ok            VALUE '00'.
       01  AGAIN-code              PIC S9(9) COMP-5.
       01  AGAIN-reason            PIC S9(9) COMP-5.
       01  CARDS-state             PIC X VALUE 'N'.
           88  CARDS-ended         VALUE 'Y'.
       PROCEDURE DIVISION.
           OPEN INPUT CARDS OUTPUT REPORT-file
           OPEN I-O PARTS
           MOVE LOW-VALUES TO BROWSE-last-key
           MOVE 'N' TO BROWSE-past-switch
           MOVE LOW-VALUES TO LOADER-last-key
           MOVE LOW-VALUES TO CHANGER-last-key
           EVALUATE PARTS-status
               WHEN '00' WHEN '05' WHEN '97' MOVE 0 TO asm-r15
               WHEN OTHER MOVE 8 TO asm-r15
           END-EVALUATE
           IF asm-r15 NOT = 0
               DISPLAY 'ABEND U0100' UPON SYSERR
               STOP RUN RETURNING 16
           END-IF
           PERFORM UNTIL CARDS-ended
               READ CARDS INTO CARD
                   AT END SET CARDS-ended TO TRUE
                   NOT AT END PERFORM NEXT-step
               END-READ
           END-PERFORM
      *    The same cluster once more, from its start, in locate mode.
           CLOSE PARTS
           OPEN INPUT AGAIN
           PERFORM UNTIL EXIT
               READ AGAIN NEXT
               IF AGAIN-ok
                   MOVE 16 TO LISTER-48
                   MOVE AGAIN-record TO PARTS-buffer
                   CALL 'asm-to-text' USING PARTS-buffer (1:13)
               END-IF
               PERFORM AGAIN-feedback
               MOVE AGAIN-reason TO LISTER-15
               MOVE AGAIN-code TO asm-r15
               IF asm-r15 NOT = 0 AND LISTER (16:1) = X'04'
                   EXIT PERFORM
               END-IF
               MOVE PARTS-buffer TO PART
               MOVE BLANKS TO LINE-field
               PERFORM FORMAT-step
               WRITE REPORT-record FROM LINE-field
           END-PERFORM
           CLOSE AGAIN
           EVALUATE AGAIN-status
               WHEN '00' WHEN '05' WHEN '97' MOVE 0 TO asm-r15
               WHEN OTHER MOVE 4 TO asm-r15
           END-EVALUATE
           CLOSE CARDS REPORT-file
           MOVE 0 TO RETURN-CODE
           GOBACK.
       NEXT-step.
           MOVE BLANKS TO LINE-field
           MOVE CARD TO LCARD
           EVALUATE ACTION
               WHEN 'L' PERFORM LOAD
               WHEN 'A' PERFORM ADD-step
               WHEN 'U' PERFORM UPDATE-step
               WHEN 'D' PERFORM DELETE-step
               WHEN 'G' PERFORM GENERIC
               WHEN 'P' PERFORM POSITION-step
               WHEN OTHER
                   MOVE BROWSE-last-key TO PARTS-key
                   IF BROWSE-past
                       START PARTS KEY > PARTS-key
                   ELSE
                       START PARTS KEY NOT < PARTS-key
                   END-IF
                   IF PARTS-status = '23'
                       MOVE '10' TO PARTS-status
                   END-IF
                   IF PARTS-ok READ PARTS NEXT END-IF
                   IF PARTS-ok
                       MOVE PARTS-key TO BROWSE-last-key
                       SET BROWSE-past TO TRUE
                       MOVE 16 TO BROWSE-48
                       MOVE PARTS-record TO PART
                       CALL 'asm-to-text' USING PART (1:13)
                   END-IF
                   PERFORM PARTS-feedback
                   MOVE PARTS-reason TO BROWSE-15
                   MOVE PARTS-code TO asm-r15
                   PERFORM BROWSED
           END-EVALUATE
           WRITE REPORT-record FROM LINE-field.
       POSITION-step.
           MOVE CKEY TO PARTS-key
           CALL 'asm-to-raw' USING PARTS-key
           MOVE PARTS-key TO BROWSE-last-key
           MOVE 'N' TO BROWSE-past-switch
           START PARTS KEY NOT < PARTS-key
           IF PARTS-status = '23' MOVE '10' TO PARTS-status END-IF
           PERFORM PARTS-feedback
           MOVE PARTS-reason TO BROWSE-15
           MOVE PARTS-code TO asm-r15
           IF asm-r15 NOT = 0 PERFORM BROWSED END-IF.
       BROWSED.
           IF asm-r15 NOT = 0
               MOVE BROWSE-15 TO REASON
               MOVE 'REASON' TO LTEXT (1:6)
               MOVE REASON TO LCOUNT
           ELSE
               PERFORM FORMAT-step
           END-IF.
       LOAD.
           PERFORM BUILD
           MOVE PART TO PARTS-record
           CALL 'asm-to-raw' USING PARTS-record (1:13)
           MOVE PARTS-key TO LOADER-key-text
           CALL 'asm-to-text' USING LOADER-key-text
           MOVE LOADER-last-key TO LOADER-key-text-2
           CALL 'asm-to-text' USING LOADER-key-text-2
           IF LOADER-key-text < LOADER-key-text-2
               MOVE '21' TO PARTS-status
           ELSE
               WRITE PARTS-record
               IF PARTS-ok MOVE PARTS-key TO LOADER-last-key END-IF
           END-IF
           PERFORM PARTS-feedback
           MOVE PARTS-reason TO LOADER-15
           MOVE LOADER-15 TO REASON
           MOVE 'REASON' TO LTEXT (1:6)
           MOVE REASON TO LCOUNT.
       ADD-step.
           PERFORM BUILD
           MOVE PART TO PARTS-record
           CALL 'asm-to-raw' USING PARTS-record (1:13)
           WRITE PARTS-record
           PERFORM PARTS-feedback
           MOVE PARTS-reason TO ADDER-15
           IF ADDER (16:1) = X'08'
               MOVE 'DUPLICATE' TO LTEXT (1:9)
           END-IF.
       UPDATE-step.
           MOVE CKEY TO PARTS-key
           CALL 'asm-to-raw' USING PARTS-key
           READ PARTS
           IF PARTS-ok
               MOVE PARTS-key TO CHANGER-last-key
               MOVE PARTS-record TO PART
               CALL 'asm-to-text' USING PART (1:13)
           END-IF
           PERFORM PARTS-feedback
           MOVE PARTS-code TO asm-r15
           IF asm-r15 = 0
               MOVE CCOUNT TO WORK
               COMPUTE PCOUNT = PCOUNT + WORK
               MOVE PART TO PARTS-record
               CALL 'asm-to-raw' USING PARTS-record (1:13)
               REWRITE PARTS-record
               PERFORM FORMAT-step
           ELSE
               MOVE 'NOT FOUND' TO LTEXT (1:9)
           END-IF.
       DELETE-step.
           MOVE CKEY TO PARTS-key
           CALL 'asm-to-raw' USING PARTS-key
           READ PARTS
           IF PARTS-ok
               MOVE PARTS-key TO CHANGER-last-key
               MOVE PARTS-record TO PART
               CALL 'asm-to-text' USING PART (1:13)
           END-IF
           PERFORM PARTS-feedback
           MOVE PARTS-code TO asm-r15
           IF asm-r15 = 0
               MOVE CHANGER-last-key TO PARTS-key
               DELETE PARTS
               PERFORM FORMAT-step
           ELSE
               MOVE 'NOT FOUND' TO LTEXT (1:9)
           END-IF.
       GENERIC.
           MOVE LOW-VALUES TO PARTS-key
           MOVE CKEY (1:2) TO PARTS-key (1:2)
           CALL 'asm-to-raw' USING PARTS-key (1:2)
           MOVE PARTS-key (1:2) TO FAMILY-prefix
           START PARTS KEY NOT < PARTS-key
           IF PARTS-ok
               READ PARTS NEXT
               IF PARTS-ok AND PARTS-key (1:2) NOT = FAMILY-prefix
                   MOVE '23' TO PARTS-status
               END-IF
           END-IF
           IF PARTS-ok
               MOVE PARTS-record TO PART
               CALL 'asm-to-text' USING PART (1:13)
           END-IF
           PERFORM PARTS-feedback
           MOVE PARTS-code TO asm-r15
           IF asm-r15 NOT = 0
               MOVE 'NOT FOUND' TO LTEXT (1:9)
           ELSE
               PERFORM FORMAT-step
           END-IF.
       BUILD.
           MOVE '*' TO PSTATE
           MOVE CKEY TO PKEY
           MOVE CNAME TO PNAME
           COMPUTE PCOUNT = CCOUNT.
       FORMAT-step.
           MOVE PKEY TO LTEXT (1:4)
           MOVE PNAME TO LTEXT (6:8)
           MOVE PCOUNT TO LCOUNT.
       PARTS-feedback.
           MOVE 8 TO PARTS-code
           EVALUATE PARTS-status
               WHEN '00'
                   MOVE 0 TO PARTS-code
                   MOVE 0 TO PARTS-reason
               WHEN '10' WHEN '46' MOVE 4 TO PARTS-reason
               WHEN '22' MOVE 8 TO PARTS-reason
               WHEN '21' MOVE 12 TO PARTS-reason
               WHEN '23' MOVE 16 TO PARTS-reason
               WHEN '47' WHEN '48' WHEN '49' MOVE 68 TO PARTS-reason
               WHEN '90' MOVE 88 TO PARTS-reason
               WHEN '44' MOVE 108 TO PARTS-reason
               WHEN '24' MOVE 192 TO PARTS-reason
               WHEN OTHER
                   MOVE 12 TO PARTS-code
                   MOVE 4 TO PARTS-reason
           END-EVALUATE.
       AGAIN-feedback.
           MOVE 8 TO AGAIN-code
           EVALUATE AGAIN-status
               WHEN '00'
                   MOVE 0 TO AGAIN-code
                   MOVE 0 TO AGAIN-reason
               WHEN '10' WHEN '46' MOVE 4 TO AGAIN-reason
               WHEN '22' MOVE 8 TO AGAIN-reason
               WHEN '21' MOVE 12 TO AGAIN-reason
               WHEN '23' MOVE 16 TO AGAIN-reason
               WHEN '47' WHEN '48' WHEN '49' MOVE 68 TO AGAIN-reason
               WHEN '90' MOVE 88 TO AGAIN-reason
               WHEN '44' MOVE 108 TO AGAIN-reason
               WHEN '24' MOVE 192 TO AGAIN-reason
               WHEN OTHER
                   MOVE 12 TO AGAIN-code
                   MOVE 4 TO AGAIN-reason
           END-EVALUATE.
