package dev.lamina.frontend.source;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Parameter;
import dev.lamina.languages.source.Type;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs written for Source Academy, for JavaScript or from the habits of another language. */
class ForeignCodeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '¤',
      textBlock =
          """
          heart; @ 'heart' is not declared @ Source Academy module 'rune'
          sail; @ 'sail' is not declared @ Source Academy module 'rune'
          make_sound; @ 'make_sound' is not declared @ Source Academy module 'sound'
          draw_connected; @ is not declared @ Source Academy module 'curve'
          parse("1;"); @ 'parse' is not declared @ Source §4
          stream_to_list; @ is not declared @ Source §3
          const sails = 1; sail; @ 'sail' is not declared @ did you mean 'sails'?
          max(1, 2); @ 'max' is not declared @ did you mean 'math_max'?
          parseInt("1"); @ 'parseInt' is not declared @ parse_int
          const { f } = require("./f"); @ Source has neither @ import { f } from "./f";
          const { f, g: h } = require("m"); @ Source has neither @ import { f, g as h } from "m";
          const f = require("./f"); @ no 'require' @ import {
          const f = require("./f").f; @ does not allow 'require' @ import {
          const [a, b] = list(1, 2); @ does not allow destructuring @ head(xs)
          const f = ({ a }) => a; @ does not allow destructuring @ its own name
          module.exports = { f }; @ does not allow 'module.exports' @ export {
          exports.f = x => x; @ does not allow 'exports' @ export {
          async function f() {} @ does not allow 'async' @ each call
          const f = async (x) => x; @ does not allow 'async' @ each call
          function* f() {} @ does not allow generators @ pair
          /a+b/; @ regular expressions @ char_at
          x => { a: 1 }; @ does not allow objects @ pairs
          x => x?.y; @ does not allow '?.' @ no objects
          list(1).map(x => x); @ does not allow '.' @ map(f, xs)
          JSON.stringify(1); @ does not allow '.' @ stringify(x)
          fucntion f() {} @ expected ';' @ did you mean 'function' for 'fucntion'?
          x => { retrun x; }; @ expected ';' @ did you mean 'return' for 'retrun'?
          void 0; @ does not allow 'void' @ undefined
          (1, 2); @ ',' as an operator @ pair(a, b)
          10n; @ is not a number @ no big integers
          true and false; @ does not allow 'and' @ &&
          not true; @ does not allow 'not' @ write !
          int x = 1; @ a type before a name @ 'const'
          (NaN) -> 1; @ does not allow '->' @ =>
          f(x) { return x; } @ a block after a call @ 'function'
          """)
  void saysWhatSourceHasInstead(String program, String message, String hint) {
    Sources.assertOneError(Sources.errors(program), message, hint);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"rune", "curve", "sound", "pix_n_flix", "binary_tree", "csg", "plotly", "wasm"})
  void namesAModuleOfSourceAcademy(String module) {
    Sources.assertOneError(
        Sources.errors("import { a } from '" + module + "'; a;"),
        "'" + module + "' is a Source Academy module, which Lamina lacks");
  }

  @Test
  void aFileOfThatNameIsFound(@TempDir Path folder) {
    assertThat(
            Sources.readFiles(
                    folder,
                    "main.js",
                    "import { heart } from 'rune';",
                    "rune.js",
                    "export const heart = 1;")
                .modules())
        .hasSize(2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mail",
        "cap",
        "header",
        "pause",
        "is_prime",
        "is_leaf",
        "math_mod",
        "make_round",
        "sum"
      })
  void anotherWordGetsNoSuggestion(String name) {
    assertThat(Sources.errors(name + ";")).containsExactly("1:1 '" + name + "' is not declared");
  }

  @ParameterizedTest
  @CsvSource({
    "haed,head",
    "gead,head",
    "tial,tail",
    "lst,list",
    "pairr,pair",
    "lenhgt,length",
    "isNull,is_null",
    "acummulate,accumulate",
    "listToString,list_to_string",
    "flase,false",
    "math_sqtr,math_sqrt",
    "displat,display"
  })
  void aTypoGetsOne(String typed, String meant) {
    Sources.assertOneError(Sources.errors(typed + ";"), "did you mean '" + meant + "'?");
  }

  @Test
  void aConstraintMayBeAny(@TempDir Path folder) {
    String module = "__attributes = 'direct;constraint=x:any'; export function f(x) { return x; }";
    assertThat(
            Sources.readFiles(folder, "main.js", "import { f } from 'm';", "m.js", module)
                .descendants(Parameter.class))
        .containsExactly(new Parameter(Name.of("x"), Type.ANY));
  }
}
