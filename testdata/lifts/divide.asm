* DP keeps its remainder only where something reads it.
*+ REMAINDER BOTH-3
*- ONLY-3
T        BEGIN ,
         DP    BOTH,=PL2'7'
         KEEP  BOTH
         DP    ONLY,=PL2'7'
         ZAP   COPY,ONLY(3)
         KEEP  COPY
         LEAVE ,
BOTH     DC    PL5'-100'
ONLY     DC    PL5'100'
COPY     DS    PL3
         END
