       01  FILLER REDEFINES new-bytes.
           05  new-byte            PIC X OCCURS 256.
       01  which                   PIC S9(9) COMP-5.
       01  string-size             PIC S9(9) COMP-5.
       01  string-place            POINTER.
       01  place                   USAGE INDEX.
       LINKAGE SECTION.
       01  current-string.
           05  old-byte            OCCURS 16777215.
               10  old-code        BINARY-CHAR UNSIGNED.
       01  string-1                PIC X.
       01  string-2                PIC X.
       01  string-3                PIC X.
       01  string-4                PIC X.
       01  string-5                PIC X.
       01  string-6                PIC X.
       01  string-7                PIC X.
       01  string-8                PIC X.
       PROCEDURE DIVISION USING string-1 string-2 string-3 string-4
           string-5 string-6 string-7 string-8.
           MOVE NUMBER-OF-CALL-PARAMETERS TO which
           PERFORM UNTIL which = 0
               EVALUATE which
                   WHEN 1 SET string-place TO ADDRESS OF string-1
                   WHEN 2 SET string-place TO ADDRESS OF string-2
                   WHEN 3 SET string-place TO ADDRESS OF string-3
                   WHEN 4 SET string-place TO ADDRESS OF string-4
                   WHEN 5 SET string-place TO ADDRESS OF string-5
                   WHEN 6 SET string-place TO ADDRESS OF string-6
                   WHEN 7 SET string-place TO ADDRESS OF string-7
                   WHEN 8 SET string-place TO ADDRESS OF string-8
               END-EVALUATE
               SET ADDRESS OF current-string TO string-place
               CALL 'C$PARAMSIZE' USING which GIVING string-size
               PERFORM VARYING place FROM 1 BY 1
                   UNTIL place > string-size
                   MOVE new-byte (old-code (place) + 1)
                       TO old-byte (place)
               END-PERFORM
               SUBTRACT 1 FROM which
           END-PERFORM
           GOBACK.
