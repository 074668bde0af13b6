% Permutiples: product = n * multiplicand, where the two have the same digits.
% Base 6, multiplier 2, digits 43512; leading zeros allowed.
% q is the multiplicand, p the product and c the carries; position 0 is the units digit.

int: b = 6;
int: L = 5;
set of int: POSITION = 0..L - 1;
set of int: DIGIT = 0..b - 1;
set of int: MULTIPLIERS = {2};

array[POSITION] of var DIGIT: q;

% x is a rearrangement of the multiplicand.
predicate rearranges(array[int] of var int: x) =
  forall(v in DIGIT)(sum(j in POSITION)(x[j] = v) = sum(j in POSITION)(q[j] = v));

var MULTIPLIERS: n;
array[POSITION] of var DIGIT: p;
array[0..L] of var 0..max(MULTIPLIERS) - 1: c;

% Theorem 1 at every position. Nothing is carried in or out.
constraint forall(j in POSITION)(b * c[j + 1] - c[j] = n * q[j] - p[j]);
constraint c[0] = 0 /\ c[L] = 0;
constraint rearranges(p);

array[POSITION] of int: d = array1d(POSITION, [2, 1, 5, 3, 4]);

% The multiplicand has the digits d.
constraint forall(v in {d[j] | j in POSITION})(
  sum(j in POSITION)(q[j] = v) = sum(j in POSITION)(d[j] = v));

solve :: int_search([q[L - 1 - j] | j in POSITION], input_order, indomain_min) satisfy;

output ["multiplier = ", show(n), "; multiplicand = ", show([q[L - 1 - j] | j in POSITION]), "\n"];
