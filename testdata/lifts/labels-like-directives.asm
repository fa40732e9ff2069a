* cobc takes each of these labels for a directive.
T        BEGIN ,
         LA    R2,3
PROCESS  CLI   SKIP2B,C'Y'
         BE    SKIP10
         MVI   SKIP2B,C'Y'
         B     EJECTED
SKIP10   MVI   SKIP2B,C'N'
EJECTED  XPRNT SKIP2B,1
         BCT   R2,PROCESS
         LEAVE ,
SKIP2B   DC    C'N'
         END
