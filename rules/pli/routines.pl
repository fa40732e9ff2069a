% Run-time routines. They are internal procedures, included from files beside the output.

% asm_NAME(A, B)
written(asm(Name, Arguments), fn(join([asm_, Name]), Arguments)) :- holds(File, Names), memberchk(Name, Names), include_file(File).

include_file(File) :- noted(included(File)), !.
include_file(File) :- note(included(File)), forall(calls_into(File, Other), include_file(Other)).

% holds(File, Routines): asm_FILE.inc has these.
holds(moves, [mvc, mvn, mvz, mvcin]).
holds(zones, [mvo, pack, unpk]).
holds(logic, [nc, oc, xc, clc, clcl]).
holds(translate, [tr, trt]).
holds(edit, [ed]).
holds(decimal, [zap, ap, sp, cp, mp, dp, srp, tp]).
holds(shift, [shift]).
holds(xdeci, [xdeci]).

calls_into(File, bytes) :- memberchk(File, [moves, zones, logic, translate, edit, packing, xdeci]).
calls_into(File, abend) :- memberchk(File, [edit, wide, packing]).
calls_into(decimal, packing).
calls_into(packing, wide).

% %INCLUDE asm_edit;
included_routines -->
    { findall(File, noted(included(File)), Files), sort(Files, Sorted) },
    ( { Sorted == [] } -> [] ; [blank], each(Sorted, included) ).

included(File) --> { atomic_list_concat([asm_, File, '.inc'], Name) }, include_text(File, Name), say(['%INCLUDE', join([asm_, File])]).

include_text(_, Name) --> [runtime(Name)].

% MASK = IAND(A, B);
action(routine(_, [], _, [])) --> !.
action(routine(Name, [], [Left, Right], [Result])) -->
    { word_logic(Name, Function) },
    !,
    action(assign(Result, builtin(bif(Function, [word(Left), word(Right)])), [])).
% CALL asm_pack(ADDR(A), 5, ADDR(B), 8);
action(routine(Name, Strings, Numbers, Results)) -->
    { maplist(string_arguments, Strings, Pairs),
      maplist(as_word, Numbers, Words),
      results(Name, Count), result_places(Count, Results, Places),
      append(Pairs, Operands),
      append([Operands, Words, Places], Arguments) },
    operand_forms(Strings),
    say(['CALL', asm(Name, Arguments)]).

word_logic(and, 'IAND').
word_logic(or, 'IOR').
word_logic(xor, 'IEOR').

string_arguments(operand(Ref, _), [start_of(Ref), word(Length)]) :- string_length_of(Ref, Length).

% Results go by address, for PL/I would pass a copy of a field whose attributes differed.
result_places(0, [], []) :- !.
result_places(Count, [], Places) :-
    work_field(made(unused, result), type(integer, 4, 10, 0, signed, private), Spare),
    result_places(Count, [Spare], Places).
result_places(Count, [Ref|Refs], [start_of(Ref)|Places]) :- Left is Count - 1, result_places(Left, Refs, Places).

results(Name, 0) :- memberchk(Name, [mvc, mvn, mvz, mvo, mvcin, pack, unpk, tr, mp, dp]), !.
results(Name, 2) :- memberchk(Name, [ed, clcl]), !.
results(Name, 3) :- memberchk(Name, [trt, xdeci]), !.
results(_, 1).

operand_forms(_) --> [].
