         CVB   REG3,ZAELD
         LA    4,3(3)
