VT090    NOP   VERTRX
         OI    VT090+1,X'F0'
