* The doubleword vanishes between PACK and CVB, and between CVD and ED.
* One that is read again stays.
*- DWORD
*+ KEPT
T        BEGIN ,
         PACK  DWORD,ZONED
         CVB   R3,DWORD
         MH    R3,=H'3'
         CVD   R3,DWORD
         MVC   LINE,=X'402021204B202060'
         ED    LINE,DWORD+5
         XPRNT LINE,8
         CVD   R3,KEPT
         UNPK  LINE,KEPT
         OI    LINE+7,X'F0'
         XPRNT LINE,8
         KEEP  KEPT
         LEAVE ,
DWORD    DS    D
KEPT     DS    D
ZONED    DC    C' 12J'
LINE     DS    CL8
         END
