 /* The EBCDIC code of the byte at an offset in an operand. Operand  */
 /* is 1 or 2, or 0 for a field that is known to be raw. asm_text    */
 /* has a 1 for each operand that holds the host's characters.       */
 DCL asm_text CHAR(2) STATIC INIT('00');

 asm_get: PROC(start, offset, operand) RETURNS(FIXED BIN(31));
   DCL (start, place) POINTER, (offset, operand) FIXED BIN(31);
   DCL cell CHAR(1) BASED(place);
   place = POINTERADD(start, offset);
   IF operand > 0 THEN
     IF SUBSTR(asm_text, operand, 1) = '1' THEN RETURN(asm_code(cell));
   RETURN(RANK(cell));
 END asm_get;

 asm_put: PROC(start, offset, operand, code);
   DCL (start, place) POINTER, (offset, operand, code) FIXED BIN(31);
   DCL cell CHAR(1) BASED(place);
   place = POINTERADD(start, offset);
   cell = BYTE(code);
   IF operand > 0 THEN
     IF SUBSTR(asm_text, operand, 1) = '1' THEN
       cell = asm_character(code);
 END asm_put;
