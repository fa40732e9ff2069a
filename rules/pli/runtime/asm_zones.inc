 /* PACK, UNPK and MVO work from the right. Each byte is stored as   */
 /* soon as its source has been fetched.                             */

 /* The next byte leftwards, or 0 once the source is used up.        */
 asm_fetch: PROC(source, left) RETURNS(FIXED BIN(31));
   DCL source POINTER, left FIXED BIN(31);
   IF left = 0 THEN RETURN(0);
   left = left - 1;
   RETURN(asm_get(source, left, 2));
 END asm_fetch;

 asm_swap_halves: PROC(code) RETURNS(FIXED BIN(31));
   DCL code FIXED BIN(31);
   RETURN(IAND(code, 15) * 16 + ISRL(code, 4));
 END asm_swap_halves;

 asm_pack: PROC(target, target_size, source, source_size);
   DCL (target, source) POINTER;
   DCL (target_size, source_size, left, i, code) FIXED BIN(31);
   left = source_size;
   code = asm_swap_halves(asm_fetch(source, left));
   CALL asm_put(target, target_size - 1, 1, code);
   DO i = target_size - 2 TO 0 BY -1;
     code = IAND(asm_fetch(source, left), 15);
     code = code + 16 * IAND(asm_fetch(source, left), 15);
     CALL asm_put(target, i, 1, code);
   END;
 END asm_pack;

 asm_unpk: PROC(target, target_size, source, source_size);
   DCL (target, source) POINTER;
   DCL (target_size, source_size, left, i, code) FIXED BIN(31);
   left = source_size;
   code = asm_swap_halves(asm_fetch(source, left));
   CALL asm_put(target, target_size - 1, 1, code);
   DO i = target_size - 2 TO 0 BY -2;
     code = asm_fetch(source, left);
     CALL asm_put(target, i, 1, 240 + IAND(code, 15));
     IF i > 0 THEN CALL asm_put(target, i - 1, 1, 240 + ISRL(code, 4));
   END;
 END asm_unpk;

 asm_mvo: PROC(target, target_size, source, source_size);
   DCL (target, source) POINTER;
   DCL (target_size, source_size, left, i, code, carry) FIXED BIN(31);
   left = source_size;
   carry = IAND(asm_get(target, target_size - 1, 1), 15);
   DO i = target_size - 1 TO 0 BY -1;
     code = asm_fetch(source, left);
     CALL asm_put(target, i, 1, IAND(code, 15) * 16 + carry);
     carry = ISRL(code, 4);
   END;
 END asm_mvo;
