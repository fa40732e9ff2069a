      * Returns the hourly rate of a region.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. GETRATE.
       DATA DIVISION.
       LINKAGE SECTION.
       01  REGION                  PIC X.
       PROCEDURE DIVISION USING REGION.
           IF REGION = 'N'
               MOVE 23 TO RETURN-CODE
           ELSE
               MOVE 19 TO RETURN-CODE
           END-IF
           GOBACK.
