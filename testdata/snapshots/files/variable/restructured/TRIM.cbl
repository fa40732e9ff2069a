      * Variable records: each line is numbered, and written in locate
      * mode.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TRIM.
       ENVIRONMENT DIVISION.
       INPUT-OUTPUT SECTION.
       FILE-CONTROL.
           SELECT LINES-file ASSIGN TO 'LINES'
               ORGANIZATION LINE SEQUENTIAL.
           SELECT NUMBERED ASSIGN TO NUMBERED
               ORGANIZATION LINE SEQUENTIAL.
       DATA DIVISION.
       FILE SECTION.
       FD  LINES-file
           RECORD VARYING FROM 0 TO 40 DEPENDING ON LINES-length.
       01  LINES-record            PIC X(40).
       FD  NUMBERED
           RECORD VARYING FROM 0 TO 44 DEPENDING ON NUMBERED-length-2.
       01  NUMBERED-record         PIC X(44).
       WORKING-STORAGE SECTION.
       01  SIZES-record            PIC X(16).
       01  SIZEREC-area.
           05  SIZEREC.
               10  SIZEREC-0       PIC S9(4) COMP VALUE 8.
               10  FILLER          PIC X(2) VALUE LOW-VALUES.
           05  FILLER              PIC X(2) VALUE 'L='.
           05  SIZE-field          PIC S9(4) COMP.
           05  COUNT-field         PIC S9(3) COMP-3 VALUE 0.
           05  FILLER              PIC X(2) VALUE LOW-VALUES.
       01  LINES-buffer.
           05  LINES-buffer-0      PIC S9(4) COMP.
           05  LINES-buffer-2      PIC X(2).
           05  FILLER              PIC X(40).
       01  NUMBERED-buffer.
           05  NUMBERED-buffer-0   PIC S9(4) COMP VALUE 0.
           05  NUMBERED-buffer-2   PIC X(2) VALUE LOW-VALUES.
           05  NUMBERED-values     PIC X(3) VALUE LOW-VALUES.
           05  NUMBERED-buffer-4 REDEFINES NUMBERED-values PIC 9(3).
           05  NUMBERED-buffer-7   PIC X VALUE LOW-VALUES.
           05  FILLER              PIC X(40) VALUE LOW-VALUES.
       01  NUMBERED-length         PIC S9(9) COMP-5.
       01  LINES-length            PIC S9(9) COMP-5.
       01  NUMBERED-length-2       PIC S9(9) COMP-5.
       01  SIZES-length            PIC S9(9) COMP-5.
       01  NUMBERED-pending-switch PIC X VALUE 'N'.
           88  NUMBERED-pending    VALUE 'Y'.
       01  LINES-state             PIC X VALUE 'N'.
           88  LINES-ended         VALUE 'Y'.
       01  SIZES.
           05  FILLER              PIC X(8) VALUE 'SIZES'.
           05  FILLER              PIC S9(9) COMP-5 VALUE 16.
           05  SIZES-size          PIC S9(9) COMP-5 VALUE 0.
           05  FILLER              PIC X VALUE SPACE.
               88  SIZES-ended     VALUE 'E'.
           05  FILLER              PIC X(28).
       PROCEDURE DIVISION.
           OPEN INPUT LINES-file OUTPUT NUMBERED
           CALL 'asm-rdw' USING SIZES SIZES-record 'output'
           PERFORM UNTIL LINES-ended
               READ LINES-file
                   AT END SET LINES-ended TO TRUE
                   NOT AT END PERFORM NEXT-step
               END-READ
           END-PERFORM
           CLOSE LINES-file
           IF NUMBERED-pending
               COMPUTE NUMBERED-length-2 = NUMBERED-buffer-0 - 4
               IF NUMBERED-length-2 > 0
                   MOVE NUMBERED-buffer (5:NUMBERED-length-2)
                       TO NUMBERED-record
               END-IF
               WRITE NUMBERED-record
           END-IF
           MOVE 'N' TO NUMBERED-pending-switch
           CLOSE NUMBERED
           CALL 'asm-rdw' USING SIZES SIZES-record 'close'
           MOVE 0 TO RETURN-CODE
           GOBACK.
       NEXT-step.
           COMPUTE LINES-buffer-0 = LINES-length + 4
           MOVE LOW-VALUES TO LINES-buffer-2
           IF LINES-length > 0
               MOVE LINES-record (1:LINES-length)
                   TO LINES-buffer (5:LINES-length)
           END-IF
           ADD 1 TO COUNT-field
           IF NUMBERED-pending
               COMPUTE NUMBERED-length-2 = NUMBERED-buffer-0 - 4
               IF NUMBERED-length-2 > 0
                   MOVE NUMBERED-buffer (5:NUMBERED-length-2)
                       TO NUMBERED-record
               END-IF
               WRITE NUMBERED-record
           END-IF
           SET NUMBERED-pending TO TRUE
           COMPUTE NUMBERED-buffer-0 = LINES-buffer-0 + 4
           MOVE LOW-VALUES TO NUMBERED-buffer-2
           MOVE COUNT-field TO NUMBERED-buffer-4
           MOVE ':' TO NUMBERED-buffer-7
           COMPUTE NUMBERED-length = LINES-buffer-0 - 5
           IF NUMBERED-length >= 0
               MOVE LINES-buffer (5:NUMBERED-length + 1)
                   TO NUMBERED-buffer (9:NUMBERED-length + 1)
           END-IF
           COMPUTE SIZE-field = NUMBERED-length + 1
           COMPUTE SIZES-length = SIZEREC-0 - 4
           IF SIZES-length > 0
               MOVE SIZEREC-area (5:SIZES-length) TO SIZES-record
           END-IF
           CALL 'asm-to-raw' USING SIZES-record '1:2 7:10'
           MOVE SIZES-length TO SIZES-size
           CALL 'asm-rdw' USING SIZES SIZES-record 'write'.
