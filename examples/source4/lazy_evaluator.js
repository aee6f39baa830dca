// An evaluator in which an argument is computed only if it is needed, and then only once. It first
// analyzes the tree into functions of an environment, which is itself a function from names.
let forced = 0;

function delay(code, env) {
    let value = undefined;
    return () => {
        if (!is_null(code)) {
            forced = forced + 1;
            value = code(env);
            code = null;
        }
        return value;
    };
}
function extend(names, thunks, env) {
    return is_null(names)
        ? env
        : extend(tail(names), tail(thunks), name => name === head(names) ? head(thunks) : env(name));
}
const second = tree => head(tail(tree));

function analyze(tree) {
    const tag = head(tree);
    const parts = tail(tree);
    if (tag === "literal") {
        return env => head(parts);
    } else if (tag === "name") {
        return env => env(head(parts))();
    } else if (tag === "return_statement") {
        return analyze(head(parts));
    } else if (tag === "binary_operator_combination") {
        return analyze(list("application", list("name", head(parts)), tail(parts)));
    } else if (tag === "conditional_expression") {
        const codes = map(analyze, parts);
        return env => list_ref(codes, head(codes)(env) ? 1 : 2)(env);
    } else if (tag === "lambda_expression") {
        const body = analyze(second(parts));
        return env => thunks => body(extend(map(second, head(parts)), thunks, env));
    } else if (tag === "application") {
        const callee = analyze(head(parts));
        const operands = map(analyze, second(parts));
        return env => callee(env)(map(code => delay(code, env), operands));
    } else if (tag === "sequence") {
        // Constants, which may mention one another, and then an expression.
        const statements = reverse(head(parts));
        const names = map(each => second(second(each)), tail(statements));
        const codes = map(each => analyze(list_ref(each, 2)), tail(statements));
        const result = analyze(head(statements));
        return outer => {
            const env = extend(names, map(code => delay(code, name => env(name)), codes), outer);
            return result(env);
        };
    }
    return error(tag, "cannot evaluate");
}

const strict = f => () => thunks => apply_in_underlying_javascript(f, map(thunk => thunk(), thunks));
const globals = extend(
    list("+", "-", "===", "error"),
    map(strict, list((a, b) => a + b, (a, b) => a - b, (a, b) => a === b, error)),
    name => error(name, "unbound name:"));
const run = program => analyze(parse(program))(globals);

display(run("((used, unused) => used)(1, error('never computed'));"));
display(run(`
    const cons = (x, rest) => pick => pick(x, rest);
    const first = xs => xs((x, rest) => x);
    const others = xs => xs((x, rest) => rest);
    const add = (xs, ys) => cons(first(xs) + first(ys), add(others(xs), others(ys)));
    const nth = (xs, n) => n === 0 ? first(xs) : nth(others(xs), n - 1);
    const powers = cons(1, add(powers, powers));
    nth(powers, 40);`));
forced;

// expect: 1
// expect: 1099511627776
// expect: 1089
