// A metacircular evaluator: Source, interpreted by Source. `parse` gives the syntax tree as tagged
// lists, and a table says what each tag means. A frame is a list of (name, value) pairs.
const part = (tree, n) => list_ref(tree, n);
const name_of = tree => part(tree, 1);
const is_tagged = (value, tag) => is_pair(value) && head(value) === tag;
const UNASSIGNED = list("unassigned");

function binding_of(name, frames) {
    for (let outer = frames; !is_null(outer); outer = tail(outer)) {
        for (let rest = head(outer); !is_null(rest); rest = tail(rest)) {
            if (head(head(rest)) === name) {
                return head(rest);
            }
        }
    }
    return error(name, "unbound name:");
}
function declared_in(tree) {
    const tag = head(tree);
    return tag === "sequence"
        ? accumulate((each, names) => append(declared_in(each), names), null, part(tree, 1))
        : is_null(member(tag, list("constant_declaration", "variable_declaration", "function_declaration")))
        ? null
        : list(name_of(part(tree, 1)));
}
function in_scope(body, frames) {
    return evaluate(body, pair(map(name => pair(name, UNASSIGNED), declared_in(body)), frames));
}
function store(target, value, frames) {
    set_tail(binding_of(name_of(target), frames), value);
    return value;
}
function bind(parameters, values) {
    return is_null(parameters) && is_null(values) ? null
         : is_null(parameters) || is_null(values) ? error("wrong number of arguments")
         : pair(pair(name_of(head(parameters)), head(values)), bind(tail(parameters), tail(values)));
}
function apply(f, values) {
    if (is_function(f)) {
        return apply_in_underlying_javascript(f, values);
    }
    const result = evaluate(part(f, 2), pair(bind(part(f, 1), values), part(f, 3)));
    return is_tagged(result, "returned") ? tail(result) : undefined;
}
function operate(tree, frames) {
    const operator = tail(binding_of(part(tree, 1), frames));
    return apply(operator, map(each => evaluate(each, frames), tail(tail(tree))));
}
function declare(tree, frames) {
    store(part(tree, 1), evaluate(part(tree, 2), frames), frames);
}
function choose(tree, frames) {
    return evaluate(part(tree, evaluate(part(tree, 1), frames) ? 2 : 3), frames);
}

const rules = list(
    pair("name", (tree, frames) => {
        const value = tail(binding_of(name_of(tree), frames));
        return value === UNASSIGNED ? error(name_of(tree), "read too early:") : value;
    }),
    pair("literal", (tree, frames) => part(tree, 1)),
    pair("binary_operator_combination", operate),
    pair("application", (tree, frames) =>
        apply(evaluate(part(tree, 1), frames), map(each => evaluate(each, frames), part(tree, 2)))),
    pair("conditional_expression", choose),
    pair("conditional_statement", choose),
    pair("unary_operator_combination", operate),
    pair("logical_composition", (tree, frames) => {
        const left = evaluate(part(tree, 2), frames);
        return left === (part(tree, 1) === "||") ? left : evaluate(part(tree, 3), frames);
    }),
    pair("return_statement", (tree, frames) => pair("returned", evaluate(part(tree, 1), frames))),
    pair("lambda_expression", (tree, frames) => list("function", part(tree, 1), part(tree, 2), frames)),
    pair("function_declaration", (tree, frames) =>
        declare(list("", part(tree, 1), pair("lambda_expression", tail(tail(tree)))), frames)),
    pair("constant_declaration", declare),
    pair("variable_declaration", declare),
    pair("assignment", (tree, frames) => store(part(tree, 1), evaluate(part(tree, 2), frames), frames)),
    pair("block", (tree, frames) => in_scope(part(tree, 1), frames)),
    pair("sequence", (tree, frames) => {
        let value = undefined;
        for (let rest = part(tree, 1); !is_null(rest) && !is_tagged(value, "returned"); rest = tail(rest)) {
            value = evaluate(head(rest), frames);
        }
        return value;
    }),
    pair("while_loop", (tree, frames) => {
        let value = undefined;
        while (!is_tagged(value, "returned") && evaluate(part(tree, 1), frames)) {
            value = evaluate(part(tree, 2), frames);
        }
        return value;
    }));

function evaluate(tree, frames) {
    return tail(binding_of(head(tree), list(rules)))(tree, frames);
}

const globals = list(
    pair("+", (a, b) => a + b), pair("-", (a, b) => a - b), pair("*", (a, b) => a * b),
    pair("<", (a, b) => a < b), pair("===", (a, b) => a === b),
    pair("-unary", a => -a), pair("!", a => !a),
    pair("pair", pair), pair("head", head), pair("tail", tail), pair("is_null", is_null),
    pair("list", list), pair("display", display));
const run = program => in_scope(parse(program), list(globals));

display(run("function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); } fib(12);"));
display(run(`
    function counter() { let count = 0; return () => { count = count + 1; return count; }; }
    const a = counter();
    const b = counter();
    list(a(), a(), b());`));
display(run(`
    function first_square_over(limit) {
        let n = 0;
        while (true) {
            if (limit < n * n && !(n === 8)) { return -n; }
            n = n + 1;
        }
    }
    display(first_square_over(50), 'found:');`));
// A function holds its environment, which holds the function.
in_scope(parse("const f = x => x; f;"), null);

// expect: 144
// expect: [1, [2, [1, null]]]
// expect: found: -9
// expect: -9
// expect: [ "function",
// expect: [ [["name", ["x", null]], null],
// expect: [ ["return_statement", [["name", ["x", null]], null]],
// expect: [[[["f", ...<circular>], null], null], null]]]]
