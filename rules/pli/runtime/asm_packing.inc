 /* Packed fields as wide numbers. A zero keeps its sign.            */

 /* 0 if a field is valid; plus 1 for a bad sign, 2 for a bad digit. */
 asm_inspect: PROC(start, count, operand, number)
     RETURNS(FIXED BIN(31));
   DCL start POINTER, (number, digits) CHAR(80) VARYING;
   DCL (count, operand, i, code, half, faults) FIXED BIN(31);
   digits = '';
   faults = 0;
   DO i = 0 TO 2 * count - 1;
     code = asm_get(start, ISRL(i, 1), operand);
     IF IAND(i, 1) = 0 THEN half = ISRL(code, 4);
     ELSE half = IAND(code, 15);
     IF i < 2 * count - 1 THEN DO;
       IF half > 9 THEN faults = 2;
       ELSE digits = digits || asm_numeral(half);
     END;
   END;
   IF half <= 9 THEN faults = faults + 1;
   IF half = 11 | half = 13 THEN number = '-' || asm_trimmed(digits);
   ELSE number = '+' || asm_trimmed(digits);
   RETURN(faults);
 END asm_inspect;

 asm_load: PROC(start, count, operand) RETURNS(CHAR(80) VARYING);
   DCL start POINTER, (count, operand) FIXED BIN(31);
   DCL number CHAR(80) VARYING;
   IF asm_inspect(start, count, operand, number) > 0 THEN
     CALL asm_abend('ABEND S0C7');
   RETURN(number);
 END asm_load;

 /* Stores as many of the last digits as there is room for.          */
 asm_store: PROC(start, count, operand, negative, digits);
   DCL start POINTER, (count, operand, i, code) FIXED BIN(31);
   DCL negative BIT(1) ALIGNED, digits CHAR(80) VARYING;
   DO i = 0 TO count - 1;
     IF i > 0 THEN code = asm_digit(digits, 2 * i - 1);
     ELSE IF negative THEN code = 13;
     ELSE code = 12;
     code = code + 16 * asm_digit(digits, 2 * i);
     CALL asm_put(start, count - 1 - i, operand, code);
   END;
 END asm_store;
