 /* The byte at an offset in an operand, as a number from 0 to 255.  */
 /* Operand is 1 or 2, or 0 for a field that is known to be raw; an  */
 /* EBCDIC host has no use for it.                                   */
 asm_get: PROC(start, offset, operand) RETURNS(FIXED BIN(31));
   DCL start POINTER, (offset, operand) FIXED BIN(31);
   DCL cell CHAR(1) BASED;
   RETURN(RANK(POINTERADD(start, offset)->cell));
 END asm_get;

 asm_put: PROC(start, offset, operand, code);
   DCL start POINTER, (offset, operand, code) FIXED BIN(31);
   DCL cell CHAR(1) BASED;
   POINTERADD(start, offset)->cell = BYTE(code);
 END asm_put;
