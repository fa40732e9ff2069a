T        BEGIN ,
         MVC   OUT,PAT
         TR    OUT,DATE
         XPRNT OUT,8
         MVC   D2,=C'20240131'
         MVC   OUT,PAT
         TR    OUT,D2
         XPRNT OUT,8
         OI    NAME,X'40'
         NI    NAME+1,X'BF'
         XI    NAME+2,X'40'
         XPRNT NAME,5
         CLC   NAME(2),=C'A1'
         BH    *+8
         MVI   OUT,C'L'
         CLI   NAME+3,C'0'
         BL    *+8
         MVI   OUT+1,C'D'
         IC    R3,NAME+3
         N     R3,=F'15'
         SHOW  R3
         LH    R3,NAME
         SHOW  R3
         XPRNT OUT,8
         LEAVE ,
PAT      DC    X'0607040500010203'
DATE     DC    C'19991231'
D2       DS    CL8
OUT      DS    CL8
         DS    0H
NAME     DC    C'aBc7z'
         END
