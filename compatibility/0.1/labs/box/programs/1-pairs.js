// A number is boxed to go into a pair, and unboxed to be multiplied.
const p = pair(6, 7);
head(p) * tail(p);
