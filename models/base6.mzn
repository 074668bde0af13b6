% Permutiples: product = multiplier * multiplicand, where the two have the same digits.
% Base 6, multiplier 2, digits 43512_6; leading zeros allowed.
% q is the multiplicand, p the product and c the carries; position 0 is the units digit.

include "all_different.mzn";
include "global_cardinality.mzn";
int: b = 6;
int: L = 5;
set of int: POSITION = 0..L - 1;
set of int: DIGIT = 0..b - 1;
int: n = 2;

array[POSITION] of var DIGIT: q;
array[POSITION] of var DIGIT: p;
array[0..L] of var 0..n - 1: c;
constraint c[0] = 0 /\ c[L] = 0;

% column: Each column is right: n*q[j] + c[j] = b*c[j+1] + p[j].
constraint forall(j in POSITION)(n * q[j] + c[j] = b * c[j + 1] + p[j]);

% permutation: No two positions have the same sigma[j].
array[POSITION] of var POSITION: sigma;
constraint all_different(sigma);

% rearrangement: Each digit of the multiplicand stands in the product: q[j] = p[sigma[j]].
constraint forall(j in POSITION)(q[j] = p[sigma[j]]);

% equal-digits-in-order: Equal digits keep their order, so that each permutiple has one sigma and is found once.
constraint forall(j, k in POSITION where j < k)(q[j] = q[k] -> sigma[j] < sigma[k]);

% given-digits: The multiplicand has each digit as often as it is given.
constraint global_cardinality(q, [1, 2, 3, 4, 5], [1, 1, 1, 1, 1]);

% digit-counts: Each digit occurs equally often in the multiplicand and the product.
constraint global_cardinality(p, [1, 2, 3, 4, 5], [1, 1, 1, 1, 1]);

% digit-sum: Adding up all the columns gives (b - 1) * (the sum of the carries) = (n - 1) * (the sum of the digits).
constraint (b - 1) * sum(c) = (n - 1) * sum(q);

solve :: int_search([p[L - 1 - j] | j in POSITION], input_order, indomain_min) satisfy;

function string: numeral(array[int] of int: x) = concat([["0", "1", "2", "3", "4", "5"][digit + 1] | digit in reverse(array1d(x))]) ++ "_6";
output [numeral(fix(p)) ++ " = " ++ "2" ++ " * " ++ numeral(fix(q)), "\n"];
