// A simulator of digital circuits. A wire is an object that tells its listeners of each change, and
// a gate answers by putting an event on the agenda, which is a list in order of time.
let now = 0;
const agenda = list("events");

function after(delay, action) {
    let before = agenda;
    while (!is_null(tail(before)) && head(head(tail(before))) <= now + delay) {
        before = tail(before);
    }
    set_tail(before, pair(pair(now + delay, action), tail(before)));
}
function settle() {
    while (!is_null(tail(agenda))) {
        const event = head(tail(agenda));
        set_tail(agenda, tail(tail(agenda)));
        now = head(event);
        tail(event)();
    }
}

function wire() {
    let level = false;
    let listeners = null;
    function drive(next) {
        if (next !== level) {
            level = next;
            for_each(listener => listener(), listeners);
        }
    }
    function listen(listener) {
        listeners = pair(listener, listeners);
        listener();
    }
    return message => message === "level" ? level
                    : message === "drive" ? drive
                    : message === "listen" ? listen
                    : error(message, "a wire does not know");
}
function gate(delay, logic) {
    return (a, b) => {
        const out = wire();
        function update() {
            const level = logic(a("level"), b("level"));
            after(delay, () => out("drive")(level));
        }
        a("listen")(update);
        b("listen")(update);
        return out;
    };
}
const and = gate(2, (a, b) => a && b);
const or = gate(3, (a, b) => a || b);
const xor = gate(4, (a, b) => a !== b);

// Adds two arrays of wires, lowest bit first.
function adder(xs, ys) {
    const sum = [];
    let carry = wire();
    for (let i = 0; i < array_length(xs); i = i + 1) {
        const half = xor(xs[i], ys[i]);
        sum[i] = xor(half, carry);
        carry = or(and(xs[i], ys[i]), and(half, carry));
    }
    sum[array_length(xs)] = carry;
    return sum;
}
function put(bus, number) {
    for (let i = 0; i < array_length(bus); i = i + 1) {
        bus[i]("drive")(number % 2 === 1);
        number = math_floor(number / 2);
    }
}
function read(bus) {
    let number = 0;
    for (let i = array_length(bus) - 1; i >= 0; i = i - 1) {
        number = 2 * number + (bus[i]("level") ? 1 : 0);
    }
    return number;
}

const xs = [wire(), wire(), wire(), wire()];
const ys = [wire(), wire(), wire(), wire()];
const sum = adder(xs, ys);
sum[4]("listen")(() => display(sum[4]("level"), "carry at " + stringify(now) + ":"));
put(xs, 15);
put(ys, 1);
settle();
display(read(sum));
put(xs, 6);
put(ys, 7);
settle();
read(sum);

// expect: carry at 0: false
// expect: carry at 20: true
// expect: 16
// expect: carry at 29: false
// expect: 13
