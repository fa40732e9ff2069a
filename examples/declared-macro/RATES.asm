* GETRATE is a site macro whose source is lost.
RATES    CSECT
         SAVE  (14,12)
         LR    12,15
         USING RATES,12
         GETRATE 5,REGION
         LR    6,5
         MH    6,HOURS
         CVD   6,WORK
         UNPK  MESSAGE+12(5),WORK
         OI    MESSAGE+16,X'F0'
MESSAGE  WTO   'PAY 00000'
         RETURN (14,12),RC=0
WORK     DS    D
HOURS    DC    H'40'
REGION   DC    C'N'
         END
