% This site does not allow STRING. Its programs call STRAPP instead.

% MOVE 5 TO work-1  CALL 'STRAPP' USING PLINE PLINE-pos BY CONTENT WORD work-1
action(append(From, To, Position)) -->
    { target(cobol) },
    reference(To, Line),
    reference(Position, Next),
    string_operand(From, Text),
    { size_of(From, Size) -> true ; text_size(From, N), Size = number(N) },
    in_work_field(strapp, Size, Length),
    line([['CALL', quoted('STRAPP')], ['USING', Line, Next], ['BY CONTENT', Text, Length]]).
