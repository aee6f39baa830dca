package dev.lamina.check.internal.scenarios;

import io.vavr.collection.List;

/** The ways in which a value gets from one variable, $1, to another, $2. A condition $3 holds. */
final class Routes {
  private static final List<String> PLAIN =
      List.of(
          "function f#(x) { return x; } const $2 = f#($1);",
          "const f# = (x, y) => y; const $2 = f#(0, $1);",
          "const $2 = (f => f($1))(x => x);",
          "const $2 = (x => () => x)($1)();",
          "const f# = x => x; const $2 = f# === f# ? f#($1) : 0;",
          "function f#(n, x, y) { return n === 0 ? x : f#(n - 1, y, x); } const $2 = f#(3, 0, $1);",
          "function f#(x) { if ($3) { if ($3) { return x; } else {} } else {} return 0; }"
              + " const $2 = f#($1);",
          "const f# = head(pair(() => c#, 0)); const c# = $1; const $2 = f#();",
          "const $2 = $3 ? $1 : 0;",
          "const $2 = !$3 || $1;",
          "const $2 = display($1);",
          "const $2 = head(pair($1, 0));",
          "const $2 = tail(pair(0, $1));",
          "const $2 = list_ref(list(0, $1), 1);",
          "const $2 = head(tail((f => f(0, $1))(list)));",
          "const $2 = head(map(x => x, pair($1, null)));",
          "const $2 = head(tail(append(pair(0, null), pair($1, null))));",
          "const $2 = head(reverse(list(0, $1)));",
          "const $2 = accumulate((x, y) => y, $1, pair(0, null));");

  private static final List<String> STATEFUL =
      List.of(
          "let $2 = 0; let t# = 0; if ($3) { t# = 1; $2 = $1; } display(t#);",
          "let $2 = 0; let t# = 0; for (let n = 0; n < 2; n = n + 1) { $2 = t#; t# = $1; }",
          "let c# = 0; const f# = x => { c# = x; }; f#($1); const $2 = c#;",
          "let c# = $1; const f# = () => { c# = 0; }; const $2 = c#; f#();",
          "let c# = 0; const $2 = (() => c# = $1)();",
          "const p# = pair(0, 0); set_head(p#, $1); const $2 = head(p#);",
          "const p# = pair(0, 0); set_tail(p#, $1); const $2 = tail(p#);",
          "const $2 = [0, 0, $1][2];",
          "const $2 = [$1][0];",
          "const a# = [0, 0, 0]; a#[4] = $1; const $2 = a#[4];",
          "const a# = []; const $2 = a#[0] = $1;",
          "const $2 = ((...xs) => xs[2])(0, 0, $1);",
          "const $2 = ((x, y, ...xs) => y)(0, $1, 0);",
          "const $2 = ((x, y, z) => z)(0, ...[0, $1]);",
          "const $2 = ((x, y, z) => x)($1, ...[0, 0]);",
          "const $2 = head(stream_tail(pair(0, () => pair($1, null))));");

  private Routes() {}

  /** Statements that declare {@code to} with the value of {@code from}, after so many routes. */
  static String between(Script script, String from, String to, int count) {
    if (count == 0) {
      return script.fill("const $2 = $1;", from, to);
    }
    String next = script.fresh("v");
    return script.fill(script.oneOf(PLAIN, STATEFUL), from, next, Script.YES)
        + between(script, next, to, count - 1);
  }
}
