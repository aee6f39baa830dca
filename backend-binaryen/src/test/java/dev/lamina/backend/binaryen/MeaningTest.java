package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.CALL_ALL;
import static dev.lamina.backend.binaryen.Modules.LEVELS;
import static dev.lamina.backend.binaryen.Modules.atEveryLevel;
import static dev.lamina.backend.binaryen.Modules.onNode;
import static dev.lamina.backend.binaryen.Modules.parse;
import static dev.lamina.backend.binaryen.Modules.passes;
import static dev.lamina.backend.binaryen.Modules.productions;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wasm;
import static dev.lamina.backend.binaryen.Modules.wat;
import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

/** Modules compute what their programs say, on Node. */
class MeaningTest {
  private static final String EXPECTED =
      "arithmetic=5,1099511627776,-1.5,0.25 order=202,102,105 loads=-1,255,-32513,33023,92242175"
          + " stores=-281470681808641,2.5,0.125,460551,2 control=55,10,11,12,3 calls=8,6,11"
          + " tuples=2,1 dead=107 trap=RuntimeError";

  @Test
  void everyProductionWorksAtEveryLevel() {
    Wasm.Program program = parse(productions());
    assertThat(program.descendants(Node.class).map(Node::productionIndex).distinct())
        .hasSameSizeAs(Wasm.GRAMMAR.productionNames());
    assertThat(atEveryLevel(program, CALL_ALL)).containsOnly(EXPECTED);
  }

  @Test
  void everyAcceptedPassKeepsTheMeaning() {
    Wasm.Program program = parse(productions());
    List<List<String>> pipelines = PassNames.ACCEPTED.map(List::of).append(PassNames.ACCEPTED);
    assertThat(onNode(pipelines.map(names -> wasm(program, passes(names))), CALL_ALL))
        .containsOnly(EXPECTED);
  }

  @Test
  void everyOpcodeIsTheInstructionOfItsName() {
    for (Opcode opcode : Opcode.values()) {
      String operands = opcode.operands().map(type -> constant(type, 1)).mkString(" ");
      assertThat(
              wat(
                  program("(function f [] [] [] (drop (op %s %s)))".formatted(opcode, operands)),
                  0))
          .contains("(" + opcode + "\n");
    }
  }

  @Test
  void binaryenFoldsEveryOpcodeAsNodeRunsIt() {
    StringBuilder items = new StringBuilder();
    int count = 0;
    for (Opcode opcode : Opcode.values()) {
      for (List<Integer> values : List.of(-129, 0, 7).crossProduct(opcode.operands().size())) {
        String operands = opcode.operands().zipWith(values, MeaningTest::constant).mkString(" ");
        items.append(
            "(export \"%2$s%4$s\" function f%1$d) (function f%1$d [] [%3$s] [] (op %2$s %4$s))"
                .formatted(count++, opcode, spelling(opcode.result()), operands));
      }
    }
    List<String> results = atEveryLevel(program(items.toString()), CALL_ALL);
    assertThat(results).containsOnly(results.head());
    assertThat(results.head())
        .contains(
            "i32.extend8_s-129=127 ",
            "i32.div_u7 0=RuntimeError ",
            "i64.rem_s(i64 -129) (i64 7)=-3 ",
            "i32.trunc_sat_f64_u(f64 -129.0)=0 ",
            "f64.copysign(f64 7.0) (f64 -129.0)=-7 ");
  }

  private static String constant(ValueType type, int value) {
    return switch (type) {
      case I32 -> String.valueOf(value);
      case I64 -> "(i64 " + value + ")";
      case F32, F64 -> "(" + spelling(type) + " " + value + ".0)";
    };
  }

  private static String spelling(ValueType type) {
    return type.name().toLowerCase(Locale.ROOT);
  }

  @Test
  void tailCallsSurviveInlining() {
    Wasm.Program program =
        program(
            """
            (table t #none 1 1) (elements t 0 even) (global n i32 true 1000000)
            (export "run" function run) (function run [] [i32] [] (call even))
            (function even [] [i32] [] (if (global-get n) (tail-call calledOnce) 42))
            (function calledOnce [] [i32] []
              (block (global-set n (op i32.sub (global-get n) 1)) (tail-call tiny)))
            (function tiny [] [i32] [] (tail-call leaf))
            (function leaf [] [i32] []
              (tail-call-indirect t ([] i32) [] (op i32.shr_u (global-get n) 30)))
            """);
    List<byte[]> binaries =
        LEVELS
            .append(passes(List.of("inlining", "inlining-optimizing")))
            .append(passes(PassNames.ACCEPTED.reverse()))
            .map(options -> wasm(program, options));
    assertThat(onNode(binaries, CALL_ALL)).containsOnly("run=42");
  }

  @Test
  void nanBitPatternsSurvive() {
    for (long bits : List.of(0xfffffff9_00000000L, 0x7ff00000_00000001L)) {
      Wasm.Program program =
          program(
              """
              (memory m #none 1 1) (export "run" function run)
              (function same [(x f64)] [f64] [] (select x (f64 0.0) (memory-size)))
              (function run [] [i64 i64 i64] [(x f64)]
                (block
                  (local-set x (op f64.reinterpret_i64 (i64 %d)))
                  (store f64 0 0 x)
                  (values (op i64.reinterpret_f64 x) (load i64 0 0)
                    (op i64.reinterpret_f64 (call same x)))))
              """
                  .formatted(bits));
      assertThat(atEveryLevel(program, CALL_ALL))
          .containsOnly("run=" + List.fill(3, bits).mkString(","));
    }
  }

  @Test
  void memoriesTablesAndMutableGlobalsAreImported() {
    Wasm.Program program =
        program(
            """
            (memory m ("host" "m") 1 #none) (data 0 (bytes "2a"))
            (table t ("host" "t") 1 #none) (elements t 0 f)
            (global-import g ("host" "g") i64 true)
            (function f [] [] [] (global-set g (op i64.extend_i32_u (load i32 0 0))))
            """);
    String script =
        """
        const m = new WebAssembly.Memory({ initial: 2 });
        const t = new WebAssembly.Table({ initial: 2, element: "anyfunc" });
        const g = new WebAssembly.Global({ value: "i64", mutable: true });
        new WebAssembly.Instance(module, { host: { m, t, g } });
        t.get(0)();
        return g.value;
        """;
    assertThat(atEveryLevel(program, script)).containsOnly("42");
  }
}
