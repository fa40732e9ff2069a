      * Fills numbered slots, and keeps notes of varying length by key.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. SLOTS.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT OPTIONAL SEATS ASSIGN TO SEATS ORGANIZATION RELATIVE
               ACCESS DYNAMIC RELATIVE KEY SEATS-key
               FILE STATUS SEATS-status.
           SELECT OPTIONAL NOTES ASSIGN TO NOTES ORGANIZATION INDEXED
               ACCESS DYNAMIC RECORD KEY NOTES-key
               FILE STATUS NOTES-status.
       DATA DIVISION.
       FILE SECTION.
       FD  SEATS.
       01  SEATS-record            PIC X(8).
       FD  NOTES RECORD VARYING FROM 2 TO 12 DEPENDING ON NOTES-length.
       01  NOTES-record.
           05  NOTES-key           PIC X(2).
           05  FILLER              PIC X(10).
       WORKING-STORAGE SECTION.
       01  SHOWN-table.
           05  SHOWN OCCURS 2      PIC S9(9) COMP-5 VALUE 0.
       01  NUMBER-field            PIC S9(9) COMP-5 VALUE 0.
       01  SEAT                    PIC X(8).
       01  NOTE                    PIC X(12).
       01  WANTED                  PIC X(2).
       01  MESSAGE-area.
           05  MESSAGE-field       PIC X(8) VALUE ' REFUSED'.
           05  WHY                 PIC -(11)9.
       01  LINE-area               VALUE SPACES.
           05  LINE-field          PIC X.
           05  OUT.
               10  OUT-0           PIC -(11)9.
               10  OUT-12          PIC -(11)9.
               10  FILLER          PIC X(13).
       01  FILLER-area.
           05  FILLER-field.
               10  FILLER          PIC X(13) VALUE LOW-VALUES.
               10  FILLER-13       BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X VALUE LOW-VALUES.
               10  FILLER-15       BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X(32) VALUE LOW-VALUES.
               10  FILLER          PIC S9(9) COMP VALUE 8.
               10  FILLER          PIC X(24) VALUE LOW-VALUES.
       01  PLACER-area.
           05  PLACER.
               10  FILLER          PIC X(13) VALUE LOW-VALUES.
               10  PLACER-13       BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X VALUE LOW-VALUES.
               10  PLACER-15       BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X(32) VALUE LOW-VALUES.
               10  FILLER          PIC S9(9) COMP VALUE 8.
               10  FILLER          PIC X(24) VALUE LOW-VALUES.
       01  CHANGER-area.
           05  CHANGER.
               10  FILLER          PIC X(13) VALUE LOW-VALUES.
               10  CHANGER-13      BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X VALUE LOW-VALUES.
               10  CHANGER-15      BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X(32) VALUE LOW-VALUES.
               10  CHANGER-48      PIC S9(9) COMP VALUE 0.
               10  FILLER          PIC X(24) VALUE LOW-VALUES.
       01  WALKER-area.
           05  WALKER.
               10  FILLER          PIC X(13) VALUE LOW-VALUES.
               10  WALKER-13       BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X VALUE LOW-VALUES.
               10  WALKER-15       BINARY-CHAR UNSIGNED VALUE 0.
               10  FILLER          PIC X(32) VALUE LOW-VALUES.
               10  WALKER-48       PIC S9(9) COMP VALUE 0.
               10  FILLER          PIC X(24) VALUE LOW-VALUES.
       01  WRITER.
           05  FILLER              PIC X(48) VALUE LOW-VALUES.
           05  WRITER-48           PIC S9(9) COMP-5 VALUE 0.
           05  FILLER              PIC X(24) VALUE LOW-VALUES.
       01  READER.
           05  FILLER              PIC X(15) VALUE LOW-VALUES.
           05  READER-15           BINARY-CHAR UNSIGNED VALUE 0.
           05  FILLER              PIC X(32) VALUE LOW-VALUES.
           05  READER-48           PIC S9(9) COMP-5 VALUE 0.
           05  FILLER              PIC X(24) VALUE LOW-VALUES.
       01  asm-r15                 PIC S9(9) COMP-5.
       01  OUT-value               PIC S9(9) COMP-5.
       01  WHY-value               PIC S9(9) COMP-5.
       01  WHY-value-next          PIC S9(9) COMP-5.
       01  SEATS-status            PIC X(2).
           88  SEATS-ok            VALUE '00'.
       01  SEATS-key               PIC 9(9) COMP.
       01  FILLER-last-key         PIC 9(9) COMP.
       01  FILLER-past-switch      PIC X VALUE 'N'.
           88  FILLER-past         VALUE 'Y'.
       01  CHANGER-last-key        PIC 9(9) COMP.
       01  WALKER-last-key         PIC 9(9) COMP.
       01  WALKER-past-switch      PIC X VALUE 'N'.
           88  WALKER-past         VALUE 'Y'.
       01  NOTES-status            PIC X(2).
           88  NOTES-ok            VALUE '00'.
       01  NOTES-length            PIC 9(9) COMP.
       01  READER-lost-switch      PIC X VALUE 'N'.
           88  READER-lost         VALUE 'Y'.
       01  SEATS-code              PIC S9(9) COMP-5.
       01  SEATS-reason            PIC S9(9) COMP-5.
       01  NOTES-code              PIC S9(9) COMP-5.
       01  NOTES-reason            PIC S9(9) COMP-5.
       01  EACH-state              PIC X VALUE 'N'.
           88  EACH-done           VALUE 'Y'.
       LINKAGE SECTION.
       01  IFGRPL.
           05  FILLER              PIC X(12).
           05  RPLFDBWD.
               10  FILLER          PIC X.
               10  RPLFDBK.
                   15  RPLRTNCD    PIC X.
                   15  RPLCMPON    PIC X.
                   15  RPLERRCD    BINARY-CHAR UNSIGNED.
           05  FILLER              PIC X(32).
           05  RPLRLEN             PIC S9(9) COMP.
           05  FILLER              PIC X(24).
       PROCEDURE DIVISION.
           PERFORM SLOTS-part
           PERFORM SLOTS-part-2
           PERFORM SLOTS-part-3
           PERFORM EACH-part
           MOVE WHY-value TO WHY
           DISPLAY MESSAGE-area
           MOVE 0 TO RETURN-CODE
           GOBACK.
       SLOTS-part.
           OPEN I-O SEATS
           MOVE 1 TO FILLER-last-key
           MOVE 'N' TO FILLER-past-switch
           MOVE 1 TO CHANGER-last-key
           MOVE 1 TO WALKER-last-key
           MOVE 'N' TO WALKER-past-switch
           EVALUATE SEATS-status
               WHEN '00' WHEN '05' WHEN '97' MOVE 0 TO asm-r15
               WHEN OTHER MOVE 8 TO asm-r15
           END-EVALUATE
           OPEN I-O NOTES
           MOVE 'N' TO READER-lost-switch
           EVALUATE NOTES-status
               WHEN '00' WHEN '05' WHEN '97' MOVE 0 TO asm-r15
               WHEN OTHER MOVE 8 TO asm-r15
           END-EVALUATE
           MOVE 'FIRST' TO SEAT
           MOVE SEAT TO SEATS-record
           CALL 'asm-to-raw' USING SEATS-record
           MOVE FILLER-last-key TO SEATS-key
           IF FILLER-past ADD 1 TO SEATS-key END-IF
           WRITE SEATS-record
           IF SEATS-ok
               MOVE SEATS-key TO FILLER-last-key
               SET FILLER-past TO TRUE
               MOVE SEATS-key TO NUMBER-field
           END-IF
           PERFORM SEATS-feedback
           MOVE SEATS-code TO FILLER-13
           MOVE SEATS-reason TO FILLER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF FILLER-field
               PERFORM ERROR-step
           END-IF
           MOVE 'SECOND' TO SEAT
           MOVE SEAT TO SEATS-record
           CALL 'asm-to-raw' USING SEATS-record
           MOVE FILLER-last-key TO SEATS-key
           IF FILLER-past ADD 1 TO SEATS-key END-IF
           WRITE SEATS-record
           IF SEATS-ok
               MOVE SEATS-key TO FILLER-last-key
               SET FILLER-past TO TRUE
               MOVE SEATS-key TO NUMBER-field
           END-IF
           PERFORM SEATS-feedback
           MOVE SEATS-code TO FILLER-13
           MOVE SEATS-reason TO FILLER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF FILLER-field
               PERFORM ERROR-step
           END-IF.
       SLOTS-part-2.
           MOVE 7 TO NUMBER-field
           MOVE 'SEVENTH' TO SEAT
           MOVE SEAT TO SEATS-record
           CALL 'asm-to-raw' USING SEATS-record
           MOVE NUMBER-field TO SEATS-key
           WRITE SEATS-record
           PERFORM SEATS-feedback
           MOVE SEATS-code TO PLACER-13
           MOVE SEATS-reason TO PLACER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF PLACER
               PERFORM ERROR-step
           END-IF
      *    TAKEN
           MOVE SEAT TO SEATS-record
           CALL 'asm-to-raw' USING SEATS-record
           MOVE NUMBER-field TO SEATS-key
           WRITE SEATS-record
           PERFORM SEATS-feedback
           MOVE SEATS-code TO PLACER-13
           MOVE SEATS-reason TO PLACER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF PLACER
               PERFORM ERROR-step
           END-IF
           MOVE 5 TO NUMBER-field
      *    EMPTY
           MOVE NUMBER-field TO SEATS-key
           READ SEATS
           IF SEATS-ok
               MOVE SEATS-key TO CHANGER-last-key
               MOVE 8 TO CHANGER-48
               MOVE SEATS-record TO SEAT
               CALL 'asm-to-text' USING SEAT
           END-IF
           PERFORM SEATS-feedback
           MOVE SEATS-code TO CHANGER-13
           MOVE SEATS-reason TO CHANGER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF CHANGER
               PERFORM ERROR-step
           END-IF
           MOVE 2 TO NUMBER-field
           MOVE NUMBER-field TO SEATS-key
           READ SEATS
           IF SEATS-ok
               MOVE SEATS-key TO CHANGER-last-key
               MOVE 8 TO CHANGER-48
               MOVE SEATS-record TO SEAT
               CALL 'asm-to-text' USING SEAT
           END-IF
           PERFORM SEATS-feedback
           MOVE SEATS-code TO CHANGER-13
           MOVE SEATS-reason TO CHANGER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF CHANGER
               PERFORM ERROR-step
           END-IF.
       SLOTS-part-3.
           MOVE '++' TO SEAT (7:2)
           MOVE SEAT TO SEATS-record
           CALL 'asm-to-raw' USING SEATS-record
           MOVE CHANGER-last-key TO SEATS-key
           REWRITE SEATS-record
           PERFORM SEATS-feedback
           MOVE SEATS-code TO CHANGER-13
           MOVE SEATS-reason TO CHANGER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF CHANGER
               PERFORM ERROR-step
           END-IF
           MOVE 1 TO NUMBER-field
           MOVE NUMBER-field TO SEATS-key
           READ SEATS
           IF SEATS-ok
               MOVE SEATS-key TO CHANGER-last-key
               MOVE 8 TO CHANGER-48
               MOVE SEATS-record TO SEAT
               CALL 'asm-to-text' USING SEAT
           END-IF
           PERFORM SEATS-feedback
           MOVE SEATS-code TO CHANGER-13
           MOVE SEATS-reason TO CHANGER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF CHANGER
               PERFORM ERROR-step
           END-IF
           MOVE CHANGER-last-key TO SEATS-key
           DELETE SEATS
           PERFORM SEATS-feedback
           MOVE SEATS-code TO CHANGER-13
           MOVE SEATS-reason TO CHANGER-15
           MOVE SEATS-code TO asm-r15
           IF asm-r15 = 8
               SET ADDRESS OF IFGRPL TO ADDRESS OF CHANGER
               PERFORM ERROR-step
           END-IF.
       EACH-part.
           PERFORM UNTIL EACH-done
               PERFORM EACH
           END-PERFORM
           MOVE 'K2LONG NOTE.' TO NOTE
           MOVE 12 TO WRITER-48
           MOVE WRITER-48 TO NOTES-length
           MOVE NOTE (1:NOTES-length) TO NOTES-record
           CALL 'asm-to-raw' USING NOTES-record
           WRITE NOTES-record
           MOVE 'K1SHORT.....' TO NOTE
           MOVE 7 TO WRITER-48
           MOVE WRITER-48 TO NOTES-length
           MOVE NOTE (1:NOTES-length) TO NOTES-record
           CALL 'asm-to-raw' USING NOTES-record
           WRITE NOTES-record
           MOVE 'K0' TO WANTED
           MOVE WANTED TO NOTES-key
           CALL 'asm-to-raw' USING NOTES-key
           START NOTES KEY = NOTES-key
           SET READER-lost TO TRUE
           IF NOTES-ok MOVE 'N' TO READER-lost-switch END-IF
           PERFORM NOTES-feedback
           MOVE NOTES-reason TO READER-15
           PERFORM SHOW
      *    NO POSITION
           PERFORM READ-step
           MOVE 'K1' TO WANTED
           MOVE WANTED TO NOTES-key
           CALL 'asm-to-raw' USING NOTES-key
           START NOTES KEY = NOTES-key
           SET READER-lost TO TRUE
           IF NOTES-ok MOVE 'N' TO READER-lost-switch END-IF
           PERFORM NOTES-feedback
           MOVE NOTES-reason TO READER-15
           PERFORM READ-step
           PERFORM READ-step
      *    THE END
           PERFORM READ-step
      *    AND STILL THE END
           PERFORM READ-step
           CLOSE SEATS
      *    ONE IS NOT OPEN
           MOVE 0 TO WHY-value
           CLOSE SEATS
           EVALUATE SEATS-status
               WHEN '00' WHEN '05' WHEN '97' MOVE 0 TO WHY-value-next
               WHEN OTHER MOVE 4 TO WHY-value-next
           END-EVALUATE
           IF WHY-value-next NOT = 0
               MOVE WHY-value-next TO WHY-value
           END-IF
           CLOSE NOTES
           EVALUATE NOTES-status
               WHEN '00' WHEN '05' WHEN '97' MOVE 0 TO WHY-value-next
               WHEN OTHER MOVE 4 TO WHY-value-next
           END-EVALUATE
           IF WHY-value-next NOT = 0
               MOVE WHY-value-next TO WHY-value
           END-IF.
       EACH.
           MOVE WALKER-last-key TO SEATS-key
           IF WALKER-past
               START SEATS KEY > SEATS-key
           ELSE
               START SEATS KEY NOT < SEATS-key
           END-IF
           IF SEATS-status = '23' MOVE '10' TO SEATS-status END-IF
           IF SEATS-ok READ SEATS NEXT END-IF
           IF SEATS-ok
               MOVE SEATS-key TO WALKER-last-key
               SET WALKER-past TO TRUE
               MOVE SEATS-key TO NUMBER-field
               MOVE 8 TO WALKER-48
               MOVE SEATS-record TO SEAT
               CALL 'asm-to-text' USING SEAT
           END-IF
           PERFORM SEATS-feedback
           MOVE SEATS-code TO WALKER-13
           MOVE SEATS-reason TO WALKER-15
           MOVE SEATS-code TO OUT-value
           EVALUATE TRUE
               WHEN OUT-value = 0 CONTINUE
               WHEN WALKER (16:1) = X'04'
                   SET EACH-done TO TRUE
                   EXIT PARAGRAPH
               WHEN OTHER
                   IF OUT-value = 8
                       SET ADDRESS OF IFGRPL TO ADDRESS OF WALKER
                       PERFORM ERROR-step
                       MOVE 8 TO OUT-value
                   END-IF
           END-EVALUATE
           MOVE OUT-value TO OUT-0
           MOVE NUMBER-field TO OUT-12
           MOVE SEAT TO OUT (26:8)
           DISPLAY LINE-area (1:34).
       READ-step.
           MOVE ALL '-' TO NOTE
           IF READER-lost
               MOVE '90' TO NOTES-status
           ELSE
               READ NOTES NEXT
           END-IF
           IF NOTES-ok
               MOVE NOTES-length TO READER-48
               CALL 'asm-to-text' USING NOTES-record
               MOVE NOTES-record (1:NOTES-length)
                   TO NOTE (1:NOTES-length)
           END-IF
           PERFORM NOTES-feedback
           MOVE NOTES-reason TO READER-15
           PERFORM SHOW.
       SHOW.
           MOVE READER-15 TO SHOWN (1)
           MOVE READER-48 TO SHOWN (2)
           MOVE SHOWN (1) TO OUT-0
           MOVE SHOWN (2) TO OUT-12
           MOVE NOTE TO OUT (26:12)
           DISPLAY LINE-area.
      * A logical error: register 1 has the list.
       ERROR-step.
           MOVE RPLERRCD TO WHY
           DISPLAY MESSAGE-area.
       SEATS-feedback.
           MOVE 8 TO SEATS-code
           EVALUATE SEATS-status
               WHEN '00'
                   MOVE 0 TO SEATS-code
                   MOVE 0 TO SEATS-reason
               WHEN '10' WHEN '46' MOVE 4 TO SEATS-reason
               WHEN '22' MOVE 8 TO SEATS-reason
               WHEN '21' MOVE 12 TO SEATS-reason
               WHEN '23' MOVE 16 TO SEATS-reason
               WHEN '47' WHEN '48' WHEN '49' MOVE 68 TO SEATS-reason
               WHEN '90' MOVE 88 TO SEATS-reason
               WHEN '44' MOVE 108 TO SEATS-reason
               WHEN '24' MOVE 192 TO SEATS-reason
               WHEN OTHER
                   MOVE 12 TO SEATS-code
                   MOVE 4 TO SEATS-reason
           END-EVALUATE.
       NOTES-feedback.
           MOVE 8 TO NOTES-code
           EVALUATE NOTES-status
               WHEN '00'
                   MOVE 0 TO NOTES-code
                   MOVE 0 TO NOTES-reason
               WHEN '10' WHEN '46' MOVE 4 TO NOTES-reason
               WHEN '22' MOVE 8 TO NOTES-reason
               WHEN '21' MOVE 12 TO NOTES-reason
               WHEN '23' MOVE 16 TO NOTES-reason
               WHEN '47' WHEN '48' WHEN '49' MOVE 68 TO NOTES-reason
               WHEN '90' MOVE 88 TO NOTES-reason
               WHEN '44' MOVE 108 TO NOTES-reason
               WHEN '24' MOVE 192 TO NOTES-reason
               WHEN OTHER
                   MOVE 12 TO NOTES-code
                   MOVE 4 TO NOTES-reason
           END-EVALUATE.
