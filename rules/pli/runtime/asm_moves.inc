 /* MVC, MVN, MVZ and MVCIN: a byte at a time, with any overlap.     */
 asm_move_bits: PROC(target, count, source, mask);
   DCL (target, source) POINTER, (count, mask) FIXED BIN(31);
   DCL (i, kept, moved) FIXED BIN(31);
   DO i = 0 TO count - 1;
     kept = IAND(asm_get(target, i, 1), 255 - mask);
     moved = IAND(asm_get(source, i, 2), mask);
     CALL asm_put(target, i, 1, kept + moved);
   END;
 END asm_move_bits;

 asm_mvc: PROC(target, count, source, source_size);
   DCL (target, source) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_move_bits(target, count, source, 255);
 END asm_mvc;

 asm_mvn: PROC(target, count, source, source_size);
   DCL (target, source) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_move_bits(target, count, source, 15);
 END asm_mvn;

 asm_mvz: PROC(target, count, source, source_size);
   DCL (target, source) POINTER, (count, source_size) FIXED BIN(31);
   CALL asm_move_bits(target, count, source, 240);
 END asm_mvz;

 asm_mvcin: PROC(target, count, source, source_size);
   DCL (target, source) POINTER, (count, source_size) FIXED BIN(31);
   DCL i FIXED BIN(31);
   DO i = 0 TO count - 1;
     CALL asm_put(target, i, 1, asm_get(source, count - 1 - i, 2));
   END;
 END asm_mvcin;
