package dev.lamina.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The context itself, and the host's printing and drawing through it. */
class JavaScriptTest {
  private final JavaScript js = new JavaScript();

  @BeforeEach
  void defineLists() {
    js.evaluate(
        """
        const { stringify, stringifyLists, describe, draw } = lamina;
        const list = (...items) => items.reduceRight((tail, head) => [head, tail], null);
        const nest = (n, step) => (n === 0 ? null : step(nest(n - 1, step)));
        """);
  }

  @AfterEach
  void close() {
    js.close();
  }

  @Test
  void writesValuesAsJavaScriptDoesAndSurvivesErrors() {
    assertThat(js.evaluate("1e21")).isEqualTo("1e+21");
    assertThat(js.evaluate("const nothing = 1;")).isEqualTo("undefined");
    assertThatThrownBy(() -> js.evaluate("1 +")).isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> js.evaluate("missing")).hasMessageContaining("ReferenceError");
    assertThat(js.evaluate("'\ud83d' + nothing")).isEqualTo("\ud83d1");
  }

  @Test
  void wrapsPastEightyCharactersBetweenTheBrackets() {
    String fits = "\"" + "x".repeat(75) + "\"";
    assertThat(js.evaluate("stringify([" + fits + ", 1])")).isEqualTo("[" + fits + ", 1]");
    assertThat(js.evaluate("stringify([" + fits + ", 10])")).isEqualTo("[ " + fits + ",\n10]");
    assertThat(js.evaluate("stringifyLists(list(" + fits + ", 1))"))
        .isEqualTo("list(" + fits + ", 1)");
    assertThat(js.evaluate("stringifyLists(list(" + fits + ", 10))"))
        .isEqualTo("list(" + fits + ",\n     10)");
  }

  @Test
  void indentsFunctionsOfSeveralLines() {
    js.evaluate("const f = { text: 'x => {\\n  return x;\\n}' };");
    assertThat(js.evaluate("stringify([f, f])"))
        .isEqualTo("[ x => {\n    return x;\n  },\nx => {\n  return x;\n}]");
    assertThat(js.evaluate("stringify([y => y, Object.assign(() => 0, { text: 'own' })])"))
        .isEqualTo("[y => y, own]");
    assertThat(js.evaluate("describe([f, 1])")).isEqualTo("the pair [x => { return x; }, 1]");
  }

  @Test
  void sharingDoesNotChangeWhatIsAList() {
    assertThat(js.evaluate("const xs = list(2, 3, 4); stringifyLists(list(xs, [1, xs]))"))
        .isEqualTo("list(list(2, 3, 4), list(1, 2, 3, 4))");
    // Every structure of four pairs, each of whose parts is null, 1, or an earlier pair.
    String wronglyPrinted =
        """
        const isList = (x) => x === null || (Array.isArray(x) && isList(x[1]));
        const items = (x) => (x === null ? [] : [x[0], ...items(x[1])]);
        const plainly = (x) =>
          !Array.isArray(x) ? String(x)
          : isList(x) ? `list(${items(x).map(plainly)})`
          : `[${x.map(plainly)}]`;
        const roots = (parts) =>
          parts.length === 6
            ? [parts[5]]
            : parts.flatMap((head) => parts.flatMap((tail) => roots([...parts, [head, tail]])));
        const all = roots([null, 1]);
        all.filter((x) => stringifyLists(x).replace(/\\s/g, "") !== plainly(x)).length
          + " of " + all.length;
        """;
    assertThat(js.evaluate(wronglyPrinted)).isEqualTo("0 of 14400");
  }

  @Test
  void aLongTailThatIsSharedIsFollowedOnce() {
    js.evaluate(
        """
        let steps = 0;
        const counting = (tail) => ({ at: (index) => (index === 0 ? 0 : (steps++, tail)), length: 2 });
        let long = 1;
        for (let i = 0; i < 10000; i++) long = counting(long);
        stringifyLists(nest(50, (rest) => [[0, long], rest]));
        """);
    assertThat(Integer.parseInt(js.evaluate("steps"))).isBetween(10_000, 11_000);
  }

  @Test
  void startsAfreshAfterRunningOutOfTime() {
    assertThat(js.evaluate("for (;;);", java.time.Duration.ofMillis(50))).isEmpty();
    assertThat(js.evaluate("typeof list", java.time.Duration.ofMinutes(1))).contains("undefined");
  }

  @Test
  void cutsDescriptionsShort() {
    assertThat(js.evaluate("describe(nest(200, x => [x, x]))"))
        .isEqualTo("the pair " + "[".repeat(51) + "...");
    assertThat(js.evaluate("describe('a' + '🐄'.repeat(40))"))
        .isEqualTo("the string \"a" + "🐄".repeat(23) + "...");
  }

  @Test
  void drawsSharedPairsOnce() {
    assertThat(js.evaluate("const p = list('a', 2); draw(list(p, [true, x => x], p))"))
        .isEqualTo(
            """
            [*|*]---->[*|*]------------>[#1|/]
             |         |
             |         v
             |        [true|function]
             |
             v#1
            ["a"|*]-->[2|/]""");
    assertThat(js.evaluate("draw(null)")).isEqualTo("null");
  }

  @Test
  void cutsHugeDrawingsShort() {
    assertThat(js.evaluate("draw(nest(100000, x => [1, x]))"))
        .isEqualTo("[1|*]-->".repeat(31) + "[1|...]");
    assertThat(js.evaluate("draw(nest(100000, x => [x, 1]))"))
        .isEqualTo("[*|1]\n |\n v\n".repeat(199) + "[...|1]");
  }
}
