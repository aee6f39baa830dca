// What a closure holds, takes and gives is boxed.
const below = limit => x => x * 2 < limit;
below(5 * 2)(4) ? 1 : 0;
