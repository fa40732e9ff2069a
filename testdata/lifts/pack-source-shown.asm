* Reading a zoned field must not overpunch it.
*+ MOVE .* TO WORK
T        BEGIN ,
         MVC   ZONED,=C'0125'
         PACK  WORK,ZONED
         AP    TOTAL,WORK
         XPRNT ZONED,4
         KEEP  TOTAL
         LEAVE ,
ZONED    DS    CL4
WORK     DS    PL3
TOTAL    DC    PL4'0'
         END
