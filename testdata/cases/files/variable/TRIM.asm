* Variable records: each line is numbered, and written in locate mode.
TRIM     CSECT
         STM   14,12,12(13)
         BALR  12,0
         USING *,12
         ST    13,SAVE+4
         LA    13,SAVE
         OPEN  (LINES,(INPUT),NUMBERED,(OUTPUT),SIZES,(OUTPUT))
NEXT     GET   LINES
         LR    3,1
         LH    4,0(3)
         AP    COUNT,=P'1'
         PUT   NUMBERED
         LA    5,4(4)
         STH   5,0(1)
         XC    2(2,1),2(1)
         UNPK  4(3,1),COUNT
         OI    6(1),X'F0'
         MVI   7(1),C':'
         SH    4,=H'5'
         BM    EMPTY
         EX    4,COPY
EMPTY    LA    4,1(4)
         STH   4,SIZE
         PUT   SIZES,SIZEREC
         B     NEXT
COPY     MVC   8(0,1),4(3)
DONE     CLOSE (LINES,,NUMBERED,,SIZES)
         L     13,SAVE+4
         LM    14,12,12(13)
         SR    15,15
         BR    14
SAVE     DS    18F
SIZEREC  DC    H'8',H'0',C'L='
SIZE     DS    H
COUNT    DC    PL2'0'
LINES    DCB   DDNAME=LINES,DSORG=PS,MACRF=GL,RECFM=VB,LRECL=44,       X
               EODAD=DONE
NUMBERED DCB   DDNAME=NUMBERED,DSORG=PS,MACRF=PL,RECFM=VB,LRECL=48
SIZES    DCB   DDNAME=SIZES,DSORG=PS,MACRF=PM,RECFM=VB,LRECL=20
         END   TRIM
