% Pseudocode: values and tests, as tokens.

% TABLE[IX](3:2) is two bytes from the third of an element
value(ref(Item, Subscripts, Part), [Name, Element, Substring]) :-
    item(Item, Name),
    subscripts(Subscripts, Element),
    part(Part, Substring).
value(number(N), N).
value(chars(Text), quoted(Text)).
value(bytes(Bytes), hex(Bytes)).
value(figure(Text), [all, Tokens]) :- value(Text, Tokens).
value(code(Ref), Tokens) :- function(code, [Ref], Tokens).
value(return_code, return_code).
value(null, null).
value(address(Ref, Offset), [Tokens, Sum]) :- function(address, [Ref], Tokens), optional('+', Offset, Sum).

% A + B * C    modulo(A, 7)
value(arithmetic(Operator, Left, Right, _), Tokens) :-
    (   infix(Operator, Sign, Level)
    ->  Tighter is Level + 1,
        operand(Left, Level, A),
        operand(Right, Tighter, B),
        Tokens = [A, Sign, B]
    ;   exclude(==(none), [Left, Right], Operands),
        function(Operator, Operands, Tokens)
    ).

infix(add, '+', 1).
infix(subtract, '-', 1).
infix(multiply, '*', 2).
infix(quotient, div, 2).

operand(Value, Least, Tokens) :-
    value(Value, Bare),
    (   Value = arithmetic(Operator, _, _, _), infix(Operator, _, Level), Level < Least
    ->  enclosed(Bare, Tokens)
    ;   Tokens = Bare
    ).

% RECORD.FIELD, where the field's name alone is not enough
item(item(Name, Owners, _, _), Tokens) :- qualified(Owners, Name, Tokens).

qualified([], Name, Name).
qualified([Owner|Owners], Name, Tokens) :- qualified(Owners, join([Owner, '.', Name]), Tokens).

subscripts([], '').
subscripts([First|Rest], [glue(lead('[')), Tokens, glue(']')]) :- values([First|Rest], Tokens).

part(all, '').
part(part(Start, Length), [glue(lead('(')), A, glue(lead(':')), B, glue(')')]) :- value(Start, A), value(Length, B).

% A = 1 and (B < 2 or not REFUND)
test(compare(_, Relation, Left, Right), [A, Sign, B]) :- relation(Relation, Sign), value(Left, A), value(Right, B).
test(holds(condition(Name, Owners, _, _), Subscripts), [Tokens, Element]) :-
    qualified(Owners, Name, Tokens),
    subscripts(Subscripts, Element).
test(all_digits(Ref), Tokens) :- function(all_digits, [Ref], Tokens).
test(not(Test), [not, Tokens]) :- term(Test, not, Tokens).
test(and(Left, Right), [A, and, B]) :- term(Left, and, A), term(Right, and, B).
test(or(Left, Right), [A, or, B]) :- term(Left, or, A), term(Right, or, B).

term(Test, Within, Tokens) :-
    test(Test, Bare),
    functor(Test, Joiner, _),
    ( memberchk(Joiner, [and, or]), Joiner \== Within -> enclosed(Bare, Tokens) ; Tokens = Bare ).

relation(eq, '=').
relation(ne, '<>').
relation(lt, '<').
relation(le, '<=').
relation(gt, '>').
relation(ge, '>=').

% A word and a value, or nothing if there is no value.
optional(_, none, '') :- !.
optional(Word, Value, [Word, Tokens]) :- value(Value, Tokens).

function(Name, Operands, [Name, glue(Tokens)]) :- values(Operands, List), enclosed(List, Tokens).

arguments(Values, Tokens) :- maplist(value, Values, Parts), listed(Parts, Tokens).

parameters(Items, Tokens) :- maplist(item, Items, Parts), listed(Parts, Tokens).

listed([], '').
listed([Part|Parts], Tokens) :- commas(Parts, Part, List), enclosed(List, Tokens).

values([Value|Values], Tokens) :- maplist(value, [Value|Values], [Part|Parts]), commas(Parts, Part, Tokens).

commas([], Last, [Last]).
commas([Next|Parts], Part, [[Part, glue(',')]|Tokens]) :- commas(Parts, Next, Tokens).

enclosed(Tokens, [lead('('), Tokens, glue(')')]).
