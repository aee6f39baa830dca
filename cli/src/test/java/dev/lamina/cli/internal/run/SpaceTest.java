package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No level keeps what a program has dropped, or refuses a program for its number of variables. */
class SpaceTest {
  /** A heap of 8 MB keeps about 3 MB alive, and each {@code big} list takes 1.3 MB. */
  private static final String PRELUDE =
      """
      const z = math_floor(math_random());
      function big(n) { return enum_list(n, n + 79999); }
      function dbl(s, n) { return n === 0 ? s : dbl(s + s, n - 1); }
      """;

  private static final String LONG_TEXT =
      "const text = dbl('abcdefghijklmnopqrstuvwxyz012345', 12);";

  @TempDir Path folder;

  private static String times(int count, String pattern) {
    return joined(count, pattern, "\n");
  }

  private static String joined(int count, String pattern, String separator) {
    return List.range(0, count).map(i -> pattern.replace("#", i.toString())).mkString(separator);
  }

  private void expect(String level, List<Tuple2<String, String>> cases) {
    List<Path> files =
        cases.zipWithIndex(
            (each, i) -> Cli.write(folder, "--- p" + i + ".js\n" + PRELUDE + each._1()));
    assertThat(
            Cli.run("run", "--json", level, "--max-heap", 8, files)
                .json()
                .map(line -> line.at("/errors/0/message").asText() + line.path("value").asText()))
        .containsExactlyElementsOf(cases.map(Tuple2::_2));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O1", "-O2", "-O3"})
  void theTopLevelDropsWhatItIsDoneWith(String level) {
    String above = "function above(xs) { return length(filter(x => x < head(xs), xs)); }";
    String summary = "function summary(xs) { return pair(head(xs), length(xs)); }";
    expect(
        level,
        List.of(
                summary + times(20, "const r# = summary(big(#)); display(tail(r#));"),
                summary
                    + times(60, "const r# = summary(big(#));")
                    + "const all = () => list("
                    + joined(60, "r#", ",")
                    + "); display(all());",
                times(6, "{ const xs = big(#); display(length(filter(x => x < head(xs), xs))); }"),
                times(
                    6,
                    "{ const a# = big(#); function f#(n) { return n === 0 ? length(a#) : f#(n - 1); } display(f#(2)); }"),
                above + times(6, "const xs# = big(#); display(above(xs#));"),
                times(120, "const xs# = big(#); display(head(xs#));"),
                "function tag(xs) { const n = length(xs); return () => n; }"
                    + times(6, "const f# = tag(big(#));")
                    + "function all() { return "
                    + joined(6, "f#()", "+")
                    + "; } display(all());",
                "function first(xs) { return i => head(xs) + i; }"
                    + times(6, "const f# = first(big(#)); display(map(f#, list(z, 2)));"),
                times(120, "const n# = display(z);")
                    + "const xs = append(big(0), big(1)); display(head(xs));"
                    + "length(xs) + length(big(2)) + length(enum_list(1, 160000));")
            .map(program -> Tuple.of(program + "0;", "0")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O1", "-O2", "-O3"})
  void loopsThatMakeOnlyStringsRunInBoundedMemory(String level) {
    String walk =
        "function count(xs, k) { return is_null(xs) ? k : count(tail(xs), %s ? k + 1 : k); }";
    String ropes = "count(build_list(i => text + stringify(i), 100), 0);";
    expect(
        level,
        List.of(
                Tuple.of(walk.formatted("head(xs) < 'b'") + ropes, "100"),
                Tuple.of(walk.formatted("char_at(head(xs), 1) === 'b'") + ropes, "100"),
                Tuple.of(
                    "const last = text + '42';" + walk.formatted("head(xs) === last") + ropes, "1"),
                Tuple.of(
                    "const last = text + '42';" + walk.formatted("head(xs) > last") + ropes, "62"),
                Tuple.of(
                    "length(member(text + '90', build_list(i => text + stringify(i), 100)));",
                    "10"),
                Tuple.of(times(40, "display(char_at(text + '#', 0));") + "0;", "0"),
                Tuple.of(
                    "const f = n => n === 0 || is_string(stringify(text)) && f(n - 1); f(40);",
                    "true"))
            .map(each -> each.map1(program -> LONG_TEXT + program)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "-O1", "-O2", "-O3"})
  void overAThousandVariablesMayBeAliveAtOnce(String level) {
    String sum = joined(1010, "a#", " + ");
    expect(
        level,
        List.of(
            Tuple.of(
                "function f(z) {"
                    + times(1010, "const a# = z + #;")
                    + "return map(x => "
                    + sum
                    + ", list(1, 2)); } f(z);",
                "[509545, [509545, null]]"),
            Tuple.of(
                "function f() {"
                    + times(1010, "const a# = #;")
                    + "function g(n) { return n === 0 ? "
                    + sum
                    + " : g(n - 1); } return g(100); } f();",
                "509545")));
  }
}
