// Data abstraction: small pairs that are made by one function and taken apart by the next.
const make_vector = (x, y) => pair(x, y);
const x_of = v => head(v);
const y_of = v => tail(v);
const add = (a, b) => make_vector(x_of(a) + x_of(b), y_of(a) + y_of(b));
const scale = (k, v) => make_vector(k * x_of(v), k * y_of(v));
function orbit(steps, place, speed) {
    const faster = add(speed, scale(-0.001, place));
    return steps === 0 ? x_of(place) : orbit(steps - 1, add(place, scale(0.001, faster)), faster);
}
math_floor(1e6 * orbit(30000000, make_vector(1, 0), make_vector(0, 1)));
