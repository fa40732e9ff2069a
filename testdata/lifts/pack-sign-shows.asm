* PACK keeps sign F, so it is no move where the bytes are written.
* ZAP and AP then turn that F into C.
*+ asm-pack
T        BEGIN ,
         PACK  WORK,ZONED
         KEEP  WORK
         ZAP   COPY,WORK
         KEEP  COPY
         AP    WORK,=P'1'
         KEEP  WORK
         LEAVE ,
ZONED    DC    C'0012'
WORK     DS    PL3
COPY     DS    PL3
         END
