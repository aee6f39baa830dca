// An evaluator with choice: amb(a, b) is a, or else b if what follows fails. Each expression is given
// what to do with its value, and that in turn is given what to do in order to try again.
const at = list_ref;

function evaluate_all(trees, env, succeed, fail) {
    return is_null(trees)
        ? succeed(null, fail)
        : evaluate(head(trees), env, (first, retry) =>
              evaluate_all(tail(trees), env, (rest, again) => succeed(pair(first, rest), again), retry),
              fail);
}
function choose(trees, env, succeed, fail) {
    return is_null(trees)
        ? fail()
        : evaluate(head(trees), env, succeed, () => choose(tail(trees), env, succeed, fail));
}
const binding = (name, env) => head(head(env)) === name ? head(env) : binding(name, tail(env));
const bind = (names, values, env) => is_null(names)
    ? env
    : bind(tail(names), tail(values), pair(pair(at(head(names), 1), head(values)), env));

function evaluate(tree, env, succeed, fail) {
    const tag = head(tree);
    if (tag === "literal" || tag === "name") {
        return succeed(tag === "name" ? tail(binding(at(tree, 1), env)) : at(tree, 1), fail);
    } else if (tag === "lambda_expression") {
        const body = at(at(tree, 2), 1);
        return succeed((values, then, retry) => evaluate(body, bind(at(tree, 1), values, env), then, retry), fail);
    } else if (tag === "conditional_expression") {
        return evaluate(at(tree, 1), env, (holds, retry) => evaluate(at(tree, holds ? 2 : 3), env, succeed, retry), fail);
    } else if (tag === "assignment") {
        // Backtracking undoes it.
        return evaluate(at(tree, 2), env, (value, retry) => {
            const cell = binding(at(at(tree, 1), 1), env);
            const old = tail(cell);
            set_tail(cell, value);
            return succeed(value, () => {
                set_tail(cell, old);
                return retry();
            });
        }, fail);
    } else if (tag === "binary_operator_combination") {
        return evaluate(list("application", list("name", at(tree, 1)), tail(tail(tree))), env, succeed, fail);
    } else if (tag === "application" && equal(at(tree, 1), list("name", "amb"))) {
        return choose(at(tree, 2), env, succeed, fail);
    } else if (tag === "application") {
        return evaluate_all(pair(at(tree, 1), at(tree, 2)), env, (all, retry) => head(all)(tail(all), succeed, retry), fail);
    }
    return error(tag, "cannot evaluate");
}

const primitive = (name, f) =>
    pair(name, (values, succeed, fail) => succeed(apply_in_underlying_javascript(f, values), fail));
const globals = list(
    primitive("+", (a, b) => a + b), primitive("*", (a, b) => a * b), primitive("list", list),
    primitive("===", (a, b) => a === b), primitive(">", (a, b) => a > b));

// All the values of a program, as a stream.
const values = program => evaluate(parse(program), globals, pair, () => null);

display_list(stream_to_list(values("(n => list(n = n + amb(1, 2), n * amb(10, 100)))(0);")));
const triples = values(`
    (range => (a => (b => (c => a * a + b * b === c * c ? list(a, b, c) : amb())
        (range(range, b, 15)))(range(range, a, 15)))(range(range, 1, 15)))
    ((self, low, high) => low > high ? amb() : amb(low, self(self, low + 1, high)));`);
stream_for_each(display_list, triples);

// expect: list(list(1, 10), list(1, 100), list(2, 20), list(2, 200))
// expect: list(3, 4, 5)
// expect: list(5, 12, 13)
// expect: list(6, 8, 10)
// expect: list(9, 12, 15)
// expect: true
