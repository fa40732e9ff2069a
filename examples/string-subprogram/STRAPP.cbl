      * Puts text at a position in a line, and steps the position.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. STRAPP.
       DATA DIVISION.
       LINKAGE SECTION.
       01  THE-LINE                PIC X(32767).
       01  NEXT-POSITION           PIC S9(9) COMP-5.
       01  THE-TEXT                PIC X(32767).
       01  TEXT-LENGTH             PIC S9(9) COMP-5.
       PROCEDURE DIVISION USING THE-LINE NEXT-POSITION
           THE-TEXT TEXT-LENGTH.
           MOVE THE-TEXT (1:TEXT-LENGTH)
               TO THE-LINE (NEXT-POSITION:TEXT-LENGTH)
           ADD TEXT-LENGTH TO NEXT-POSITION
           GOBACK.
