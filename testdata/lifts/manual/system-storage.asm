*! unknown-address
T        BEGIN ,
         L     R2,16
         SHOW  R2
         C     R2,0
         BE    OUT
         SHOW  R2
OUT      LEAVE ,
         END
