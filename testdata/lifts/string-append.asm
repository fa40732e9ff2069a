* A move and its step are STRING. A step of another size is not.
*+ STRING 'AB ' DELIMITED
*+ MOVE 'XYZ' TO LINE
T        BEGIN ,
         LA    R2,LINE
         LA    R3,3
NEXT     MVC   0(3,R2),=C'AB '
         LA    R2,3(,R2)
         CH    R3,=H'2'
         BNE   SKIP
         MVC   0(3,R2),=C'XYZ'
         LA    R2,2(,R2)
SKIP     BCT   R3,NEXT
         XPRNT LINE,20
         LEAVE ,
LINE     DC    CL20'....................'
         END
