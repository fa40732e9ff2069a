% Indexed and relative files have no translation yet. These clauses come before those of files.pl.

action(keyed(_, File)) --> !, no_cluster(File).
action(open(File, _)) --> { is_cluster(File) }, !, no_cluster(File).
action(close(File)) --> { is_cluster(File) }, !, no_cluster(File).

is_cluster(file(_, _, _, Traits, _, _)) :- memberchk(cluster(_, _, _), Traits).

no_cluster(file(_, external(DD, _), _, _, _, _)) -->
    lacks(['the VSAM cluster', DD, 'is translated for COBOL only']),
    action(manual([], 'VSAM is not translated for pli')).
