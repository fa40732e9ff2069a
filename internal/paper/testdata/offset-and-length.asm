         UNPK  IBUF+44(5),IBUF+22(2)
