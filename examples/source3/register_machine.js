// A simulator of register machines. The assembler turns each instruction into a function, once;
// running the machine then only calls those.
function machine(operations, code) {
    const steps = [];
    const stack = [];
    let places = null;
    let depth = 0;
    let deepest = 0;
    let counter = 0;

    // Registers and labels are both found by name.
    function place(name) {
        const found = filter(each => head(each) === name, places);
        places = is_null(found) ? pair(pair(name, undefined), places) : places;
        return head(is_null(found) ? places : found);
    }
    function operand(e) {
        if (is_number(e)) {
            return () => e;
        } else if (is_string(e)) {
            const register = place(e);
            return () => tail(register);
        }
        const operation = tail(head(filter(each => head(each) === head(e), operations)));
        const left = operand(list_ref(e, 1));
        const right = operand(list_ref(e, 2));
        return () => operation(left(), right());
    }
    function assemble(kind, first, second) {
        const value = operand(kind === "assign" ? second : first);
        const target = kind === "assign" || kind === "restore" ? place(first) : null;
        const label = kind === "branch" ? operand(second) : value;
        return kind === "assign" ? () => set_tail(target, value())
             : kind === "goto" ? () => counter = label()
             : kind === "branch" ? () => counter = value() ? label() : counter
             : kind === "restore" ? () => set_tail(target, stack[depth = depth - 1])
             : kind === "save" ? () => {
                   stack[depth] = value();
                   deepest = math_max(deepest, depth = depth + 1);
               }
             : error(kind, "no such instruction:");
    }
    for_each(line => is_string(line)
                 ? set_tail(place(line), array_length(steps))
                 : steps[array_length(steps)] = assemble(line[0], line[1], line[2]),
             code);

    return (input, value, output) => {
        let executed = 0;
        set_tail(place(input), value);
        for (counter = 0; counter < array_length(steps); executed = executed + 1) {
            counter = counter + 1;
            steps[counter - 1]();
        }
        return [tail(place(output)), executed, deepest];
    };
}

// Counts the moves of the Towers of Hanoi by making them.
const hanoi = machine(
    list(pair("+", (a, b) => a + b), pair("=", (a, b) => a === b)),
    list(["assign", "moves", 0],
         ["assign", "back", "done"],
         "tower",
         ["branch", list("=", "disks", 0), "back"],
         ["save", "back"],
         ["assign", "disks", list("+", "disks", -1)],
         ["save", "disks"],
         ["assign", "back", "move"],
         ["goto", "tower"],
         "move",
         ["assign", "moves", list("+", "moves", 1)],
         ["restore", "disks"],
         ["restore", "back"],
         ["goto", "tower"],
         "done"));
display(hanoi("disks", 3, "moves"), "moves, instructions, stack:");
hanoi("disks", 8, "moves");

// expect: moves, instructions, stack: [7, 80, 6]
// expect: [255, 2808, 16]
