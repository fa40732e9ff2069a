% This site's own Prolog. Its clauses are tried before reasmgen's.
%
% Declare here a macro whose source is missing: the LOG of a module that uses one
% proposes a declaration to fill in.
%
% To change what is printed, run "reasmgen rules --out DIR", copy the clause
% from there to here, and edit it. "--dump trace" shows which clause printed a line.
