package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.CALL_ALL;
import static dev.lamina.backend.binaryen.Modules.LEVELS;
import static dev.lamina.backend.binaryen.Modules.atEveryLevel;
import static dev.lamina.backend.binaryen.Modules.onNode;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wasm;
import static dev.lamina.backend.binaryen.Modules.wat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KnownBugTest {
  private static <T> T withoutWorkarounds(Supplier<T> work) {
    System.setProperty(KnownBug.SWITCH, "off");
    try {
      return work.get();
    } finally {
      System.clearProperty(KnownBug.SWITCH);
    }
  }

  private static boolean isAffected(int fixedIn) {
    return KnownBug.of(Shim.version()).exists(bug -> bug.fixedIn() == fixedIn);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          110 | 1  | (global g f32 true (f32 1.0)) (export "g" global g) \
                     (function n [] [f32] [] (block (global-set g (op f32.neg (global-get g))) (global-get g))) \
                     (function f [] [f32] [] (op f32.abs (op f32.div (call n) (call n))))
          112 | 0  | (function count [(n i32)] [i32] [] \
                       (op i32.add (call count (if n (op i32.sub n 1) (return 0))) 1)) \
                     (function f [(n i32)] [i32] [] (call count n))
          121 | 12 | (memory m #none 1 1) (data 0 (bytes "c8")) (function f [] [i32] [(b i32)] \
                       (block (local-set b (load i32-u8 0 0)) (store i32 4 0 0) \
                         (op i32.extend8_s (op i32.shr_s b 4))))
          """)
  void aBugShowsOnlyWithoutTheWorkarounds(int fixedIn, String right, String items) {
    Wasm.Program program = program("(export \"f\" function f) " + items);
    assertThat(atEveryLevel(program, CALL_ALL)).containsOnly("f=" + right);
    String bare = withoutWorkarounds(() -> atEveryLevel(program, CALL_ALL)).get(2);
    if (!isAffected(fixedIn)) {
      assertThat(bare).isEqualTo("f=" + right);
    } else if (Shim.version().matches("\\d+")) {
      assertThat(bare).isNotEqualTo("f=" + right);
    }
  }

  @Test
  void aLoopThatMayNotEndIsNeitherDroppedNorEntered() {
    String idle = "(loop l (block (local-set x x) (if x (branch l #none) (block))))";
    Wasm.Program dropped =
        program("(export \"f\" function f) (function f [(x i32)] [] [] %s)".formatted(idle));
    Wasm.Program avoided =
        program(
            """
            (export "f" function f) (function f [(x i32) (y i32)] [i32] []
              (if y (loop l (if x (branch l #none) 1)) 2))
            """);
    for (int level = 0; level <= 3; level++) {
      assertThat(wat(dropped, level)).contains("(loop");
      assertThat(wat(avoided, level)).contains("(loop").doesNotContain("select");
    }
    if (Shim.version().equals("108")) {
      assertThat(withoutWorkarounds(() -> wat(dropped, 2))).doesNotContain("(loop");
    }
  }

  @Test
  void onlyALoopThatCanIdleIsGivenATurn() {
    String loop = "(function f [(i i32)] [] [%s] (loop l %s))";
    String counting = "(block (local-set i (op i32.sub i 1)) (if i (branch l #none) (block)))";
    Wasm.Program busy = program(loop.formatted("", counting));
    assertThat(new KeepIdleLoops().run(busy)).isEqualTo(busy);
    assertThat(new KeepIdleLoops().run(program(loop.formatted("", "(switch i l)"))))
        .isEqualTo(
            program(
                loop.formatted(
                    "(turn.1 i32)",
                    "(block (local-set turn.1 (op i32.eqz turn.1)) (switch i l))")));
  }

  /** NaNs are compared as NaNs: an engine may choose their bits. */
  @Test
  void foldingAgreesWithTheEngineAtTheEdges() {
    List<Wasm.Item> items = List.empty();
    for (Opcode opcode : Opcode.values()) {
      for (List<Wasm.Expr> operands : edges(opcode.operands())) {
        Name name = new Name("f", items.size() + 1);
        items =
            items
                .prepend(
                    Wasm.Function.of(
                        name,
                        List.empty(),
                        List.of(opcode.result()),
                        List.empty(),
                        Wasm.Op.of(opcode, operands)))
                .prepend(Wasm.Export.of(opcode + "/" + items.size(), ExportKind.FUNCTION, name));
      }
    }
    Wasm.Program program = Wasm.Program.of(items);
    List<byte[]> binaries =
        List.of(LEVELS.head(), LEVELS.last(), Modules.passes(List.of("precompute")))
            .take(isAffected(117) ? 2 : 3)
            .map(options -> wasm(program, options));
    List<String> results =
        onNode(binaries, CALL_ALL.replace("${f()}", "${require('util').inspect(f())}"));
    assertThat(results.head()).contains("=-0 ", "=NaN ", "=RuntimeError ");
    for (String folded : results) {
      assertThat(List.of(folded.split(" ", -1)).zip(List.of(results.head().split(" ", -1))))
          .allMatch(pair -> pair._1().equals(pair._2()));
    }
    assertThat(binaries.get(1).length).isLessThan(binaries.head().length);
  }

  private static List<List<Wasm.Expr>> edges(List<ValueType> types) {
    if (types.isEmpty()) {
      return List.of(List.empty());
    }
    List<Double> floats =
        List.of(0.0, -0.0, Double.NaN, 1 / 0.0, -1 / 0.0, -0.5, 2.5, 0x1p31, -0x1p63, 0x1p-149);
    List<Long> integers =
        List.of(0L, -1L, 33L, -1L << 31, Long.MIN_VALUE, (1L << 53) + (1 << 29) + 1);
    List<Wasm.Expr> first =
        switch (types.head()) {
          case I32 -> integers.map(Long::intValue).distinct().map(Wasm.I32::of);
          case I64 -> integers.map(Wasm.I64::of);
          case F32 -> floats.map(each -> Wasm.F32.of(each.floatValue()));
          case F64 -> floats.map(Wasm.F64::of);
        };
    return edges(types.tail()).flatMap(rest -> first.map(rest::prepend));
  }

  @Test
  void theRemediesFitTheLevels() {
    List<String> listed = List.of(1, 2, 3).flatMap(Optimizer::listed);
    assertThat(PassNames.ACCEPTED).containsAll(listed);
    for (KnownBug bug : KnownBug.ALL) {
      assertThat(PassNames.ACCEPTED).containsAll(bug.passes());
      assertThat(bug.passes().exists(listed::contains))
          .as(bug.effect())
          .isNotEqualTo(bug.remedy() instanceof KnownBug.Unlisted);
    }
  }

  @Test
  void warningsFollowTheVersion() {
    List<String> passes = List.of("vacuum", "pick-load-signs", "inlining", "dae-optimizing");
    assertThat(KnownBug.warnings(passes, "120"))
        .hasSize(2)
        .allMatch(warning -> warning.endsWith("(fixed in 121)"));
    assertThat(KnownBug.warnings(passes, "121")).isEmpty();
    assertThat(KnownBug.warnings(passes, "of unknown version"))
        .hasSameSizeAs(KnownBug.warnings(passes, "108"))
        .anyMatch(warning -> warning.contains("'inlining'"))
        .noneMatch(warning -> warning.contains("'vacuum'"));
  }

  @Test
  void theManualListsEveryBug() throws Exception {
    List<String> rows = List.ofAll(Files.readAllLines(Path.of("../docs/binaryen.md")));
    for (KnownBug bug : KnownBug.ALL) {
      assertThat(rows)
          .anyMatch(
              row -> row.contains(bug.effect()) && row.contains("108 to " + (bug.fixedIn() - 1)));
    }
  }
}
