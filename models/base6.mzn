% Permutiples: product = multiplier * multiplicand, where the two have the same digits.
% Base 6, multiplier 2, digits 43512_6; leading zeros allowed.
% q is the multiplicand, p the product and c the carries; position 0 is the units digit.

int: b = 6;
int: L = 5;
set of int: POSITION = 0..L - 1;
set of int: DIGIT = 0..b - 1;
set of int: MULTIPLIERS = 1..1;
array[MULTIPLIERS] of int: numerator = [2];
array[MULTIPLIERS] of int: denominator = [1];

array[POSITION] of var DIGIT: q;

% What a true equation must meet: the same digits, and what is asked of it. n is its multiplier.
predicate works(array[int] of var int: p, array[int] of var int: q, array[int] of var int: c, var int: n) =
  forall(x in DIGIT)(sum(j in POSITION)(p[j] = x) = sum(j in POSITION)(q[j] = x));

var MULTIPLIERS: m;
var int: a = numerator[m];
var int: d = denominator[m];
array[POSITION] of var DIGIT: p;
array[0..L] of var 1 - max(denominator)..max(numerator) - 1: c;

% Theorem 1 at every position, for the multiplier a/d. Nothing is carried in or out.
constraint forall(j in POSITION)(b * c[j + 1] - c[j] = a * q[j] - d * p[j]);
constraint c[0] = 0 /\ c[L] = 0;
constraint works(p, q, c, a);

% The digits are those given.
array[0..4] of int: given = array1d(0..4, [2, 1, 5, 3, 4]);
constraint forall(x in {given[j] | j in POSITION})(
  sum(j in POSITION)(q[j] = x) = sum(j in POSITION)(given[j] = x));

solve :: int_search([q[L - 1 - j] | j in POSITION], input_order, indomain_min) satisfy;

array[MULTIPLIERS] of string: written = ["2"];
output ["multiplier = ", written[fix(m)], "; multiplicand = ", show([q[L - 1 - j] | j in POSITION]), "\n"];
