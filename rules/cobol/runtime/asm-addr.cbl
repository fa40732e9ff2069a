      * Gives the address of any item.
       IDENTIFICATION DIVISION.
       PROGRAM-ID. 'asm-addr'.
       DATA DIVISION.
       LINKAGE SECTION.
       01  the-place               PIC X.
       01  the-pointer             POINTER.
       PROCEDURE DIVISION USING the-place the-pointer.
       main-line.
           SET the-pointer TO ADDRESS OF the-place
           GOBACK.
