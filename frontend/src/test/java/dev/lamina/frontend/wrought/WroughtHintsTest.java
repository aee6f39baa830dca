package dev.lamina.frontend.wrought;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wrought.Wrought;
import io.vavr.collection.List;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** What a C, Rust or JavaScript programmer would write, and the advice that it gets. */
class WroughtHintsTest {
  private static final String FUNCTION =
      """
      memory memory[1]; struct P { x: s32, y: s32, z: f64, next: Ptr[P] }
      fn test(n: s32, w: s64, f: f64, b: bool, p: Ptr[P], q: Ptr[s32], s: Slice[u8]) -> s32 {
        let mut i = n;
        %s
      }
      """;

  private static Wrought.Program read(String text) {
    return new WroughtFrontEnd().read(SourceFile.of("t.wrt", text), FrontEnd.Options.DEFAULT);
  }

  /** Each row has one mistake, and after {@code ==>} a part of what is said of it. */
  private static void assertAdvice(String context, String table) {
    SoftAssertions softly = new SoftAssertions();
    for (String row : table.lines().toList()) {
      String[] parts = row.split(" ==> ", -1);
      CompileException thrown =
          catchThrowableOfType(CompileException.class, () -> read(context.formatted(parts[0])));
      List<Diagnostic> errors = thrown == null ? List.empty() : thrown.diagnostics();
      softly
          .assertThat(
              errors.map(it -> it.message() + ": " + it.hint().getOrElse("")).mkString("\n"))
          .as(row)
          .contains(parts[1])
          .hasLineCount(1);
    }
    softly.assertAll();
  }

  @Test
  void operators() {
    assertAdvice(
        FUNCTION,
        """
        if b && n < 1 { i = 1; } i ==> write 'and'
        if (b||b) { i = 1; } i ==> write 'or'
        i %= 2; i ==> x = x % y
        i <<= 2; i ==> x = x << n
        i >>= 2; i ==> x = x >> n
        i++; i ==> x += 1
        ++i; i ==> x += 1
        i--; i ==> x -= 1
        if n === 1 { } i ==> write '=='
        if n !== 1 { } i ==> write '!='
        b ? 1 : 2 ==> if condition { a } else { b }
        ~n ==> '!' complements
        n ** 2 ==> no '**'
        +n ==> unary '+'
        let r = &n; 0 ==> for an address
        if not b { } 0 ==> write '!'
        if i = 1 { } 0 ==> '==' compares
        (s32)f ==> x as f64
        (int) f ==> x as f64
        s32(f) ==> x as f64
        """);
  }

  @Test
  void statements() {
    assertAdvice(
        FUNCTION,
        """
        while i < n { i += 1; } i ==> write loop
        while (i < n) { i += 1; } i ==> write loop
        while !b { i += 1; } i ==> write loop
        while true { break; } i ==> write loop
        do { i += 1; } while (i < n); i ==> write loop
        for (let j = 0; j < n; j += 1) { i += j; } i ==> for i in 0..n
        for j in 0..=n { } i ==> a..b + 1
        for e of s { } i ==> for p in slice
        var v = 1; 0 ==> let mut x
        const v = 1; 0 ==> a let without mut
        int v = 1; 0 ==> type comes after the name
        s32 v = 1; 0 ==> type comes after the name
        let v; 0 ==> first value
        let (a, c) = (1, 2); 0 ==> binds one name
        let v = [1, 2]; 0 ==> no arrays
        let v = new P(); 0 ==> Point { x: 1
        let g = |a| a; 0 ==> no closures
        switch (n) { case 1: break; } 0 ==> else if
        match n { 1 => 2, _ => 3 } ==> else if
        if b { } elif b { } 0 ==> write else if
        if (b) return 1; 0 ==> needs braces
        loop { break 1; } ==> no value or label
        println!("{}", n); 0 ==> no macros
        s.len() ==> s.length
        Math.abs(n) ==> no methods
        /* one */ 0 ==> start each line with //
        n /* it's + */ + 1 ==> start each line with //
        /* http://example */ 0 ==> start each line with //
        """);
  }

  @Test
  void numbers() {
    assertAdvice(
        FUNCTION,
        """
        f * 1.; 0 ==> write 1.0
        f * .5; 0 ==> write 0.5
        f * 1e3; 0 ==> without an exponent
        f * 1.5f; 0 ==> without a suffix
        1u32 ==> without a suffix
        1_000 ==> without '_'
        'a' ==> no characters
        s32::MAX ==> write the number
        """);
  }

  @Test
  void types() {
    assertAdvice(
        FUNCTION,
        """
        p->x ==> *p.x
        p.x + p.y ==> write *p.x
        *p.x + p.y ==> write *p.y
        p.x ==> write *p.x
        p.x + 1 ==> write *p.x
        p.x * 2 ==> write *p.x
        n * p.x ==> write *p.x
        p.z + f; 0 ==> write *p.z
        if p.x < n { } 0 ==> write *p.x
        if p.z < 1.5 { } 0 ==> write *p.z
        p.x as f64; 0 ==> write *p.x
        p.x = p.y; 0 ==> write *p.y
        let r: Ptr[P] = p.next; 0 ==> write *p.next
        *p.next.x ==> (*p.next).field
        q ==> '*' reads through
        0 == q; 0 ==> the pointer comes first
        if n { } 0 ==> (n) != 0
        if w & 1 { } 0 ==> (w & 1) != 0
        if !n { } 0 ==> x == 0
        if p { } 0 ==> p != 0
        if n & 1 == 0 { } 0 ==> (x & 1) == 0
        w ==> keeps only the low 32 bits
        f ==> drops the fraction
        b ==> 0 or 1
        n; ==> if no ';' follows
        n = 1; 0 ==> let mut n = n;
        p == NULL; 0 ==> the address 0
        let v: int = 1; 0 ==> write s32
        sqrt(f); 0 ==> f64::sqrt
        s.len; 0 ==> 'length'
        sizeof(P) ==> T::size
        """);
  }

  @Test
  void items() {
    assertAdvice(
        "%s",
        """
        function f() {} ==> fn add(
        export function f() {} ==> fn add(
        pub fn f() {} ==> write export
        int main() { return 0; } ==> type comes after the name
        const N: u32 = 1; ==> a let without mut
        import { f } from "m"; ==> from env import
        #include <stdio.h> ==> one file
        #define N 1 ==> let N = 1;
        enum E { A } ==> a global for each
        fn f(): s32 { 1 } ==> follows '->'
        fn f(a) {} ==> needs a type
        fn f(int a) {} ==> x: s32
        fn f(s32 a) {} ==> x: s32
        fn f(mut a: s32) {} ==> copy it
        fn f(a: *s32) {} ==> Ptr[T]
        fn f(a: &[u8]) {} ==> Slice[T]
        fn f(a: Ptr<u8>) {} ==> square brackets
        fn f() -> void {} ==> no '->'
        fn f() { 1 } ==> declares '-> TYPE'
        struct S { a: s32; b: s32; } ==> commas separate
        struct S { a: s32 }; ==> leave it out
        /* a "comment" */ fn f() {} ==> start each line with //
        """);
  }

  @Test
  void whatOnlyLooksForeignIsStillWrought() {
    String statements =
        """
        let mut while = n /*q; // */
          let var = n --n; while = var **q; for j in 1..2 { } while /*q
        """;
    assertThat(Wrought.GRAMMAR.verify(read(FUNCTION.formatted(statements)))).isEmpty();
  }
}
