% Micro Focus COBOL.

% The directives that give binary items the mainframe's sizes and all their bits, and zoned ones its signs.
compiler_options --> !, [include('microfocus.cpy')].

% FUNCTION ORD follows the program's collating sequence.
ordinals_are_ebcdic :- trait(orders_text).

% ASSIGN TO EXTERNAL SALES
assigned(external(Name, Name), ['EXTERNAL', Name]) :- !.
