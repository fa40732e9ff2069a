      * A file of variable records as the mainframe holds them: each
      * begins with an RDW, which has its length, the RDW included.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. 'asm-rdw'.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       01  rdw.
           05  rdw-size            PIC 9(4) COMP.
           05  rdw-rest            PIC X(2).
       01  path-name               PIC X(9).
       01  open-mode               PIC X COMP-X.
       01  no-option               PIC X COMP-X VALUE 0.
       01  size-wanted             PIC X COMP-X.
       01  byte-count              PIC X(4) COMP-X.
       01  failure                 PIC X(40).
       LINKAGE SECTION.
       01  the-file.
           05  dd-name             PIC X(8).
           05  longest             PIC S9(9) COMP-5.
           05  record-size         PIC S9(9) COMP-5.
           05  file-state          PIC X.
               88  file-closed     VALUE SPACE.
               88  file-open       VALUE 'O'.
               88  file-ended      VALUE 'E'.
           05  file-handle         PIC X(4).
           05  next-offset         PIC X(8) COMP-X.
           05  last-offset         PIC X(8) COMP-X.
           05  end-offset          PIC X(8) COMP-X.
       01  the-record              PIC X(32760).
       01  request                 PIC X(7).
       PROCEDURE DIVISION USING the-file the-record request.
       serve-request.
           EVALUATE request (1:4) ALSO file-closed
               WHEN 'read' ALSO FALSE PERFORM read-record
               WHEN 'writ' ALSO FALSE PERFORM write-record
               WHEN 'rewr' ALSO FALSE PERFORM rewrite-record
               WHEN 'clos' ALSO FALSE
                   CALL 'CBL_CLOSE_FILE' USING file-handle
                   SET file-closed TO TRUE
               WHEN 'clos' ALSO TRUE CONTINUE
               WHEN 'read' ALSO TRUE
               WHEN 'writ' ALSO TRUE
               WHEN 'rewr' ALSO TRUE
                   MOVE 'is not open' TO failure
                   PERFORM give-up
               WHEN ANY ALSO TRUE PERFORM open-file
           END-EVALUATE
           MOVE 0 TO RETURN-CODE
           GOBACK.
       open-file.
           MOVE dd-name TO path-name
           MOVE 3 TO open-mode
           IF request (1:4) = 'inpu' MOVE 1 TO open-mode END-IF
           IF request (1:4) NOT = 'outp'
               CALL 'CBL_OPEN_FILE' USING path-name open-mode no-option
                   no-option file-handle
           END-IF
           IF request (1:4) = 'outp'
               OR (request (1:4) = 'exte' AND RETURN-CODE NOT = 0)
               CALL 'CBL_CREATE_FILE' USING path-name open-mode
                   no-option no-option file-handle
           END-IF
           MOVE 'cannot be opened' TO failure
           PERFORM check-result
           MOVE 0 TO next-offset end-offset byte-count
           MOVE 128 TO size-wanted
           CALL 'CBL_READ_FILE' USING file-handle end-offset byte-count
               size-wanted rdw
           IF request (1:4) = 'exte'
               MOVE end-offset TO next-offset
           END-IF
           SET file-open TO TRUE.
       read-record.
           IF next-offset >= end-offset
               SET file-ended TO TRUE
           ELSE
               MOVE 'has a bad RDW, or a record cut short' TO failure
               MOVE next-offset TO last-offset
               MOVE 4 TO byte-count
               CALL 'CBL_READ_FILE' USING file-handle next-offset
                   byte-count no-option rdw
               PERFORM check-result
               COMPUTE record-size = rdw-size - 4
               IF record-size < 0 OR record-size > longest
                   OR next-offset + rdw-size > end-offset
                   PERFORM give-up
               END-IF
               PERFORM pass-rdw
               IF record-size > 0
                   CALL 'CBL_READ_FILE' USING file-handle next-offset
                       byte-count no-option the-record
                   PERFORM check-result
               END-IF
               COMPUTE next-offset = next-offset + record-size
           END-IF.
       rewrite-record.
           IF last-offset + 4 + record-size NOT = next-offset
               MOVE 'cannot change the length of a record' TO failure
               PERFORM give-up
           END-IF
           MOVE last-offset TO next-offset
           PERFORM write-record.
       write-record.
           IF record-size < 0 OR record-size > longest
               MOVE 'cannot hold a record of that length' TO failure
               PERFORM give-up
           END-IF
           MOVE 'cannot be written' TO failure
           COMPUTE rdw-size = record-size + 4
           MOVE LOW-VALUES TO rdw-rest
           MOVE 4 TO byte-count
           CALL 'CBL_WRITE_FILE' USING file-handle next-offset
               byte-count no-option rdw
           PERFORM check-result
           PERFORM pass-rdw
           CALL 'CBL_WRITE_FILE' USING file-handle next-offset
               byte-count no-option the-record
           PERFORM check-result
           COMPUTE next-offset = next-offset + record-size.
       pass-rdw.
           COMPUTE next-offset = next-offset + 4
           MOVE record-size TO byte-count.
       check-result.
           IF RETURN-CODE NOT = 0 PERFORM give-up END-IF.
       give-up.
           DISPLAY 'file ' dd-name ' ' failure UPON SYSERR
           MOVE 16 TO RETURN-CODE
           STOP RUN.
