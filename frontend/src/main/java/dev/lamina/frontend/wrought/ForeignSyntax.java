package dev.lamina.frontend.wrought;

import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What Wrought has in place of the syntax of C, Rust and JavaScript. It is consulted only after a
 * syntax error, so it reserves no word and takes no program away.
 */
final class ForeignSyntax {
  /** A pattern in the text, whose match {@code $0} stands for. */
  private record Habit(Pattern expected, Pattern text, String message, String hint) {
    Diagnostic at(Position position, String found) {
      return new Diagnostic(position, message.replace("$0", found))
          .withHint(hint.replace("$0", found));
    }
  }

  /** How far to look on each side of an error. */
  private static final int REACH = 60;

  private static final String NO_SUCH = "Wrought has no '$0'";
  private static final String TYPE = "(?:[isu](?:8|16|32|64)|f32|f64|bool)";
  private static final String C_TYPE =
      "(?:void|int|long|short|char|float|double|unsigned|signed|size_t|u?int\\d+_t|" + TYPE + ")";
  private static final String FUNCTION =
      "a function is written fn add(a: s32, b: s32) -> s32 { a + b }";
  private static final String WHILE = "write loop { if !(condition) { break; } ... }";
  private static final String CAST = "a cast is written x as f64";
  private static final String ARRAY =
      "use a Slice[T] of the memory, such as memory[0:40], or a static";

  /** Words that start a statement or an item. */
  private static final List<Habit> OPENINGS =
      List.of(
          word("while", WHILE),
          word("do", "write loop { ... if !(condition) { break; } }"),
          word("var|auto|val", "write let x = 1; or, to assign to it later, let mut x = 1;"),
          word(
              "const|static|final",
              "a let without mut is constant, at the top level too: let N: u32 = 1;"),
          word("switch|match|case", "write if x == 1 { ... } else if x == 2 { ... } else { ... }"),
          word("elif|elsif|elseif", "write else if"),
          word("function|func|def|fun|async", FUNCTION),
          word("pub|public", "write export"),
          word(
              "use|extern|import|mod", "an import is written from env import log: fn(s32) -> s32;"),
          word("enum", "write a global for each value: let RED = 0;"),
          word("class|impl|trait|interface|union", "write a struct, and functions that take it"),
          word("typedef|type", "only a struct names a type"),
          word("unsafe", "pointers can be used anywhere"),
          word("goto", "use loop with break and continue"),
          word("throw|try", "wasm::trap() ends the run, and nothing catches it"),
          new Habit(
              Pattern.compile(""),
              Pattern.compile(C_TYPE + "(?=[\\s*]+(?!as\\b)[a-zA-Z_])"),
              "in Wrought the type comes after the name",
              "write let mut x: s32 = 1; or fn f(x: s32) -> s32 { x }"));

  /** Signs that lie at the error or just before it, by what the parser expected there. */
  private static final List<Habit> SIGNS =
      List.of(
          sign("&&", "write 'and'"),
          sign("\\|\\|", "write 'or'"),
          sign("%=", "write x = x % y"),
          sign("<<=", "write x = x << n"),
          sign(">>>=", "write x = x >>> n"),
          sign(">>=", "write x = x >> n"),
          sign("\\+\\+", "write x += 1, as a statement of its own"),
          sign("--", "write x -= 1, as a statement of its own"),
          sign("===", "write '=='"),
          sign("!==", "write '!='"),
          sign("=>", FUNCTION),
          sign("\\.\\.[.=]", "a..b excludes b, so write a..b + 1"),
          sign(":=", "write let x = 1;"),
          sign("~", "'!' complements an integer"),
          sign("\\?", "if gives a value: if condition { a } else { b }"),
          sign(
              "#(?:include|import)",
              "a program is one file; it imports with from env import log: fn(s32);"),
          sign("#define", "a let without mut is constant: let N = 1;"),
          where("", "#!?\\[", "Wrought has no attributes", "'export' exports an item"),
          where("", "/\\*", "Wrought has no /* */ comments", "start each line with //"),
          where(
              "",
              "'\\\\?.'",
              "Wrought has no characters",
              "write the character's code, such as 65 for A"),
          where(
              "",
              "'\\w+(?=[:;])",
              "Wrought has no labels",
              "break and continue act on the innermost loop"),
          where(
              "",
              "(?<=[\\w\\]]|[\\w\\]] )->",
              "Wrought has no '->' after a pointer",
              "*p.x reads a field through the pointer p, and p.x = v writes it"),
          where(
              "an expression|a number",
              "\\.\\d+",
              "a number needs a digit before its point",
              "write 0$0"),
          where("an expression|a number", "\\+", "Wrought has no unary '+'", "leave it out"),
          where(
              "an expression",
              "&(?=\\s*[a-zA-Z_])",
              "Wrought has no '&' for an address",
              "only what is in memory has one: p + i points at an element, and p.x at a field"),
          where("an expression|a type", "\\[", "Wrought has no arrays", ARRAY),
          where("an expression", "\\|\\w", "Wrought has no closures", FUNCTION),
          where(
              "an expression",
              "fn\\b",
              "a function can be defined only at the top level",
              FUNCTION),
          where(
              "a type",
              "[*&]",
              "a pointer's type is written Ptr[T]",
              "and that of a slice Slice[T]"),
          where("'\\['", "<", "the type goes in square brackets", "write Ptr[T] or Slice[T]"),
          where(
              "'::'",
              "\\(" + TYPE + "\\s*\\*?\\)|" + TYPE + "\\(",
              "Wrought casts with 'as'",
              CAST),
          where("", "\\(" + C_TYPE + "\\s*\\*?\\)", "Wrought casts with 'as'", CAST),
          where(
              "'\\('",
              "::(?:MAX|MIN|PI|NAN|INFINITY)\\s*",
              "a type has no constants but its size",
              "write the number"),
          where(
              "a name",
              "(?<=for\\s?)\\(",
              "Wrought has no for with parentheses",
              "write for i in 0..n { ... }, or for p in slice { ... }"),
          where(
              "'in'",
              "of\\b",
              NO_SUCH,
              "write for p in slice { ... }, where p points at each element"),
          where(
              "a name",
              "(?<=let |mut )[({\\[]",
              "a let binds one name",
              "to give several values a name, put them in a struct"),
          where(
              "a name",
              "(?<=[(,]\\s?)mut\\b",
              "a parameter cannot be mut",
              "copy it: let mut n = n;"),
          where(
              "a name|':'",
              "(?<=[(,{;]\\s{0,20})" + C_TYPE + "[\\s*]+\\w",
              "in Wrought the type comes after the name",
              "write x: s32"),
          where("':'", "(?<=\\w\\s?)[,)]", "this name needs a type", "write x: s32"),
          where("'='", ";", "expected '=' and a first value", "write let mut x = 0;"),
          where("'='", "\\[", "Wrought has no arrays", ARRAY),
          where("'\\{'", "(?<=\\)\\s?):", "a result's type follows '->'", FUNCTION),
          where("'\\{'", "(?<![=!<>])=(?!=)", "an assignment is no condition", "'==' compares"),
          where(
              "',' or '}'", ";", "commas separate fields", "write struct Point { x: s32, y: s32 }"),
          where(
              "'fn'.*'from'",
              "(?<=\\}\\s?);",
              "no ';' follows a function or a struct",
              "leave it out"),
          where("", "\\bnot(?=\\s+[\\w(])", NO_SUCH, "write '!', as in !(a == b)"),
          where(
              "",
              "\\bnew(?=\\s+[A-Z])",
              NO_SUCH,
              "a struct is written Point { x: 1, y: 2 }; the program manages the memory itself"),
          where(
              "",
              "(?<=[\\w)\\]])\\.\\w+\\(",
              "Wrought has no methods or objects",
              "call a function: min(a, b) or f64::sqrt(x); a slice's length is s.length"),
          where(
              "",
              "\\b\\w+!(?=[(\\[])",
              "Wrought has no macros, such as '$0'",
              "to print, import a function: from env import log: fn(s32); to fail, call wasm::trap()"),
          where(
              "';'",
              "\\bbreak(?=\\s+\\w)",
              "break takes no value or label",
              "assign to a variable first, or use return"),
          where(
              "'\\{'",
              "(?<=(?:\\)|else)\\s{0,40})\\w",
              "this needs braces, even around one statement",
              "write if condition { ... } else { ... }"));

  private ForeignSyntax() {}

  private static Habit word(String words, String hint) {
    // What a variable of that name would be followed by does not count.
    return where(
        "",
        "(?:" + words + ")\\b(?!\\s*(?:as|and|or)\\b)(?=\\s*[\\w({!\"]|\\s+\\*\\w)",
        NO_SUCH,
        hint);
  }

  private static Habit sign(String sign, String hint) {
    return where("", sign, NO_SUCH, hint);
  }

  private static Habit where(String expected, String text, String message, String hint) {
    return new Habit(Pattern.compile(expected), Pattern.compile(text), message, hint);
  }

  /** The error in a statement or item that starts at {@code start} with another language's word. */
  static Option<Diagnostic> opening(Position start) {
    String text = start.file().text();
    for (Habit habit : OPENINGS) {
      Matcher found = habit.text().matcher(text).region(start.start(), text.length());
      if (found.lookingAt()) {
        return Option.some(habit.at(start, found.group()));
      }
    }
    return Option.none();
  }

  /** The error at {@code place}, where the parser {@code expected} something else. */
  static Option<Diagnostic> around(Position place, String expected) {
    String text = place.file().text();
    int at = place.start();
    int previousEnd = at;
    while (previousEnd > 0 && text.charAt(previousEnd - 1) == ' ') {
      previousEnd--;
    }
    for (Habit habit : SIGNS.filter(each -> each.expected().matcher(expected).lookingAt())) {
      Matcher found =
          habit
              .text()
              .matcher(text)
              .region(Math.max(0, at - REACH), Math.min(text.length(), at + REACH))
              .useTransparentBounds(true);
      // One character, such as the ';' of an earlier statement, is the culprit only where it
      // stands.
      while (found.find() && found.start() <= at) {
        if (found.group().length() == 1 ? found.start() == at : found.end() >= previousEnd) {
          Position span = place.file().span(found.start(), found.end());
          return Option.some(habit.at(span, found.group()));
        }
      }
    }
    return Option.none();
  }
}
