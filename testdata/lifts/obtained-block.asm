T        BEGIN ,
         GETMAIN R,LV=40
         LR    R5,R1
         USING D,R5
         MVC   DN,=CL6'ONE'
         ZAP   DP,=P'5'
         LA    R6,10(R5)
         MVC   0(10,R6),0(R5)
         AP    DP-D(4,R6),DP
         MVC   20(20,R5),0(R5)
         MVC   HOLD,20(R5)
         KEEP  HOLD
         XPRNT HOLD+10,6
         LA    R2,HOLD
         LA    R3,20
         SR    R7,R7
         LR    R6,R5
         ICM   R7,8,=C'*'
         MVCL  R2,R6
         XPRNT HOLD,20
         XC    HOLD,HOLD
         OC    HOLD,HOLD
         BNZ   *+10
         MVC   HOLD(5),=C'EMPTY'
         KEEP  HOLD
         FREEMAIN R,LV=40,A=(R5)
         LEAVE ,
HOLD     DS    CL20
D        DSECT
DN       DS    CL6
DP       DS    PL4
T        CSECT
         END
