package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.CALL_ALL;
import static dev.lamina.backend.binaryen.Modules.LEVELS;
import static dev.lamina.backend.binaryen.Modules.atEveryLevel;
import static dev.lamina.backend.binaryen.Modules.parse;
import static dev.lamina.backend.binaryen.Modules.passes;
import static dev.lamina.backend.binaryen.Modules.productions;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wasm;
import static dev.lamina.backend.binaryen.Modules.wat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class BackEndTest {
  private static final Wasm.Program SUM =
      program(
          "(export \"f\" function addition) (function addition [] [i32] [] (op i32.add 20 22))");

  @Test
  void isRegistered() {
    assertThat(ServiceLoader.load(BackEnd.class)).extracting(BackEnd::name).contains("binaryen");
  }

  @Test
  void passesReplaceThoseOfTheLevel() {
    assertThat(wat(SUM, 0)).contains("i32.add");
    assertThat(wat(SUM, 1)).contains("i32.const 42");
    assertThat(wasm(SUM, passes(List.empty()))).isEqualTo(wasm(SUM, LEVELS.head()));
    assertThat(wasm(SUM, passes(List.of("precompute")))).isEqualTo(wasm(SUM, LEVELS.last()));
  }

  @Test
  void smallFunctionsAreInlinedFromLevelTwo() {
    Wasm.Program program =
        program(
            """
            (function square [(x i32)] [i32] [] (op i32.mul x x))
            (export "f" function f) (function f [] [i32] [] (call square 3))
            """);
    assertThat(wat(program, 1)).contains("call $square");
    assertThat(wat(program, 2)).doesNotContain("square");
  }

  @Test
  void onlyOptimizedBinariesLoseTheirNames() {
    assertThat(wat(SUM, 3)).contains("$addition");
    assertThat(new String(wasm(SUM, LEVELS.head()), ISO_8859_1)).contains("addition");
    assertThat(new String(wasm(SUM, LEVELS.last()), ISO_8859_1)).doesNotContain("addition");
  }

  @Test
  void unknownOptionsAreUsageErrors() {
    assertThatThrownBy(() -> wasm(SUM, passes(List.of("dce", "vacum"))))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("did you mean 'vacuum'?");
    for (String name : List.of("", "print", "rereloop", "extract-function", "dce\0", "dce@x")) {
      assertThatThrownBy(() -> wasm(SUM, passes(List.of(name)))).isInstanceOf(UsageException.class);
    }
    assertThatThrownBy(() -> wat(SUM, 4)).isInstanceOf(UsageException.class);
    assertThatThrownBy(() -> new BinaryenBackEnd().emit(SUM, "elf", LEVELS.head()))
        .isInstanceOf(UsageException.class);
  }

  @Test
  void anIllFormedProgramIsRefusedWithItsPosition() {
    assertThatThrownBy(() -> wat(program("\n(function f [] [] [] (call g))"), 0))
        .isInstanceOf(PassException.class)
        .hasMessageContaining("test.lir:3:22: error: g is not in scope");
  }

  @Test
  void concurrentCompilationsGiveTheSameBytes() {
    Wasm.Program program = parse(productions());
    List<byte[]> alone = LEVELS.map(level -> wasm(program, level));
    List.range(0, 24)
        .map(
            i ->
                CompletableFuture.runAsync(
                    () -> assertThat(wasm(program, LEVELS.get(i % 4))).isEqualTo(alone.get(i % 4)),
                    work -> new Thread(work).start()))
        .forEach(CompletableFuture::join);
  }

  @Test
  void anyNamesStayApart() {
    List<Name> names =
        List.of("", "0", "_0", "a.1", "a b", "a\0b", "a_b#2", "\ud800", "\\", "x".repeat(999))
            .map(Name::of)
            .append(new Name("a", 1));
    List<Slot> slots = names.map(name -> new Slot(name, ValueType.I32));
    Wasm.Program program =
        Wasm.Program.of(
            names
                .zipWithIndex()
                .flatMap(
                    each ->
                        List.of(
                            Wasm.Export.of("f" + each._2(), ExportKind.FUNCTION, each._1()),
                            Wasm.Function.of(
                                each._1(),
                                List.empty(),
                                List.of(ValueType.I32),
                                slots,
                                Wasm.I32.of(each._2())))));
    assertThat(atEveryLevel(program, CALL_ALL))
        .containsOnly(List.range(0, names.size()).map(i -> "f" + i + "=" + i).mkString(" "));
  }

  @Test
  void theHostSeesNamesAndStringsAsTheyAre() {
    Wasm.Program program =
        program(
            """
            (function-import f ("" "") ([])) (export "" function f)
            (export "é😀\\"\\\\41\\n" function f)
            (strings ".debug_info" "\\"\\\\\\n\\u0000\\ud800é😀" "%s")
            """
                .formatted("x".repeat(200)));
    String script =
        """
        const [section] = WebAssembly.Module.customSections(module, ".debug_info");
        const [odd, long] = JSON.parse(Buffer.from(section));
        const names = WebAssembly.Module.exports(module).map((each) => each.name);
        return JSON.stringify([...names, odd, long.length]);
        """;
    assertThat(atEveryLevel(program, script))
        .containsOnly("[\"\",\"é😀\\\"\\\\41\\n\",\"\\\"\\\\\\n\\u0000\\ud800é😀\",200]");
    assertThat(wat(program, 0)).containsPattern("\\\\(22|\")\\\\(5c|\\\\)41\\\\(0a|n)\"");
  }

  @Test
  void theLargestSizesAreAccepted() {
    Wasm.Program program =
        program(
            """
            (memory m #none 65536 65536) (data 2147483646 (bytes "01")) (data 0 (bytes ""))
            (table t #none 10000000 10000000) (elements t 9999999 f) (elements t 10000000)
            (export "m" memory m) (export "t" table t) (function f [] [i64] [] (load i64 -1 -1))
            """);
    assertThat(atEveryLevel(program, "return WebAssembly.Module.exports(module).length;"))
        .containsOnly("2");
  }

  @Test
  void deepProgramsCompileUpToTheLimit() {
    assertThat(atEveryLevel(nested(49_000), CALL_ALL)).containsOnly("f=49000");
    assertThatThrownBy(() -> wat(nested(49_000), 0)).hasMessageContaining("write it as wasm");
    assertThatThrownBy(() -> wat(nested(50_000), 0)).hasMessageContaining("nest more than 50000");
  }

  @Test
  void aLargeProgramIsTidiedOrOptimizedAFunctionAtATime() {
    Wasm.Program program =
        program(
            """
            (function unused [] [] [] (block)) (function small [] [i32] [] (op i32.mul 6 7))
            (export "f" function f) (function f [] [i32] [] (block %s (call small)))
            """
                .formatted("(drop (op i32.clz 1)) ".repeat(7_000)));
    assertThat(wat(program, 3)).contains("i32.clz").doesNotContain("i32.mul", "$unused");
    assertThat(wat(program, 2)).contains("i32.mul").doesNotContain("$unused");
    assertThat(atEveryLevel(program, CALL_ALL)).containsOnly("f=42");
  }

  private static Wasm.Program nested(int depth) {
    return program(
        "(memory m #none 1 1) (export \"f\" function f) (function f [] [i32] [] %s0%s)"
            .formatted("(op i32.add (memory-size) ".repeat(depth), ")".repeat(depth)));
  }
}
