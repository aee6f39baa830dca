// Each call of make_counter has its own count, which outlives the call.
function make_counter() {
    let count = 0;
    return () => count = count + 1;
}
const a = make_counter();
const b = make_counter();
list(a(), a(), b());
