macro_declarations(1).

macro(logit, [text-string]).
expand(logit, [Text]) --> [asm(wto, [Text])].

macro(getrate, [rate-register]).
expand(getrate, [Rate]) -->
    [ sets(Rate), text(cobol, [['MOVE 7 TO ', Rate], ['DISPLAY ''GIVEN TEXT''']]) ].

action(display(chars('DECLARED'))) --> [line(['DISPLAY', quoted('BY A SITE RULE')])].
