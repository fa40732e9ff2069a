% How a statement is spelt. A rule says a list of tokens; a token that the line
% fitter does not know is rewritten by written/2, until all of them are words.

:- dynamic(noted/1).

% A line, and a line that ends a statement.
line([['CALL', Routine]|Rest]) --> !, { spell([Routine|Rest], [Called|Words]), one_word('CALL ', Called, Call) }, [line([Call|Words])].
line(Tokens) --> { spell(Tokens, Words) }, [line(Words)].
say(Tokens) --> line([Tokens, glue(;)]).

% No line ends after CALL.
one_word(Start, [Name|Arguments], [join([Start, Name])|Arguments]) :- !.
one_word(Start, Name, join([Start, Name])).

% Runs a rule one step further in.
indent(Rule) --> { phrase(Rule, Items) }, [indent(Items)].

items(Items, List, Rest) :- append(Items, Rest, List).

each([], _) --> [].
each([Item|Items], Rule) --> call(Rule, Item), !, each(Items, Rule).

comment(Text) --> [comment(Text)].

% Prints a term for a line of the source, with the LOG entries that its tokens asked for.
from(Line, Term, Rule) -->
    { phrase(Rule, Printed) -> true ; throw(no_rule(Line, Term)) },
    { findall(log('outside-dialect', Lack), retract(noted(lacks(Lack))), Log), append(Printed, Log, Items) },
    [from(Line, Term, Items)].

% Remembers what the program must declare or include.
note(Fact) :- ( noted(Fact) -> true ; assertz(noted(Fact)) ).

lacks(What) --> { note(lacks(What)) }.

spell(Token, Token) :- atomic(Token), !.
spell(join(Tokens), join(Words)) :- !, spell(Tokens, Words).
spell([Token|Tokens], [Word|Words]) :- !, spell(Token, Word), spell(Tokens, Words).
spell(glue(Token), glue(Word)) :- !, spell(Token, Word).
spell(lead(Token), lead(Word)) :- !, spell(Token, Word).
% A name that is made from another keeps that one's spelling, and so its asm_.
spell(made(Stem, Suffix), made('', [Words, -, Suffix])) :- !, spell(Stem, Words).
spell(Token, Token) :- fitted(Token), !.
spell(Token, Words) :- written(Token, Simpler), !, spell(Simpler, Words).

fitted(quoted(_)).
fitted(hex(_)).
fitted(given(_)).
fitted(tab(_)).
fitted(residue(_)).

% (X)
written(parens(Tokens), [lead('('), Tokens, glue(')')]).
% A, B, C
written(commas([First|Rest]), [First|Others]) :- after_commas(Rest, Others).
% NAME(A, B)
written(fn(Name, []), [Name, glue('()')]).
written(fn(Name, [First|Rest]), [Name, glue(lead('(')), First, Others, glue(')')]) :- after_commas(Rest, Others).
% The same, of a built-in function
written(bif(Name, Arguments), fn(Name, Arguments)) :- note(built_in(Name)).
% POINTER->NAME
written(located(Pointer, Name), [Pointer, glue(lead(->)), Name]).
% NAME:
written(label(Name), [Name, glue(:)]).
% A + B * C, with the parentheses that the order of operations needs
written(infix(Operator, Left, Right), [Before, Operator, After]) :-
    binding(Operator, Strength),
    Tighter is Strength + 1,
    operand(Left, Strength, Before),
    operand(Right, Tighter, After).
% -A and ^A
written(prefix(Operator, Operand), [lead(Operator), Tokens]) :- operand(Operand, 7, Tokens).

after_commas([], []).
after_commas([Token|Tokens], [glue(','), Token|Rest]) :- after_commas(Tokens, Rest).

operand(Token, Least, parens(Token)) :- strength(Token, Strength), Strength < Least, !.
operand(Token, _, Token).

strength(infix(Operator, _, _), Strength) :- binding(Operator, Strength).
strength(prefix(-, _), 4).
strength(prefix(^, _), 6).
strength(Number, 4) :- integer(Number), Number < 0.

binding('|', 1).
binding(&, 2).
binding(Operator, 3) :- relation(_, Operator, _).
binding('||', 4).
binding(+, 5).
binding(-, 5).
binding(*, 6).
binding(/, 6).
