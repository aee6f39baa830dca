// A stream that is defined in terms of itself does its work again and again, unless each tail
// remembers what it gave.
function once(compute) {
    let result = undefined;
    return () => {
        if (!is_null(compute)) {
            result = compute();
            compute = null;
        }
        return result;
    };
}

let additions = 0;
function fibonacci(delay) {
    function add(s, t) {
        additions = additions + 1;
        return pair(head(s) + head(t), delay(() => add(stream_tail(s), stream_tail(t))));
    }
    const all = pair(0, delay(() => pair(1, delay(() => add(all, stream_tail(all))))));
    additions = 0;
    return stream_ref(all, 15);
}
display(list(fibonacci(f => f), additions), "forgetful:");
display(list(fibonacci(once), additions), "memoized:");

function merge(s, t) {
    const least = math_min(head(s), head(t));
    const past = u => head(u) === least ? stream_tail(u) : u;
    return pair(least, once(() => merge(past(s), past(t))));
}
const times = n => stream_map(x => n * x, smooth);
const smooth = pair(1, once(() => merge(times(2), merge(times(3), times(5)))));
display_list(eval_stream(smooth, 14));

const is_prime = n =>
    is_null(stream_filter(d => n % d === 0, enum_stream(2, math_sqrt(n))));
stream_filter(is_prime, integers_from(90));

// expect: forgetful: [610, [2567, null]]
// expect: memoized: [610, [14, null]]
// expect: list(1, 2, 3, 4, 5, 6, 8, 9, 10, 12, 15, 16, 18, 20)
// expect: [97, () => stream_filter(p, stream_tail(s))]
