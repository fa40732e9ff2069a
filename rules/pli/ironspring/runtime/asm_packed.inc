 /* Packed fields as FIXED DEC(18), which is held as nine bytes of   */
 /* two digits each, the lowest first, and a byte for the sign.      */
 asm_packed: PROC(field) RETURNS(FIXED DEC(18));
   DCL field CHAR(*), number FIXED DEC(18);
   DCL pairs(10) CHAR(1) BASED(ADDR(number));
   DCL (i, code, high, low, carry) FIXED BIN(31);
   number = 0;
   carry = 0;
   DO i = 1 TO LENGTH(field);
     code = RANK(SUBSTR(field, i, 1));
     high = ISRL(code, 4);
     low = IAND(code, 15);
     IF high > 9 | carry > 9 THEN CALL asm_abend('ABEND S0C7');
     pairs(LENGTH(field) + 1 - i) = BYTE(16 * carry + high);
     carry = low;
   END;
   IF carry <= 9 THEN CALL asm_abend('ABEND S0C7');
   IF carry = 11 | carry = 13 THEN pairs(10) = '80'X;
   RETURN(number);
 END asm_packed;

 asm_set_packed: PROC(field, a, signed);
   DCL field CHAR(*), (a, number) FIXED DEC(18), signed BIT(1) ALIGNED;
   DCL pairs(10) CHAR(1) BASED(ADDR(number));
   DCL (i, code, carry) FIXED BIN(31);
   number = a;
   IF ^signed THEN carry = 15;
   ELSE IF a < 0 THEN carry = 13;
   ELSE carry = 12;
   DO i = 1 TO LENGTH(field);
     code = 0;
     IF i <= 9 THEN code = RANK(pairs(i));
     carry = 16 * IAND(code, 15) + carry;
     SUBSTR(field, LENGTH(field) + 1 - i, 1) = BYTE(carry);
     carry = ISRL(code, 4);
   END;
 END asm_set_packed;
