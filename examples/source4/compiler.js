// A compiler from Source to the code of a stack machine, and that machine. Names become lexical
// addresses, and a call in tail position becomes a jump.
const at = list_ref;
const code = [];
function emit(...instruction) {
    code[array_length(code)] = instruction;
    return instruction;
}

function address(name, scopes, depth) {
    const rest = member(name, head(scopes));
    return is_null(rest)
        ? address(name, tail(scopes), depth + 1)
        : [depth, length(head(scopes)) - length(rest)];
}
function compile(tree, scopes, is_tail) {
    const tag = head(tree);
    const operands = trees => for_each(each => compile(each, scopes, false), trees);
    if (tag === "conditional_expression") {
        operands(list(at(tree, 1)));
        const to_else = emit("unless", undefined);
        compile(at(tree, 2), scopes, is_tail);
        const to_end = is_tail ? [] : emit("jump", undefined);
        to_else[1] = array_length(code);
        compile(at(tree, 3), scopes, is_tail);
        to_end[1] = array_length(code);
        return undefined;
    } else if (tag === "application") {
        operands(pair(at(tree, 1), at(tree, 2)));
        return emit(is_tail ? "tail call" : "call", length(at(tree, 2)));
    } else if (tag === "lambda_expression") {
        const closure = emit("closure", undefined);
        compile(at(at(tree, 2), 1), pair(map(name => at(name, 1), at(tree, 1)), scopes), true);
        closure[1] = array_length(code);
    } else if (tag === "binary_operator_combination") {
        operands(tail(tail(tree)));
        emit(at(tree, 1));
    } else if (tag === "name") {
        emit("load", ...address(at(tree, 1), scopes, 0));
    } else {
        emit("push", at(tree, 1));
    }
    return is_tail && emit("return");
}

function run() {
    let stack = null;
    let callers = null;
    let frames = null;
    let deepest = 0;
    let next = 0;
    function pop() {
        const top = head(stack);
        stack = tail(stack);
        return top;
    }
    const push = value => stack = pair(value, stack);
    while (next < array_length(code)) {
        const kind = code[next][0];
        const operand = code[next][1];
        next = next + 1;
        if (kind === "push" || kind === "load") {
            push(kind === "push" ? operand : at(frames, operand)[code[next - 1][2]]);
        } else if (kind === "jump" || kind === "unless") {
            next = kind === "unless" && pop() ? next : operand;
        } else if (kind === "closure") {
            push(pair(next, frames));
            next = operand;
        } else if (kind === "return") {
            next = head(head(callers));
            frames = tail(head(callers));
            callers = tail(callers);
        } else if (kind === "call" || kind === "tail call") {
            const frame = [];
            for (let i = operand - 1; i >= 0; i = i - 1) {
                frame[i] = pop();
            }
            callers = kind === "call" ? pair(pair(next, frames), callers) : callers;
            deepest = math_max(deepest, length(callers));
            next = head(head(stack));
            frames = pair(frame, tail(pop()));
        } else {
            const b = pop();
            const a = pop();
            push(kind === "+" ? a + b : kind === "-" ? a - b : a === b);
        }
    }
    return list(pop(), deepest);
}

const program = "(f => f(f, 100, 0))((f, n, sum) => n === 0 ? sum : f(f, n - 1, sum + n));";
display(length(tokenize(program)), "tokens:");
compile(parse(program), null, false);
display(array_length(code), "instructions:");
display([code[0], code[1], code[5]]);
display_list(run(), "value and deepest stack:");

// expect: tokens: 41
// expect: instructions: 23
// expect: [["closure", 6], ["load", 0, 0], ["tail call", 3]]
// expect: value and deepest stack: list(5050, 1)
// expect: [5050, [1, null]]
