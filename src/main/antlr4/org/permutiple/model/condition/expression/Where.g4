// The language of --where, from the loosest operator to the tightest. docs/where.md says what it means.
grammar Where;

whole       : implication EOF ;
implication : disjunction ('->' disjunction)* ;
disjunction : conjunction (('or' | '\\/') conjunction)* ;
conjunction : negation (('and' | '/\\') negation)* ;
negation    : nots+='not'* comparison ;
comparison  : sum (signs+=('=' | '==' | '!=' | '<' | '<=' | '>' | '>=') sum)* ;
sum         : product (signs+=('+' | '-') product)* ;
product     : signed (signs+=('*' | 'div' | 'mod') signed)* ;
signed      : minuses+='-'* atom ;

atom
  : NUMBER                                                        # number
  | NAME '(' range (',' range)* ')' '(' implication ')'           # fold   // forall(j in 0..L-1)(…)
  | NAME '(' implication (',' implication)* ')'                   # call   // count(q, 9)
  | NAME '[' implication ']'                                      # read   // q[0]
  | NAME                                                          # name   // L
  | '(' implication ')'                                           # bracket
  ;

range : NAME (',' NAME)* 'in' sum '..' sum ;

NUMBER : [0-9]+ ;
NAME   : [A-Za-z] [A-Za-z0-9_]* ;
SPACE  : [\p{White_Space}]+ -> skip ;
OTHER  : . ;
