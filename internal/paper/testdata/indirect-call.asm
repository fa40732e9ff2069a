         L     REG6,=A(PRINT)
         BALR  REG14,REG6
         B     DONE
PRINT    WTO   'PRINTED'
         BR    REG14
DONE     DS    0H
