package dev.lamina.check;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Consumer;

/**
 * The target of {@code scripts/fuzz-parsers}. Whatever the bytes, a parser gives a program that
 * verifies, or errors with positions; anything else is thrown on to Jazzer.
 */
public final class ParserFuzzer {
  private static final Registry REGISTRY = Registry.load();
  private static final List<Grammar<?>> LANGUAGES = REGISTRY.languages();

  /** It does not exist, so the sandbox lets no import reach a real file. */
  private static final String FOLDER = "nowhere/";

  static final Map<String, Consumer<SourceFile>> PARSERS =
      LinkedHashMap.of(
          "source", file -> read("source2", file, List.empty()),
          "module", file -> imported("source1-wasm", file),
          "ffi", file -> imported("source2", SourceFile.of(FOLDER + "m.ffi", file.text())),
          "typed", file -> read("source2-typed", file, List.empty()),
          "swat", file -> read("swat", file, List.empty()),
          "wrought", file -> read("wrought", file, List.empty()),
          "dump", ParserFuzzer::dump,
          "pipeline", ParserFuzzer::pipeline);

  private static String chosen;

  private ParserFuzzer() {}

  public static void fuzzerInitialize(String[] arguments) {
    chosen = arguments[0];
  }

  public static void fuzzerTestOneInput(byte[] bytes) {
    accepts(chosen, bytes);
  }

  static boolean accepts(String parser, byte[] bytes) {
    return DeepStack.call(
        () -> {
          try {
            PARSERS.get(parser).get().accept(SourceFile.decode(FOLDER + "input", bytes));
            return true;
          } catch (CompileException errors) {
            assertThat(errors.diagnostics()).isNotEmpty().allMatch(ParserFuzzer::isPlaced);
            return false;
          } catch (UsageException refusal) {
            assertThat(parser).as(refusal.getMessage()).isEqualTo("pipeline");
            return false;
          }
        });
  }

  private static boolean isPlaced(Diagnostic error) {
    return error.position().line() >= 1 && error.render().contains("error: ");
  }

  private static void imported(String language, SourceFile module) {
    String main = "import {} from '" + module.name().substring(FOLDER.length()) + "';";
    read(language, SourceFile.of(FOLDER + "main.js", main), List.of(module));
  }

  private static void read(String language, SourceFile main, List<SourceFile> modules) {
    FrontEnd.Options options = new FrontEnd.Options(List.empty(), true, modules).withSandbox(true);
    Node program = REGISTRY.frontEnd(language).read(main, options);
    assertThat(verify(program.grammar(), program)).isEmpty();
  }

  private static void dump(SourceFile file) {
    assertThat(Dump.isDump(file) || !file.text().startsWith("lamina-ir 1 ")).isTrue();
    Node program = Dump.parse(file, LANGUAGES);
    assertThat(verify(program.grammar(), program)).allMatch(ParserFuzzer::isPlaced);
    assertThat(Dump.parse(SourceFile.of("again", Dump.of(program)), LANGUAGES)).isEqualTo(program);
  }

  private static void pipeline(SourceFile file) {
    REGISTRY.pipeline(file.text(), REGISTRY.pipeline(Surface.GRAMMAR, 2));
  }

  private static <T extends Node> List<Diagnostic> verify(Grammar<T> language, Node program) {
    return language.verify(language.cast(program));
  }
}
