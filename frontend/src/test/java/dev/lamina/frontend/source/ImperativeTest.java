package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.source.internal.names.BundledModules;
import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.source.Surface;
import io.vavr.collection.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The static rules of Source §3 and §4. */
class ImperativeTest {
  private static Node read(String dialect, String text) {
    return Registry.load()
        .frontEnd(dialect)
        .read(SourceFile.of("main.js", text), FrontEnd.Options.DEFAULT);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " @ ",
      quoteCharacter = '¤',
      textBlock =
          """
          source3 @ const c = 1; c = 2; @ 1:14 cannot assign to 'c', which is a constant
          source3 @ function f() { f = 1; } @ 1:16 cannot assign to 'f', which is a function
          source3 @ display = 1; @ 1:1 cannot assign to 'display', which is predeclared
          source3 @ import { NaN as n } from "std/misc"; n = 1; @ 1:38 cannot assign to 'n', which is imported
          source3 @ x = 1; @ 1:1 'x' is not declared
          source3 @ for (let i = 0; true; 1) { () => i = 1; } @ 1:34 cannot assign to 'i', which is the variable of a 'for' loop
          source3 @ for (let i = 0; true; i = i = 1) {} @ 1:27 cannot assign to 'i'
          source3 @ for (const i = 0; i < 3; 1) {} @ 1:6 a 'for' loop declares its variable with 'let'
          source3 @ for (;;) {} @ 1:6 a 'for' loop needs all three of its parts
          source3 @ for (let x of list(1)) {} @ 1:12 Source does not allow 'for ... of'
          source3 @ for (let i = 0; i < [].length; i = i + 1) {} @ 1:23 Source does not allow '.' to reach a property (write array_length(a)
          source3 @ for (let i = 0; i < 3; i++) { 1; } @ 1:25 Source does not allow '++' (write x = x + 1)
          source3 @ while (true) 1; @ 1:1 the body of this 'while' needs braces
          source3 @ while (true) { () => { break; }; } @ 1:24 'break' is allowed only inside a loop
          source3 @ let x = 1; x *= 2; @ 1:14 Source does not allow '*=' (write x = x * y)
          source3 @ let x; @ 1:6 a variable needs a value
          source3 @ head(null) = 1; @ 1:1 only a name or an element such as a[i] can be assigned
          source3 @ [1,, 2]; @ 1:4 Source does not allow a hole in an array
          source3 @ [...[1]]; @ 1:2 Source allows '...' in a call, but not in an array
          source3 @ (...a, b) => 1; @ 1:6 a rest parameter must be the last
          source3 @ tokenize("1"); @ 1:1 'tokenize' is not declared: the library's 'tokenize' needs Source §4 (--lang source4)
          source1 @ set_head; @ 1:1 'set_head' is not declared: the library's 'set_head' needs Source §3 (--lang source3)
          source2 @ import { stream } from "std/stream"; @ 1:24 'std/stream' needs Source §3 (--lang source3)
          source2-typed @ break; @ 1:1 'break' needs Source §3 (--lang source3)
          """)
  void givesOneError(String dialect, String text, String start) {
    List<String> errors = Sources.errors(() -> Surface.GRAMMAR.cast(read(dialect, text)));
    assertThat(errors).singleElement().asString().startsWith(start);
  }

  @Test
  void theWholeLibraryVerifies() {
    List<String> names =
        BundledFiles.PUBLIC.flatMap(module -> BundledModules.module(module).exports().keySet());
    Imperative.Program program =
        Imperative.GRAMMAR.cast(read("source4", names.mkString("", ";", ";")));
    assertThat(Imperative.GRAMMAR.verify(program)).isEmpty();
    List<Origin> origins = program.descendants(Origin.class);
    assertThat(origins.map(Origin::id)).hasSizeGreaterThan(200).doesNotHaveDuplicates();
    assertThat(origins.map(Origin::blame)).doesNotContain(Origin.Blame.SELF);
  }
}
