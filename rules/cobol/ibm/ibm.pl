% Enterprise COBOL, and what VS COBOL II shares with it.

% PROCESS ARITH(EXTEND),TRUNC(BIN),NOSSRANGE
compiler_options --> !, { compiler_option_list(Options) }, line(['PROCESS', Options]).

compiler_option_list('ARITH(EXTEND),TRUNC(BIN),NOSSRANGE').

% FD  SALES RECORDING MODE F BLOCK CONTAINS 0.
recording(Traits, [['RECORDING MODE', Mode], 'BLOCK CONTAINS 0']) :-
    !, ( memberchk(variable, Traits) -> Mode = 'V' ; Mode = 'F' ).

% CALL 'CEE3ABD' USING abend-number abend-cleanup
action(abend(user(Value))) -->
    { Code = made('', 'abend-number'), need(data(integer(Code))) }, action(assign(work(Code), Value, [])),
    user_abend(Code).

user_abend(Code) -->
    { Cleanup = made('', 'abend-cleanup'), need(data(constant(Cleanup, 1))) },
    call_line('CEE3ABD', [Code, Cleanup], []).
