* Register pairs at the ends of their range.
T        BEGIN ,
         LM    R4,R5,=F'-2147483646,-62'
         SRDA  R4,2
         SHOW  R4
         SHOW  R5
         LM    R4,R5,=F'2147483647,-1'
         SRDL  R4,7
         SHOW  R4
         SHOW  R5
         L     R5,=F'-2147483648'
         M     R4,=F'-2147483648'
         SHOW  R4
         SHOW  R5
         L     R5,=F'2147483647'
         M     R4,=F'2147483645'
         D     R4,=F'2147483646'
         SHOW  R4
         SHOW  R5
         LM    R4,R5,=F'1,3'
         SLDL  R4,31
         SHOW  R4
         SHOW  R5
         LEAVE ,
         END
