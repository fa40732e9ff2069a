title: Iron Spring PL/I 1.4 for Linux
extends: ibm
rules: [pli, pli/ironspring]
runtime: [pli/runtime, pli/ironspring/runtime]
ebcdic: false
features: [loop_exits, procedure_exits, pointers, entries]
limits:
  string: 32000
  native_digits: 18 # anything longer is worked out by the run-time routines
  external_name: 31
names:
  reserved: >-
    asm_absolute asm_binary asm_character asm_code asm_codes asm_compare asm_cut asm_decimal asm_decimal_absolute
    asm_decimal_least asm_decimal_modulo asm_decimal_quotient asm_decimal_remainder asm_decimal_rounded asm_descriptor
    asm_display asm_find asm_hosts asm_least asm_modulo asm_narrow asm_packed asm_parm asm_read_line asm_read_record
    asm_recode asm_rewrite asm_rounded asm_set_binary asm_set_packed asm_set_wide_binary asm_set_wide_packed
    asm_set_zoned asm_system asm_text asm_title asm_to_raw asm_to_text asm_unsigned asm_user_abend asm_variable
    asm_wide asm_wide_binary asm_wide_packed asm_wide_zoned asm_word_absolute asm_word_least asm_word_modulo
    asm_word_quotient asm_word_remainder asm_write_line asm_write_record
