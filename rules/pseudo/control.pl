% Pseudocode: statements that hold others. Indentation alone shows where they end.

block(Statements) --> indented(each(statement, Statements)).

statement(statement(Line, Comments, Action)) -->
    comments(Comments),
    { phrase(action(Action), Items) -> true ; throw(no_rule(Line, Action)) },
    [from(Line, Action, Items)].

% if A = 1 ... else ...
action(if(Test, Then, Else)) --> !,
    { test(Test, Tokens) },
    [line([if, Tokens])],
    block(Then),
    arm([else], Else).

% select CODE ... case "A", "B" ... otherwise ...
action(select(Subject, Branches, Otherwise)) --> !,
    { optional('', Subject, Tokens) },
    [line([select, Tokens])],
    indented((each(branch, Branches), arm([otherwise], Otherwise))).

% repeat for IX from 1 by 1 until IX > 3 ...
action(loop(_, _, Counter, Until, Body)) --> !,
    { counter(Counter, For) },
    repetition(Until, For, Body).

% read SALES into SALEREC ... at end ... otherwise ...
action(read(file(Name, _, _, _, _, _), Into, AtEnd, NotAtEnd)) --> !,
    { optional(into, Into, Tokens) },
    [line([read, Name, Tokens])],
    indented((arm([at, end], AtEnd), arm([otherwise], NotAtEnd))).

% manual: unknown macro
action(manual(Source, Reason)) --> !,
    comments(Source),
    [line([manual, quoted(Reason)])].

action(nothing) --> !.

% Any other action is one line: see actions.pl.
action(Action) --> { sentence(Action, Tokens) }, [line(Tokens)].

arm(_, []) --> !.
arm(Heading, Statements) --> [line(Heading)], block(Statements).

branch(case(Values, Statements)) --> { values(Values, Tokens) }, [line([case, Tokens])], block(Statements).
branch(when(Test, Statements)) --> { test(Test, Tokens) }, [line([when, Tokens])], block(Statements).

counter(none, '').
counter(counter(Ref, From, By), [for, Name, from, Start, by, Step]) :-
    maplist(value, [Ref, From, By], [Name, Start, Step]).

repetition(forever, For, Body) --> [line([repeat, For])], block(Body).
repetition(until(before, Test), For, Body) -->
    { test(Test, Tokens) },
    [line([repeat, For, until, Tokens])],
    block(Body).
repetition(until(after, Test), For, Body) -->
    { test(Test, Tokens) },
    [line([repeat, For])],
    block(Body),
    [line([until, Tokens])].
