% What the declarations of the system macros share. docs/macros.md describes their form.

:- multifile([macro_declarations/1, macro/2, expand/4, from_library/1]).
:- dynamic(from_library/1).

macro_declarations(1).

% LA 1,AREA or LR 1,R5
load_address(Register, at(Address)) --> [asm(la, [Register, Address])].
load_address(Register, via(Register, _)) --> !.
load_address(Register, via(_, Source)) --> [asm(lr, [Register, Source])].

% LA 15,8 or LR 15,R5
load_value(Register, value(Number)) --> [asm(la, [Register, Number])].
load_value(Register, reg(Register, _)) --> !.
load_value(Register, reg(_, Source)) --> [asm(lr, [Register, Source])].

% A remark for each keyword that a declaration leaves to `others`.
not_translated([]) --> [].
not_translated([Keyword|Keywords]) -->
    [manual(['the keyword ', Keyword, ' is not translated'])],
    not_translated(Keywords).

% The effect, if the operand was given.
if_given(omitted, _) --> !.
if_given(_, Effect) --> [Effect].

or_default(omitted, Default, Default) :- !.
or_default(Value, _, Value).

% The value of an operand in the macro call that defines a control block or a list.
defined_with(block(_, defined(_, Operands)), Name, Value) :-
    memberchk(Name=Found, Operands),
    Found \== omitted,
    Value = Found.

% The same, or omitted.
operand_of(block(_, defined(_, Operands)), Name, Value) :- memberchk(Name=Value, Operands).

% Name DS Type, for each pair. The name '' is none.
fields([]) --> [].
fields([Name-Type|Fields]) --> [label(Name), asm(ds, [Type])], fields(Fields).

% Constants or work fields inside an expansion, with a branch round them.
inline(Key, Data) -->
    [asm(b, [local(Key)])],
    inline_data(Data),
    [label(local(Key)), asm(ds, ['0H'])].

inline_data([]) --> [].
inline_data([Name-Constant|Data]) --> [label(local(Name)), asm(dc, [Constant])], inline_data(Data).
