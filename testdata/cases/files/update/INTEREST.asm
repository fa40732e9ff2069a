* PUTX: savings accounts gain a tenth in place, and all are copied.
INTEREST CSECT
         STM   14,12,12(13)
         BALR  12,0
         USING *,12
         ST    13,SAVE+4
         LA    13,SAVE
         OPEN  (OLD,(INPUT),NEW,(OUTPUT))
STAGE    GET   OLD,HELD
         PUT   NEW
         MVC   0(9,1),HELD
         B     STAGE
STAGED   CLOSE (OLD,,NEW)
         OPEN  (ACCOUNTS,(UPDAT))
         USING ACCOUNT,3
NEXT     GET   ACCOUNTS
         LR    3,1
         CLI   KIND,C'S'
         BNE   NEXT
         ZAP   GAIN,BALANCE
         SRP   GAIN,63,0
         AP    BALANCE,GAIN
         PUTX  ACCOUNTS
         B     NEXT
UPDATED  CLOSE (ACCOUNTS)
         OPEN  (AGAIN,(INPUT),COPIES,(OUTPUT))
EACH     GET   AGAIN
         PUTX  COPIES,AGAIN
         B     EACH
DONE     CLOSE (AGAIN,,COPIES)
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
GAIN     DS    PL4
ACCOUNTS DCB   DDNAME=WORK,DSORG=PS,MACRF=(GL,PL),RECFM=F,LRECL=9,     X
               EODAD=UPDATED
AGAIN    DCB   DDNAME=WORK,DSORG=PS,MACRF=GL,RECFM=F,LRECL=9,EODAD=DONE
COPIES   DCB   DDNAME=COPIES,DSORG=PS,MACRF=PM,RECFM=F,LRECL=9
OLD      DCB   DDNAME=ACCOUNTS,DSORG=PS,MACRF=GM,RECFM=F,LRECL=9,      X
               EODAD=STAGED
NEW      DCB   DDNAME=WORK,DSORG=PS,MACRF=PL,RECFM=F,LRECL=9
HELD     DS    CL9
ACCOUNT  DSECT
NUMBER   DS    CL4
KIND     DS    C
BALANCE  DS    PL4
         END   INTEREST
