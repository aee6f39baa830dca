package dev.lamina.cli.internal.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.lamina.cli.internal.Cli;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** However an editor saved a file, it gives the result of the clean one. */
class SavedFilesTest {
  private static final Map<String, String> CLEAN =
      LinkedHashMap.of(
          "host.js",
          "// café\nexport const shop = {\n  price: () => 3,\n};\n",
          "shop.ffi",
          "@SourceImports\nprice shop price number\n",
          "words.js",
          "// café\nexport const word = `déjà\nvu`;\n",
          "main.js",
          """
          import { price } from "./shop.ffi"; // café
          import { word } from "./words";
          const f = x=>x+
          1;
          display(word);
          display(f);
          if (price() === 3) {
            head(1);
          } else {}
          """,
          "typed.ts",
          "// café\nconst x: string = 'é';\nx;\n",
          "script.swat",
          "; café\n(defmodule M\n  (defun+ (f -> i32) 7))\n(js \"print('é');\nnope();\")\n",
          "raw.wrt",
          "// café\nexport fn main() -> s32 {\n  // 1 +\n  7\n}\n");

  @SuppressWarnings("ImmutableEnumChecker") // The functions have no state.
  enum Saving {
    MARKED(text -> ("\uFEFF" + text).getBytes(UTF_8)),
    NOTEPAD_UNICODE(
        text -> ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE)),
    UNMARKED_UTF_16(text -> text.getBytes(StandardCharsets.UTF_16BE)),
    WINDOWS_1252(text -> text.replace("\n", "\r\n").getBytes(Charset.forName("windows-1252"))),
    CARRIAGE_RETURNS(text -> text.replace('\n', '\r').getBytes(UTF_8)),
    NO_FINAL_NEWLINE(text -> text.stripTrailing().getBytes(UTF_8)),
    TABS(text -> text.replace(' ', '\t').getBytes(UTF_8)),
    NON_BREAKING_SPACES(text -> text.replace(' ', '\u00a0').getBytes(UTF_8)),
    SHEBANG(text -> ("#!/usr/bin/env -S lamina run\r\n" + text).getBytes(UTF_8));

    final Function<String, byte[]> encoding;

    Saving(Function<String, byte[]> encoding) {
      this.encoding = encoding;
    }
  }

  @TempDir Path folder;

  private Cli runAll(Function<String, byte[]> encoding) throws IOException {
    String dump = Cli.withInput("pair('é',1);", "opt", "-").out();
    Map<String, String> files =
        CLEAN.put("dump.lir", dump).put("edit.pipeline", "lamina-pipeline 1\nremove sink-lets\n");
    for (var file : files) {
      Files.write(folder.resolve(file._1()), encoding.apply(file._2()));
    }
    return Cli.run(
        "run",
        "--json",
        "--host",
        folder.resolve("host.js"),
        "--passes",
        folder.resolve("edit.pipeline"),
        List.of("main.js", "typed.ts", "script.swat", "raw.wrt", "dump.lir").map(folder::resolve));
  }

  private static List<String> verdicts(Cli result, int addedLines) {
    return result.json().map(line -> verdict(line, addedLines));
  }

  private static String verdict(JsonNode line, int addedLines) {
    ObjectNode kept = ((ObjectNode) line).retain("status", "output", "value", "errors");
    kept.path("errors")
        .forEach(
            error ->
                ((ObjectNode) error)
                    .put("line", error.get("line").asInt() - addedLines)
                    .remove("file"));
    return kept.toString();
  }

  @ParameterizedTest
  @EnumSource
  void everyKindOfFileGivesTheCleanResult(Saving saving) throws IOException {
    Cli result = runAll(saving.encoding);
    assertThat(verdicts(result, saving == Saving.SHEBANG ? 1 : 0))
        .containsExactly(
            """
            {"status":"runtime-error","output":["\\"déjà\\\\nvu\\"","x=>x+\\n1"],"errors":[\
            {"line":8,"column":3,"message":"expected a pair as the argument of head, but got the number 1"}]}\
            """,
            "{\"status\":\"ok\",\"output\":[],\"value\":\"\\\"é\\\"\"}",
            """
            {"status":"runtime-error","output":["é"],"errors":[\
            {"line":5,"column":1,"message":"ReferenceError: nope is not defined"}]}\
            """,
            "{\"status\":\"ok\",\"output\":[],\"value\":\"7\"}",
            "{\"status\":\"ok\",\"output\":[],\"value\":\"[\\\"é\\\", 1]\"}");
    if (saving == Saving.WINDOWS_1252) {
      assertThat(result.json().map(line -> line.get("warnings").size()))
          .containsExactly(2, 1, 1, 1, 1);
      assertThat(result.err()).contains("words.js:1:7: warning:", "host.js:1:7: warning:");
    } else {
      assertThat(result.err()).isEmpty();
    }
  }

  @Test
  void endingsInUpperCaseAndAccentsSavedApartAreFound() {
    String apart = Normalizer.normalize("données/café", Normalizer.Form.NFD);
    Path main =
        Cli.write(
            folder.resolve("my wörk"),
            """
            --- %s.JS
            export const x = 1;
            --- m.FFI
            @SourceImports
            abs math abs number number
            --- A.WRT
            export fn main() -> s32 { 2 }
            --- A.SWAT
            (defmodule M (defun+ (main -> i32) 3))
            --- A.TS
            const x: number = 4; x;
            --- Übung 1.JS
            import { x } from "./données/café"; import { abs } from "m.ffi"; abs(-x);
            """
                .formatted(apart));
    assertThat(
            Cli.run("run", main, List.of("A.WRT", "A.SWAT", "A.TS").map(main::resolveSibling))
                .lines())
        .containsExactly("1", "2", "3", "4");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a.js   | display(“hi”);                                  | U+201C LEFT DOUBLE QUOTATION MARK
          a.js   | display("hi”);                                  | U+201D RIGHT DOUBLE QUOTATION MARK
          a.js   | ﬁlter(is_null, null);                           | U+FB01 LATIN SMALL LIGATURE FI
          a.js   | \u0441onst x = 1;                               | U+0441 CYRILLIC SMALL LETTER ES
          a.ts   | const x： number = 1;                           | U+FF1A FULLWIDTH COLON
          a.swat | (js “print(1);”)                                | U+201C LEFT DOUBLE QUOTATION MARK
          a.swat | (defmodule M (defun (f -> i32) (– 2 1)))        | U+2013 EN DASH
          a.swat | (defmodule M (defun (f -> i32) −1))             | U+2212 MINUS SIGN
          a.swat | (defmodule M (defun (f → i32) 1))               | U+2192 RIGHTWARDS ARROW
          a.swat | (defmodule M (defun (f -> i32) 1\u200b))        | U+200B ZERO WIDTH SPACE
          a.swat | (js "print(‘hi’);")                             | ‘ (U+2018)
          a.wrt  | fn f() -> s32 { 2 × 3 }                         | U+00D7 MULTIPLICATION SIGN
          a.lir  | lamina-ir 1 Surface (program (source-module “a” | U+201C LEFT DOUBLE QUOTATION MARK
          """)
  void aLookAlikeIsNamed(String name, String text, String character) {
    Cli result = Cli.run("run", Cli.write(folder, "--- " + name + "\n" + text));
    assertThat(result.err()).contains(name + ":1:", character);
  }

  @Test
  void aLookAlikeIsNamedInImportsAndHostFiles() {
    Path main =
        Cli.write(
            folder,
            """
            --- m.ffi
            @SourceImports
            f math abs n\u200bumber
            --- host.js
            const a = “b”;
            --- main.js
            import { f } from "m.ffi";
            """);
    assertThat(Cli.run("run", main).err()).contains("m.ffi:2:12", "ZERO WIDTH SPACE");
    assertThat(Cli.withInput("1;", "run", "-", "--host", folder.resolve("host.js")).err())
        .contains("host.js:1:11", "LEFT DOUBLE QUOTATION MARK");
  }

  @Test
  void aWordOfAnotherScriptIsNoLookAlike() {
    assertThat(Cli.withInput("'it’s'; сумма;", "run", "-").err())
        .contains("not declared")
        .doesNotContain("U+");
  }
}
