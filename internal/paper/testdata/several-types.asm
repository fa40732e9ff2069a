REFE     DS    CL10
         MP    REFE,=P'10'
         DP    REFE,=P'6'
         UNPK  REFE,REFELD20(5)
