% The standard alone, with its functions of 1989.

usage(packed, Usage) :- !, Usage = 'PACKED-DECIMAL'.
usage(_, Usage) :- !, Usage = 'BINARY'.

% STOP RUN   EXIT PROGRAM
go_back --> { trait(main) }, !, line('STOP RUN').
go_back --> !, line('EXIT PROGRAM').

routine_return --> !, line('EXIT PROGRAM').

% A program has no return code. One of 0 is not missed.
return_code(number(0)) --> { \+ trait(calls(_)), trait(main) }, !.
return_code(Code) --> { Code \= none }, !, lacks('RETURN-CODE'), action(assign(work('RETURN-CODE'), Code, [])).

expression(return_code, 3, 'RETURN-CODE') --> !, lacks('RETURN-CODE').

stop_run --> !, line('STOP RUN').

% Nor has it a PARM.
on_entry([], parm_is_missing) :- trait(parm(_)).

action(parm_is_missing) --> lacks('PARM').

routine_name(Program, Program) :- !.
