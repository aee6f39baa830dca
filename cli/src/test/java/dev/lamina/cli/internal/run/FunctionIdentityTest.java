package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each evaluation of a lambda or a declaration makes one new function, at every level. */
class FunctionIdentityTest {
  private static final String LIBRARIES =
      """
      --- a.source
      __attributes = "direct;constraint=x:number";
      export function kind(x) { return "number"; }
      export function local() {
        __attributes = "direct;constraint=x:number";
        function inner(x) { return x; }
        return pair(inner, () => inner);
      }
      export const made = (() => x => x)();
      --- b.source
      import { made } from "a";
      __attributes = "direct;constraint=x:string";
      export function kind(x) { return "string"; }
      export function seen() { return list(kind, head, made); }
      --- main.js
      import { kind, local, made } from "a";
      import { kind, kind as strings, seen } from "b";
      """;

  /** Each line shows that some functions are the same and that others are not. */
  private static final String PROGRAM =
      """
      function show(same, different) { display(same && !different); }
      function adder(n) { return x => x + n; }
      const a = adder(1);
      const b = adder(2);
      show(equal(adder, adder) && head(remove(b, list(a, b)))(10) === 11, equal(a, b));
      show(equal(a, a), equal(adder(1), adder(1)));
      const empty = () => () => 0;
      const e = empty();
      show(equal(e, head(list(e))), equal(e, empty()));
      function twice() { const f = x => x; return pair(f, f); }
      const t = twice();
      show(equal(head(t), tail(t)), equal(t, twice()));
      function selfish() { function me() { return me; } return me; }
      const s = selfish();
      show(equal(s, s()()), equal(s, selfish()));
      function couple() { function f() { return g; } function g() { return f; } return f; }
      const c = couple();
      show(equal(c, c()()) && equal(c(), c()), equal(c(), couple()()));
      const many = build_list(i => () => 1, 5);
      show(length(member(list_ref(many, 3), many)) === 2, length(remove_all(head(many), many)) !== 4);
      const through = f => accumulate((g, h) => g, null, map(x => x, reverse(list(f))));
      const apply = (f, x, y) => f(x, y);
      show(apply(equal, through(e), e), apply(equal, through(empty()), through(empty())));
      show(equal(list(head, list, display, math_max), list(head, list, display, math_max)), equal(head, tail));
      show(equal(seen(), list(strings, head, made)) && equal(kind, kind), equal(kind, strings));
      const l = local();
      show(equal(head(l), tail(l)()), equal(head(l), head(local())));
      show(arity(s) === 0 && stringify(a) === "x => x + n" && kind(1) === "number", false);
      function early() { const p = equal(f, f); function f() { return 1; } return p; }
      equal(early, early) && early();
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-O0",
        "-O1",
        "-O2",
        "-O3",
        "--stress-gc",
        "--passes=../compatibility/0.1/pipelines/Surface-O2.txt"
      })
  void isJavaScripts(String option) {
    Cli result = Cli.run("run", option, Cli.write(folder, LIBRARIES + PROGRAM));
    assertThat(result.lines()).as(result.err()).isEqualTo(List.fill(12, "true"));
    assertThat(result.err()).contains("cannot read 'f' before its declaration");
  }

  @Test
  void everyPassKeepsIt() {
    Cli result = Cli.run("check", "-O3", Cli.write(folder, LIBRARIES + PROGRAM));
    assertThat(result.status()).as(result.out() + result.err()).isZero();
  }

  @Test
  void onlyWhatMayMeetItselfIsStamped() {
    String data =
        """
        const from = n => pair(n, () => from(n + 1));
        const adders = map(n => x => x + n, list(1, 2));
        const numbers = map(f => f(head(tail(from(1))())), adders);
        equal(numbers, list(3, 4)) && is_null(member(0, adders)) && equal(from, from);
        """;
    assertThat(afterStamping(data)).contains("adders").doesNotContain("stamp");
    assertThat(afterStamping(data + "equal(adders, adders);")).containsOnlyOnce("stamp");
  }

  private String afterStamping(String program) {
    return Cli.run("dump", "--after", "stamp-overloads", Cli.write(folder, program)).out();
  }
}
