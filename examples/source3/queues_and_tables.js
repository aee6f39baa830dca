// Mutable pairs: a queue as a ring, a table with any number of keys, and a search for a cycle.

// The ring starts and ends at a spare pair, whose head points at the last pair.
function queue() {
    const ring = pair(null, null);
    set_head(ring, ring);
    set_tail(ring, ring);
    return ring;
}
function enqueue(ring, item) {
    set_tail(head(ring), pair(item, ring));
    set_head(ring, tail(head(ring)));
}
function dequeue(ring) {
    const first = tail(ring);
    set_tail(ring, tail(first));
    if (head(ring) === first) {
        set_head(ring, ring);
    }
    return head(first);
}
const line = queue();
for_each(name => enqueue(line, name), list("a", "b", "c"));
enqueue(line, dequeue(line));
display(list(dequeue(line), dequeue(line)));
display(line);

// A table is a value, followed by a table for each key.
const table = () => list(undefined);
function within(node, keys) {
    for (let i = 0; i < array_length(keys); i = i + 1) {
        if (is_null(filter(entry => equal(head(entry), keys[i]), tail(node)))) {
            set_tail(node, pair(pair(keys[i], table()), tail(node)));
        }
        node = tail(head(filter(entry => equal(head(entry), keys[i]), tail(node))));
    }
    return node;
}
function memoize(f) {
    const known = table();
    return (...keys) => {
        const node = within(known, keys);
        if (is_undefined(head(node))) {
            set_head(node, f(...keys));
        }
        return head(node);
    };
}
const choose = memoize((n, k) => k === 0 || k === n ? 1 : choose(n - 1, k - 1) + choose(n - 1, k));
display(choose(20, 10));

function has_cycle(xs) {
    let slow = xs;
    for (let fast = xs; is_pair(fast) && is_pair(tail(fast)); fast = tail(tail(fast))) {
        slow = tail(slow);
        if (slow === tail(tail(fast))) {
            return true;
        }
    }
    return false;
}
const loop = list(1, 2, 3);
display(has_cycle(loop));
set_tail(tail(tail(loop)), tail(loop));
display(has_cycle(loop));
loop;

// expect: ["b", ["c", null]]
// expect: [["a", ...<circular>], ["a", ...<circular>]]
// expect: 184756
// expect: false
// expect: true
// expect: [1, [2, [3, ...<circular>]]]
