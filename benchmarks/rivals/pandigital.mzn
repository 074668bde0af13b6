% A pandigital permutiple: Theorem 1, each digit once on both sides, and the sum of those equations.
int: b;
int: n;
set of int: DIGIT = 0..b - 1;
array[DIGIT] of var DIGIT: p;
array[DIGIT] of var DIGIT: q;
array[0..b] of var 0..n - 1: c;

% Gecode's own constraint: Debian's MiniZinc and Gecode disagree about the library's name for it.
predicate all_different_int(array[int] of var int: x);

constraint all_different_int(p) /\ all_different_int(q);
constraint c[0] = 0 /\ c[b] = 0;
constraint forall(j in DIGIT)(b * c[j + 1] - c[j] = n * q[j] - p[j]);

% Redundant, as in the positions model.
constraint (b - 1) * sum(c) = (n - 1) * sum(DIGIT);

solve :: int_search([p[b - 1 - j] | j in DIGIT], input_order, indomain_min) satisfy;

output [show(q)];
