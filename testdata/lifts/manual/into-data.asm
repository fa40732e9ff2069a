*! falls-into-data
*! unreachable-code
T        BEGIN ,
         B     ON
         LEAVE ,
ON       SR    R2,R2
         DC    C'DATA'
         END
