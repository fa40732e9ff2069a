 /* Ends the run, with a message on standard error.                  */
 asm_abend: PROC(message);
   DCL message CHAR(*);
   ON ERROR SYSTEM;
   DISPLAY(message);
   CALL PLIRETC(16);
   STOP;
 END asm_abend;

 asm_user_abend: PROC(code);
   DCL code FIXED BIN(31), digits PIC '9999';
   digits = IAND(code, 4095);
   CALL asm_abend('ABEND U' || digits);
 END asm_user_abend;
