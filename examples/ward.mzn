% Who works which shift on a ward. The data is in ward.dzn.
enum Nurse;
enum Shift = {off, early, late, night};
int: days;
set of int: Day = 1..days;
array[Shift] of int: need;
int: most_shifts;
array[Nurse] of set of Day: leave;

array[Nurse, Day] of var Shift: s;

constraint :: "cover"
  forall(d in Day, k in early..night)(sum(n in Nurse)(s[n,d] = k) >= need[k]);
constraint :: "load"
  forall(n in Nurse)(sum(d in Day)(s[n,d] != off) <= most_shifts);
constraint :: "rest"
  forall(n in Nurse, d in 1..days-1)(s[n,d] = late -> s[n,d+1] != early);
constraint :: "sleep"
  forall(n in Nurse, d in 1..days-1)(s[n,d] = night -> s[n,d+1] in {night, off});
constraint :: "leave"
  forall(n in Nurse, d in leave[n])(s[n,d] = off);

% Cleo has choir practice on the evening of day 2.
constraint :: "choir" s[cleo,2] = late;
constraint :: "delivery" s[cleo,3] = early;

solve satisfy;
