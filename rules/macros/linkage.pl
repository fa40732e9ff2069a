% Standard linkage: register names, save areas and calls.

macro_declarations(1).

macro(yregs, [command]).
macro(regequ, [command]).
macro(equregs, [regs=word, type=word]).
macro(save, [registers-list(register), trace-optional(word), identifier-optional(text)]).
macro(return, [registers-optional(list(register)), trace-optional(word), rc=value]).
macro(call, [entry-optional(address), parameters-optional(list(optional(address))), vl-optional(word),
             mf=form, ignored([id, linkinst])]).

% R0 EQU 0 and so on; what looks like an operand is a remark. A name that the module defines itself is left to it.
expand(yregs, [_]) --> register_names('R', dec, 0).
expand(regequ, [_]) --> register_names('R', dec, 0).
expand(equregs, [Set, Type]) -->
    { memberchk(Set-Prefix, [omitted-'R', gpr-'R', fpr-'F']), or_default(Type, dec, Digits) },
    register_names(Prefix, Digits, 0).

% STM 14,12,12(13)
expand(save, [Registers, Trace, _]) -->
    { register_range(Registers, First, Last) },
    traced(Trace, First),
    transfer(st, stm, First, Last).

% LM 14,12,12(13), LA 15,4 and BR 14
expand(return, [Registers, Trace, Code]) -->
    restore(Registers, Code),
    (   { Trace == t } -> [asm(oi, ['15(13)', 1])] ; { Trace == omitted } ),
    (   { Code = value(_) } -> load_value(15, Code) ; [] ),
    [asm(br, [14])].

% The list alone: DC A(X),A(Y)
expand(call, [omitted, Parameters, Mark, list]) -->
    { Parameters \== omitted },
    address_constants(Parameters, Mark).
% A branch round the constants, LA 1,list, L 15,entry and BALR 14,15
expand(call, [Entry, Parameters, Mark, omitted]) -->
    inline_constants(Entry, Parameters, Mark),
    inline_list(Parameters, Mark),
    enter(Entry).
expand(call, [Entry, Parameters, Mark, execute(block(List, _))]) -->
    inline_constants(Entry, omitted, Mark),
    remote_list(List, Parameters, Mark),
    enter(Entry).

register_names(_, _, 16) --> !.
register_names(Prefix, Digits, Number) -->
    { register_suffix(Digits, Number, Suffix), Next is Number + 1 },
    [equate([Prefix, Suffix], Number)],
    register_names(Prefix, Digits, Next).

register_suffix(dec, Number, Number).
register_suffix(hex, Number, Digit) :- sub_atom('0123456789ABCDEF', Number, 1, _, Digit).

register_range([Only], Only, Only).
register_range([First, Last], First, Last).

% A save area holds registers 14, 15, 0, 1 … 12, from offset 12.
save_slot(reg(Number, _), Slot) :- integer(Number), Slot is (Number + 2) mod 16.

transfer(One, Several, First, Last) -->
    { save_slot(First, From), save_slot(Last, To), Offset is 12 + 4 * From },
    (   { From =:= To } -> [asm(One, [First, [Offset, '(,13)']])]
    ;   { From < To }, [asm(Several, [First, Last, [Offset, '(13)']])]
    ).

traced(omitted, _) --> [].
traced(t, reg(14, _)) --> !.
traced(t, _) --> [asm(stm, [14, 15, '12(13)'])].

% A return code that is in a register goes to 15, which is then not restored.
restore(Registers, Code) -->
    (   { Code = reg(_, _) } -> load_value(15, Code) ; [] ),
    (   { Registers == omitted } -> []
    ;   { register_range(Registers, First, Last) },
        (   { Code = reg(_, _) } -> restore_round_15(First, Last) ; transfer(l, lm, First, Last) )
    ).

restore_round_15(First, Last) -->
    { save_slot(First, From), save_slot(Last, To) },
    (   { From > 1 } -> transfer(l, lm, First, Last)
    ;   (   { From =:= 0 } -> transfer(l, lm, First, First) ; [] ),
        (   { To > 1 } -> transfer(l, lm, reg(0, '0'), Last) ; [] )
    ).

% The constants stand inside the expansion, so no literal pool need be in reach.
inline_constants(via(_, _), omitted, _) --> !.
inline_constants(Entry, Parameters, Mark) -->
    [asm(b, [local(past)])],
    (   { Entry = at(Name) } -> [label(local(entry)), asm(dc, [['V(', Name, ')']])] ; [] ),
    (   { Parameters == omitted } -> [] ; [label(local(list))], address_constants(Parameters, Mark) ),
    [label(local(past)), asm(ds, ['0H'])].

enter(at(Name)) -->
    [asm(l, [15, local(entry)]), asm(balr, [14, 15])],
    (   { upcase_atom(Name, 'ASMTDLI') }
    ->  [review('the DL/I call is carried across; COBOL names it CBLTDLI, and PL/I PLITDLI with a count first')]
    ;   []
    ).
enter(via(Number, Name)) --> load_address(15, via(Number, Name)), [asm(balr, [14, 15])].

address_constants([], Mark) --> { memberchk(Mark, [omitted, vl]) }.
address_constants([Parameter|Rest], Mark) -->
    { constant_address(Parameter) -> Address = Parameter ; Address = 0 },
    (   { Rest == [], Mark == vl } -> [asm(dc, [['A(', Address, '+X''80000000'')']])]
    ;   [asm(dc, [['A(', Address, ')']])]
    ),
    address_constants(Rest, Mark).

% Neither a literal nor an address with a base register of its own.
constant_address(at(Text)) :- \+ sub_atom(Text, 0, 1, _, =), \+ sub_atom(Text, _, 1, 0, ')').

% Without parameters, register 1 is left as it is.
inline_list(omitted, _) --> !.
inline_list(Parameters, Mark) -->
    { late_parameters(Parameters, Late) },
    store_parameters(Late, Mark, at(local(list)), 0),
    [asm(la, [1, local(list)])].

late_parameters([], []).
late_parameters([Parameter|Parameters], [Late|Rest]) :-
    (   constant_address(Parameter) -> Late = omitted ; Late = Parameter ),
    late_parameters(Parameters, Rest).

remote_list(List, omitted, _) --> !, load_address(1, List).
remote_list(at(List), Parameters, Mark) -->
    { constant_address(at(List)) }, !,
    store_parameters(Parameters, Mark, at(List), 0),
    load_address(1, at(List)).
remote_list(List, Parameters, Mark) -->
    { List = via(1, _) -> true ; \+ memberchk(via(1, _), Parameters) },
    load_address(1, List),
    store_parameters(Parameters, Mark, in_1, 0).

% ST R5,list+4, or LA 14,X and ST 14,list+4. An omitted entry stays as it is.
store_parameters([], Mark, _, _) --> { memberchk(Mark, [omitted, vl]) }.
store_parameters([Parameter|Rest], Mark, List, Offset) -->
    { list_slot(List, Offset, Slot), Next is Offset + 4 },
    store_parameter(Parameter, Slot, Rest),
    (   { Rest == [], Mark == vl, Parameter \== omitted } -> [asm(oi, [Slot, 'X''80'''])] ; [] ),
    store_parameters(Rest, Mark, List, Next).

list_slot(at(List), 0, List) :- !.
list_slot(at(List), Offset, [List, +, Offset]).
list_slot(in_1, Offset, [Offset, '(1)']).

store_parameter(omitted, _, _) --> [].
store_parameter(via(_, Register), Slot, _) --> [asm(st, [Register, Slot])].
store_parameter(at(Address), Slot, Later) -->
    { member(Work, [14, 0]), \+ memberchk(via(Work, _), Later) }, !,
    [asm(la, [Work, Address]), asm(st, [Work, Slot])].
