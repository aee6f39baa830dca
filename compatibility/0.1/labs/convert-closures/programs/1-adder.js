// Two closures share their code, but not their values.
const adder = x => y => x + y;
const add_one = adder(1);
const add_ten = adder(10);
add_one(add_ten(100));
