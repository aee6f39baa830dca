// Constraints work in any direction: tell the network some quantities, and it finds the others.
// A quantity is an array of its value, who said so, and the rules that watch it.
const VALUE = 0;
const SOURCE = 1;
const RULES = 2;
const quantity = () => [undefined, null, null];
const is_known = q => !is_null(q[SOURCE]);

function tell(q, value, source) {
    if (!is_known(q)) {
        q[VALUE] = value;
        q[SOURCE] = source;
        for_each(rule => rule(true), remove(source, q[RULES]));
    } else if (q[VALUE] !== value) {
        display(list(q[VALUE], value), "contradiction:");
    }
}
function retract(q, source) {
    if (q[SOURCE] === source) {
        q[SOURCE] = null;
        q[VALUE] = undefined;
        for_each(rule => rule(false), remove(source, q[RULES]));
    }
}
function relation(forward, backward) {
    return (a, b) => {
        const c = quantity();
        function rule(has_news) {
            if (!has_news) {
                for_each(q => retract(q, rule), list(a, b, c));
            }
            if (is_known(a) && is_known(b)) {
                tell(c, forward(a[VALUE], b[VALUE]), rule);
            } else if (is_known(c) && is_known(a) !== is_known(b)) {
                tell(is_known(a) ? b : a, backward(c[VALUE], (is_known(a) ? a : b)[VALUE]), rule);
            }
        }
        for_each(q => q[RULES] = pair(rule, q[RULES]), list(a, b, c));
        return c;
    };
}
const plus = relation((a, b) => a + b, (c, a) => c - a);
const times = relation((a, b) => a * b, (c, a) => c / a);

const price = quantity();
const count = quantity();
const postage = quantity();
const total = plus(times(price, count), postage);
const show = () => display_list(map(q => q[VALUE], list(price, count, postage, total)));

tell(price, 12, "shop");
tell(postage, 5, "shop");
tell(count, 3, "buyer");
show();
tell(total, 65, "buyer");
retract(count, "buyer");
show();
tell(total, 65, "buyer");
show();

// expect: list(12, 3, 5, 41)
// expect: contradiction: [41, [65, null]]
// expect: list(12, undefined, 5, undefined)
// expect: list(12, 5, 5, 65)
// expect: [12, [5, [5, [65, null]]]]
