package dev.lamina.frontend.wrought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WroughtFrontEndTest {
  private static final String CONTEXT =
      """
      memory memory[1];
      struct Pair { head: u64, tail: Ptr[Pair] }
      from host import signless: fn(i32 i64);
      let ONE = 1;
      fn test(u: u32, s: s32, i: i32, x: f32, b: bool, p: Ptr[Pair], bytes: Ptr[s8],) -> u32 {
      """;

  private static Wrought.Program read(String text) {
    return new WroughtFrontEnd().read(SourceFile.of("test.wrt", text), FrontEnd.Options.DEFAULT);
  }

  private static String inFunction(String statements) {
    return CONTEXT + statements + "; 0 }";
  }

  /** Checks that {@code marked} is rejected with {@code message} at its dollar sign. */
  private static void assertRejected(String marked, String message) {
    Diagnostic error =
        catchThrowableOfType(CompileException.class, () -> read(marked.replace("$", "")))
            .diagnostics()
            .single();
    assertThat(error.message() + error.hint().map(hint -> ": " + hint).getOrElse(""))
        .startsWith(message);
    assertThat(error.position().start()).isEqualTo(marked.indexOf('$'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          let v = 1                                  # s32
          let v = 1.5                                # f64
          let v = 1; x * v                           # f32
          let v = 1; let w = v + 2; w == u           # u32
          let v = 1; signless(v, 0); v == u          # u32
          let v = 0xFFFFFFFFFFFFFFFF; signless(0, v) # i64
          let v = 7; v as f32                        # s32
          let v = 4294967295 as u32                  # u32
          let v = u + i                              # i32
          let v = *bytes                             # s32
          let v = u as u8                            # u32
          let v = p.tail                             # Ptr[Ptr[Pair]]
          let v = (*p.tail).head                     # Ptr[u64]
          let v = p[1].tail.head                     # Ptr[u64]
          let v = p[1].head                          # u64
          let v = p - p                              # s32
          let v = u as Ptr[u16, 4, 1, 0] + 1         # Ptr[u16, 4]
          let v = p == 0                             # bool
          let v = if b { wasm::trap() } else { x }   # f32
          let v = if b { x } else { loop {} }        # f32
          let v = if b { return 1; } else { x }      # f32
          let v: i32 = if b { u } else { s }         # i32
          let v: Ptr[Pair] = if b { 0 } else { p }   # Ptr[Pair]
          for k in 0..u { let v = k; }               # u32
          """)
  void infersTypes(String statements, String type) {
    assertThat(read(inFunction(statements)).descendants(Wrought.Let.class).head().type())
        .hasToString(type);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          s - s - s * s        # (s - s) - (s * s)
          s << s + s < s       # (s << (s + s)) < s
          b & s < s == b       # b & ((s < s) == b)
          s | s ^ s & s        # s | (s ^ (s & s))
          b or b and b | b     # b or (b and (b | b))
          u * -*bytes as u32   # u * ((-(*bytes)) as u32)
          if b {} *bytes = 1   # if b {}; *bytes = 1
          """)
  void groupsByPrecedence(String bare, String grouped) {
    assertThat(read(inFunction(bare))).isEqualTo(read(inFunction(grouped)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          u + $s                         # expected u32, but found s32
          let v: u32 = $i                # expected u32, but found i32
          u + $1.5                       # expected u32, but found a float
          let v = 1; v == u; s == $v     # expected s32, but found u32
          $x % x                         # expected an integer, but found f32
          if $u {}                       # expected bool, but found u32
          if b { $1 }                    # expected no value, but found a number
          if b { u } else { $x }         # expected u32, but found f32
          let v = $signless(0, 0)        # expected a value
          let v = $loop { break }        # expected a value
          $return                        # expected u32, but found no value
          u + $-1                        # this number does not fit in u32
          $2147483648                    # this number does not fit in s32
          return 0; signless(0, $0x10000000000000000) # this number does not fit in i64
          $u = 1                         # 'u' cannot be assigned to
          $ONE += 1                      # 'ONE' cannot be assigned to
          $u + 1 = 1                     # only a variable or a place in memory
          { let inner = 1; } $inner      # there is no variable 'inner'
          $byets                         # there is no variable 'byets': did you mean 'bytes'?
          $f64::sqr(1)                   # there is no function 'f64::sqr': did you mean 'f64::sqrt'?
          p.$haed                        # there is no field 'haed': did you mean 'head'?
          u as Ptr[$Piar]                # there is no type 'Piar'
          $min(1)                        # 'min' takes 2 arguments, but is given 1
          for k in 0..{ $break } {}      # this is not inside a loop
          *$u                            # expected a pointer, but found u32
          $p.tail.head                   # expected a pointer to a struct
          $Pair { head: 1 }              # this Pair lacks a value for 'tail'
          Pair { head: 1, $head: 1 }     # there is already a value for 'head'
          Pair { head: $x, tail: 0 }     # expected u64, but found f32
          let v = *p; $v.head = 1        # 'v' cannot be assigned to
          $*p == *p                      # expected a number or bool, but found Pair
          $*p as u32                     # Pair cannot be cast to u32
          $u[0]                          # expected a pointer or slice
          $bytes[0:8]                    # 'bytes' is not a memory
          let v: Pair = $memory[:]       # expected Pair, but found a slice
          for k in $p {}                 # expected a slice or a range
          let v = $(1, 2)                # expected one value
          return $(1, 2)                 # expected u32, but found (a number, a number)
          let v = $"text"                # only a static can hold a string
          bytes[$x]                      # expected a 32-bit integer
          $p.head & 1                    # '&' does not take a pointer
          $p as f64                      # Ptr[Pair] cannot be cast to f64
          $x as u8                       # f32 cannot be cast to u8
          let v: $u8 = 1                 # u8 exists only in memory
          u as Ptr[u16, 0, $2]           # expected an alignment exponent from 0 to 1
          let v = 1 $let                 # expected ';', but found 'let'
          """)
  void rejectsStatements(String marked, String message) {
    assertRejected(inFunction(marked), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '`',
      textBlock =
          """
          fn f() -> s32 ${ 1; }                       # expected s32, but found no value
          fn f() {$                                   # expected '}', but found the end of the file
          fn f() {} fn $f() {}                        # there is already a function 'f'
          fn f(a: s32, $a: s32) {}                    # there is already a parameter 'a'
          export let f = 1; export fn $f() {}         # there is already an export 'f'
          let a = $1 + 1;                             # a global must start as a literal
          let a: s32$;                                # expected '='
          mem a[1]; mem $b[1];                        # a program can have only one memory
          mem a[$65537];                              # expected a number of pages
          mem a[$2, 1];                               # the maximum cannot be below
          fn f(p: Ptr[u8]) { $*p = 1; }               # this needs a memory
          struct A { b: B } struct B { a: $A }        # the struct 'A' holds itself
          export struct $A { a: u8 }                  # only functions, globals, memories and tables
          let a = $b; let b = 1;                      # a global must start as a literal
          mem m[1]; let a @ $m[0:3] = "text";         # the content takes 4 bytes, but this place has 3
          mem m[1]; let a @ $m[0:3] = 1;              # a number takes 1, 2, 4 or 8 bytes
          mem m[1]; let a @ m[0:1] = $256;            # this number does not fit in u8
          mem m[1]; let a @ m[0:4] = [1, $256];       # this number does not fit in u8
          mem m[1]; let a @ $m[65536:65537] = 1;      # this place ends outside the memory
          mem m[1]; let a @ $m[2:1] = [];             # this place ends before it starts
          mem m[1]; let a = $m[2:1];                  # this slice ends before it starts
          mem m[1]; let a: Ptr[$u8] @ m[0:4] = 1;     # this static cannot be a Ptr[u8]
          let a @ $m[0:1] = 1;                        # this needs a memory
          table t[1] = [$g];                          # there is no function 'g'
          fn f() {} table t[1] = [f, $f];             # the table is full
          table t[1]; from a import $t: table[1];     # there is already a table 't'
          from a import b: const s32; fn f() { $b = 1 } # 'b' cannot be assigned to
          from a import b: $s32;                      # expected 'fn', 'mut', 'const'
          """)
  void rejectsItems(String marked, String message) {
    assertRejected(marked, message);
  }

  private static List<Integer> linesInError(String text) {
    return catchThrowableOfType(CompileException.class, () -> read(text))
        .diagnostics()
        .map(error -> error.position().line());
  }

  @Test
  void reportsEachTypeErrorOnce() {
    String program =
        """
        fn f(a: Nothing) {}
        fn g() -> u32 {
          let x = missing;
          f(x + BAD);
          if 1 { true + 1; }
          1.5
        }
        let BAD: u32 = -1;
        """;
    assertThat(linesInError(program)).containsExactly(1, 3, 5, 5, 6, 8);
  }

  @Test
  void goesOnAtTheNextItemAfterASyntaxError() {
    assertThat(
            linesInError("fn f() { let = 1; }\nfn g() {}\nstruct S { a }\nfn h() { \"open }\nfn ("))
        .containsExactly(1, 3, 4);
  }

  @Test
  void stopsAtFiftyErrors() {
    assertThat(linesInError("fn f() {" + "x;".repeat(500) + "}")).hasSize(50);
  }

  @Test
  void aStructTooWideForAValueStillWorksThroughPointers() {
    String types =
        "mem m[1]; struct S20 { a: u8 }"
            + List.range(0, 20)
                .map(n -> "struct S%d { a: S%d, b: S%2$d }".formatted(n, n + 1))
                .mkString();
    assertRejected(types + "fn f(p: Ptr[S0]) { $*p; }", "S0 has more than 1000 scalars");
    assertThat(
            Wrought.GRAMMAR.verify(
                read(types + "fn f(p: Ptr[S0]) { *p" + ".b".repeat(20) + ".a = 1; }")))
        .isEmpty();
  }

  @Test
  void aProgramMayShadowThePrelude() {
    Wrought.Program program = read("fn f() -> bool { min(true) } fn min(b: bool) -> bool { b }");
    assertThat(program.descendants(Wrought.Call.class).single().function())
        .isEqualTo(Name.of("min"));
  }

  @Test
  void rejectsAStructTooLargeToAddress() {
    String doubling =
        List.range(0, 70)
            .map(n -> "struct S%d { a: S%d, b: S%2$d }".formatted(n, n + 1))
            .mkString();
    assertThatThrownBy(() -> read(doubling + "struct S70 { a: u8 }"))
        .hasMessageContaining("smaller than 2 GiB");
  }

  @ParameterizedTest
  @CsvSource({"(", "{", "-", "1 +", "if b {} else", "Ptr[", "p[0].tail[", "return"})
  void rejectsRunawayNesting(String opening) {
    assertThatThrownBy(() -> read(CONTEXT + (opening + " ").repeat(20_000)))
        .hasMessageContaining("nested more than 10000 levels deep");
  }

  @Test
  void damagedTextGivesOnlyDiagnostics() {
    String statements =
        "let mut n = 0 ; for k in 0 .. u { if * p . head == 0xF or b { break } else { n += k } }"
            + " let mut q = Pair { head : 1 , tail : p } ; q . head += 1 ; * p = q ; ( q , 1 ) ;"
            + " for e in memory [ 0 : u ] { * e = memory [ : ] [ 2 ] }"
            + " p . tail = p + 1 ; bytes [ n ] = - s as s8 ; loop { return max ( n , Pair :: size ) }";
    List<String> words = List.of(inFunction(statements).split("\\s+"));
    Random random = new Random(1);
    int accepted = 0;
    for (int round = 0; round < 3000; round++) {
      int place = random.nextInt(words.size());
      String other = words.get(random.nextInt(words.size()));
      List<String> damaged =
          List.of(words.removeAt(place), words.update(place, other), words.insert(place, other))
              .get(round % 3);
      try {
        assertThat(Wrought.GRAMMAR.verify(read(damaged.mkString(" ")))).isEmpty();
        accepted++;
      } catch (CompileException error) {
        assertThat(error.diagnostics()).isNotEmpty().allMatch(each -> each.position().isKnown());
      }
    }
    assertThat(accepted).isBetween(1, 1500);
  }
}
