* PACK is a move where only arithmetic reads the result.
*+ MOVE ZONED TO WORK
*- asm-pack
T        BEGIN ,
         PACK  WORK,ZONED
         AP    TOTAL,WORK
         KEEP  TOTAL
         LEAVE ,
ZONED    DC    C'  12'
WORK     DS    PL3
TOTAL    DC    PL4'5'
         END
