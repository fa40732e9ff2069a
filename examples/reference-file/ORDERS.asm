* Prices each order, and totals the orders by region.
ORDERS   CSECT
         SAVE  (14,12)
         LR    12,15
         USING ORDERS,12
         ST    13,SAVEAREA+4
         LA    13,SAVEAREA
         SVC   60                  Set up a recovery exit  REF=1
         L     3,16                Find the job's name
         MVC   JOBNAME,0(3)        REF=2
         OPEN  (INFILE,INPUT,OUTFILE,OUTPUT)
         MVC   LINE(8),JOBNAME
         BAL   10,PRINT
NEXT     GET   INFILE,BUF
         PACK  QTY,BUF+1(3)
         PACK  WK1,BUF+4(5)
         MP    WK1,QTY
         AP    TOTAL,WK1
         MVC   LASTDATE,BUF+9
         BAL   11,COUNT
         B     NEXT
DONE     MVC   LINE(9),=X'4020202020214B2020'
         ED    LINE(9),TOTAL
         MVC   LINE+10(6),LASTDATE
         LA    4,REGIONS
         LA    5,LINE+17
         LA    6,3
SHOW     MVC   0(2,5),0(4)         REF=3
         LA    4,2(,4)
         LA    5,3(,5)
         BCT   6,SHOW
         BAL   10,PRINT
         CALL  TEXTS,(LINE,JOBNAME,EXIT,LASTDATE)
         BAL   10,PRINT
         CALL  STARS,(LINE)
         BAL   10,PRINT
         CLOSE (INFILE,,OUTFILE)
         L     13,SAVEAREA+4
         RETURN (14,12),RC=0
COUNT    LA    4,REGIONS
FIND     CLC   0(1,4),BUF
         BE    FOUND
         LA    4,2(,4)
         B     FIND
FOUND    MVI   1(4),C'+'
         BR    11
PRINT    PUT   OUTFILE,LINE
         MVC   LINE,=CL40' '
         BR    10
SAVEAREA DS    18F
EXIT     DC    V(FINISH)
BUF      DS    CL15
QTY      DS    PL2
WK1      DS    PL6
TOTAL    DC    PL4'0'
LASTDATE DS    CL6
JOBNAME  DS    CL8
LINE     DC    CL40' '
REGIONS  DC    C'N-'
         DC    C'S-W-'
SPARE    DS    CL20
INFILE   DCB   DDNAME=ORDERS,MACRF=GM,DSORG=PS,EODAD=DONE
OUTFILE  DCB   DDNAME=REPORT,MACRF=PM,DSORG=PS,RECFM=FB,LRECL=40
         END
