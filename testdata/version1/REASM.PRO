options( substring_limit , 2 ).
options(out, out).
options(main, 'KEPT').
options(maclib, [maclib]).
options(rules, ['site.pl']).
options(ref, 'reference.yaml').
