         L     REG10,=A(BLANK)
