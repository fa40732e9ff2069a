% What the other files print with. docs/rules.md lists the items and tokens.
%
% The files in this folder print COBOL for an EBCDIC host. The folders beside
% them hold the clauses in which a dialect differs; those are tried first.

:- dynamic(needed/1).
:- dynamic(trait/1).
:- dynamic(numbered/3).

line(Tokens) --> [line(Tokens)].

indented(Body) --> { call(Body, Items, []) }, [indent(Items)].

% On one line if it fits.
compact(Body) --> { call(Body, Items, []) }, [compact(Items)].

items([]) --> [].
items([Item|Items]) --> [Item], items(Items).

full_stop --> [end('.')].

sentence(Tokens) --> [line([Tokens, glue('.')])].

% Only a trace needs the term that lines were printed for.
from(Line, Term, Items) --> ( { tracing } -> [from(Line, Term, Items)] ; [from(Line, none, Items)] ).

comments([]) --> [].
comments([Text|Texts]) --> [comment(Text)], comments(Texts).

% each(List, Body) prints Body for each member; each/3 also gathers a result of each.
each([], _) --> [].
each([X|Xs], Body) --> call(Body, X), !, each(Xs, Body).

each([], _, []) --> [].
each([X|Xs], Body, [Y|Ys]) --> call(Body, X, Y), !, each(Xs, Body, Ys).

parenthesised(Tokens, [lead('('), Tokens, glue(')')]).

% The procedures are printed first, and note what they need. helper//1 then
% declares it, and beside//1 writes it beside the output.
need(Thing) :- ( needed(Thing) -> true ; assertz(needed(Thing)) ).

% Gives each Key of a Kind its own number, from 1.
number_of(Kind, Key, N) :- numbered(Kind, Key, N), !.
number_of(Kind, Key, N) :-
    findall(M, numbered(Kind, _, M), Taken), length(Taken, Count), N is Count + 1,
    assertz(numbered(Kind, Key, N)).

% Makes the module manual if the dialect lacks a feature.
requires(Feature, _) --> { has(Feature) }, !.
requires(_, What) --> lacks(What).

lacks(What) --> { dialect(Name) }, [log('outside-dialect', [Name, 'has no', What])].

% Asks for a review of something that a compiler is likely to take all the same.
extension(_) --> { has(extensions) }, !.
extension(What) --> { dialect(Name) }, [log('dialect-extension', [What, 'is an extension to', Name])].

power(_, 0, 1) :- !.
power(Base, N, Power) :- M is N - 1, power(Base, M, Less), Power is Base * Less.

% 0 THRU 3 8 9, for [0,1,2,3,8,9]. Spell gives the token of one value.
ranges([], _, []).
ranges([Low|Values], Spell, [Range|Ranges]) :-
    range_end(Values, Low, High, Rest), call(Spell, Low, From), call(Spell, High, To),
    (   High =:= Low -> Range = From
    ;   High =:= Low + 1 -> Range = [From, To]
    ;   Range = [From, 'THRU', To]
    ),
    ranges(Rest, Spell, Ranges).

range_end([Next|Values], Last, High, Rest) :- Next =:= Last + 1, !, range_end(Values, Next, High, Rest).
range_end(Rest, High, High, Rest).

% Cuts a list into lists of at most Size members.
pieces([], _, []) :- !.
pieces(List, Size, [Piece|Pieces]) :- length(Piece, Size), append(Piece, Rest, List), !, pieces(Rest, Size, Pieces).
pieces(List, _, [List]).
