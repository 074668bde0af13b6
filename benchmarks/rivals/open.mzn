% A permutiple of L open digits, with no leading zero. The first solution is the least.
int: b;
int: n;
int: L;
set of int: DIGIT = 0..b - 1;
array[0..L - 1] of var DIGIT: p;
array[0..L - 1] of var DIGIT: q;
array[0..L] of var 0..n - 1: c;
array[1..b] of var 0..L: times;

% Gecode's own constraint: Debian's MiniZinc and Gecode disagree about the library's name for it.
predicate gecode_global_cardinality_closed(array[int] of var int: x, array[int] of int: cover, array[int] of var int: counts);

constraint gecode_global_cardinality_closed(array1d(p), [x | x in DIGIT], times);
constraint gecode_global_cardinality_closed(array1d(q), [x | x in DIGIT], times);
constraint c[0] = 0 /\ c[L] = 0 /\ q[L - 1] != 0;
constraint forall(j in 0..L - 1)(b * c[j + 1] - c[j] = n * q[j] - p[j]);

% Redundant, as in our model.
constraint (b - 1) * sum(c) = (n - 1) * sum(q);

solve :: int_search([p[L - 1 - j] | j in 0..L - 1], input_order, indomain_min) satisfy;

output [show(q)];
