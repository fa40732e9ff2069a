SW01     DS    XL1
         XI    SW01,X'04'
         OI    SW01,X'04'
         NI    SW01,X'00'
