         LA    REG4,PBUF
         MVC   10(3,R4),=3C'A'
