% Predicates without a body reach the FlatZinc as they are, and so label its variables.
predicate inquest_instance(int: rule, array[int] of string: loop, array[int] of string: data,
                           var bool: guard);
predicate inquest_indices(int: declaration, int: dimension, array[int] of string: names);
predicate inquest_names(int: declaration, array[int] of int: codes, array[int] of string: names);
predicate inquest_numbers(int: declaration, string: part, array[int] of var int: cells);
predicate inquest_truths(int: declaration, string: part, array[int] of var bool: cells);

predicate inquest_cells(int: k, array[int] of var int: x) = inquest_numbers(k, "", x);
predicate inquest_cells(int: k, array[int] of var bool: x) = inquest_truths(k, "", x);
predicate inquest_cells(int: k, array[int] of var opt int: x) =
  inquest_truths(k, "occurs", [occurs(x[i]) | i in index_set(x)]) /\
  inquest_numbers(k, "deopt", [deopt(x[i]) | i in index_set(x)]);
predicate inquest_cells(int: k, array[int] of var opt bool: x) =
  inquest_truths(k, "occurs", [occurs(x[i]) | i in index_set(x)]) /\
  inquest_truths(k, "deopt", [deopt(x[i]) | i in index_set(x)]);
predicate inquest_cells(int: k, array[int] of var float: x) = true;
predicate inquest_cells(int: k, array[int] of var opt float: x) = true;
predicate inquest_cells(int: k, array[int] of var set of int: x) = true;

% The values of a domain that may be an enum's.
function set of $$E: inquest_few(set of $$E: values) =
  if card(values) > 0 /\ max(values) <= 10000 /\ min(values) > 0 then values else {} endif;
function set of int: inquest_few(set of float: values) = {};

solve satisfy;
