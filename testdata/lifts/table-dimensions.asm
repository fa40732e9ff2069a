* A subscript for each dimension. One that leaves its row is flat.
*+ \(\S+, \S+, \S+\)
T        BEGIN ,
         LA    R2,1
PLANE    LA    R3,1
ROW      LA    R4,1
CELL     LR    R1,R2
         MH    R1,=H'3'
         AR    R1,R3
         SLA   R1,2
         AR    R1,R4
         SLA   R1,1
         STH   R4,CUBE-34(R1)
         LA    R4,1(,R4)
         CH    R4,=H'4'
         BNH   CELL
         LA    R3,1(,R3)
         CH    R3,=H'3'
         BNH   ROW
         LA    R2,1(,R2)
         CH    R2,=H'2'
         BNH   PLANE
         SR    R2,R2
OUTER    SR    R3,R3
INNER    LR    R1,R2
         SLA   R1,2
         AR    R1,R3
         SLA   R1,1
         LH    R5,CUBE(R1)
         SHOW  R5
         LA    R3,1(,R3)
         CH    R3,=H'6'
         BL    INNER
         LA    R2,1(,R2)
         CH    R2,=H'3'
         BL    OUTER
         LEAVE ,
CUBE     DC    24H'-1'
         END
