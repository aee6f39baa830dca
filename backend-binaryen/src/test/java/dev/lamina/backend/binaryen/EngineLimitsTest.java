package dev.lamina.backend.binaryen;

import static dev.lamina.backend.binaryen.Modules.LEVELS;
import static dev.lamina.backend.binaryen.Modules.onNode;
import static dev.lamina.backend.binaryen.Modules.program;
import static dev.lamina.backend.binaryen.Modules.wasm;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.ValueType;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;

class EngineLimitsTest implements Wasm {
  private static final Name F = Name.of("f");

  private static Program many(int count, IntFunction<Item> item) {
    Program small = program("(function f [] [] [] (block))");
    return Program.of(List.tabulate(count, item::apply).prependAll(small.items()));
  }

  private static void assertRefused(Program program, int level, String message) {
    assertThatThrownBy(() -> wasm(program, LEVELS.get(level)))
        .isInstanceOf(CompileException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLastExportThatNodeTakesIsTheLastAllowed() {
    IntFunction<Item> export = i -> Export.of("e" + i, ExportKind.FUNCTION, F);
    List<byte[]> full = List.of(wasm(many(100_000, export), LEVELS.head()));
    assertThat(onNode(full, "return WebAssembly.Module.exports(module).length;"))
        .containsOnly("100000");
    assertRefused(many(100_001, export), 0, "more than 100000 exports");
  }

  @Test
  void whatAHigherLevelWouldRemoveStillCounts() {
    ImportName from = new ImportName("a", "b");
    assertRefused(
        many(100_001, i -> GlobalImport.of(new Name("g", i), from, ValueType.I32, false)),
        2,
        "more than 100000 imports");
    assertRefused(
        many(100_001, i -> Table.of(new Name("t", i), Option.none(), 0, Option.none())),
        2,
        "more than 100000 tables");
  }

  @Test
  void aSizeIsTheProgramsFaultAndNotAPasss() {
    String types = "i32 ".repeat(1001);
    assertRefused(
        program("(function f [] [%s] [] (unreachable))".formatted(types)), 1, "1001 results");
    assertRefused(
        program("(function-import f (\"a\" \"b\") ([%s]))".formatted(types)), 1, "than 1000");
    assertRefused(program("(memory m #none 65537 #none)"), 1, "65536");
    assertRefused(program("(table t #none 10000001 #none)"), 1, "10000000");
  }

  @Test
  void aBodyOfTooManyBytesIsRefusedAtItsFunction() {
    Program program =
        program(
            """
            (function unused [] [] [] (block)) (export "f" function f)
            (function f [(x i32)] [] [] (labelled l (block)))
            """);
    Function f = (Function) program.items().last();
    Name label = Name.of("l");
    Expr table = Switch.of(LocalGet.of(Name.of("x")), label, List.fill(65_000, label));
    Expr body = Block.of(List.fill(120, Labelled.of(label, table)));
    Program large = program.withItems(program.items().init().append(f.withBody(body)));
    assertRefused(large, 0, "test.lir:3:1: error: this function is too large");
    assertRefused(large, 0, "more than the limit of 7654321");
  }

  @Test
  void localsThatOnlyTheBinaryHasAreCounted() {
    String locals = List.range(0, 50_000).map(i -> "(x" + i + " i32)").mkString(" ");
    assertRefused(
        program("(function f [] [] [%s] (local-set-all [x0 x1] (values 1 2)))".formatted(locals)),
        0,
        "locals are more than the limit of 50000");
  }
}
