package dev.lamina.passes.wrought;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.frontend.wrought.WroughtFrontEnd;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wrought.Wrought;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WroughtChainTest {
  private static final String ALLOCATOR =
      """
      from lamina import fail: fn(i32, i32, i64);
      export memory memory[1, 4];
      struct Cell { tag: u8, value: u64, next: Ptr[Cell] }
      let LIMIT: u32 = 0x10000;
      let mut top: Ptr[Cell] = 64;

      export fn push(value: f64, next: Ptr[Cell]) -> Ptr[Cell] {
        if top as u32 + Cell::size > LIMIT and memory::grow(1) < 0 {
          fail(1, LIMIT, 0xFFF8000000000000);
          wasm::trap();
        }
        let cell = top;
        top += 1;
        cell.tag = 1;
        cell.value = f64::to_bits(value);
        cell.next = next;
        cell
      }

      fn mark(cells: Ptr[Cell], count: u32) {
        for i in 0..min(count, 100) { cells[i].tag |= 2; }
      }
      """;

  private static Node read(String text) {
    return new WroughtFrontEnd().read(SourceFile.of("test.wrt", text), FrontEnd.Options.DEFAULT);
  }

  /** The dump after {@code pass}, on one line. */
  private static String after(String pass, String text) {
    Node program = read(text);
    var steps = new WroughtChain().pipeline(2).steps();
    int count = steps.indexWhere(step -> step.name().equals(pass)) + 1;
    assertThat(count).isPositive();
    return Dump.of(Pipeline.of(Wrought.GRAMMAR, steps.take(count)).run(program))
        .replaceAll("\\s+", " ");
  }

  @Test
  void theRegistryFindsTheFrontEndAndItsChain() {
    Registry registry = Registry.load();
    Pipeline<?, ?> chain = registry.pipeline(registry.frontEnd("wrought").language(), 2);
    assertThat(chain.to()).isEqualTo(Wasm.GRAMMAR);
    chain
        .steps()
        .forEach(step -> assertThat(registry.pass(step.name()).from()).isEqualTo(step.from()));
  }

  @Test
  void everyDumpParsesBack() {
    new WroughtChain()
        .pipeline(2)
        .run(
            read(ALLOCATOR),
            stage -> {
              SourceFile dump = SourceFile.of("test.lir", Dump.of(stage.after()));
              assertThat(stage.step().to().parse(dump)).isEqualTo(stage.after());
            });
  }

  @Test
  void topLevelNamesKeepTheirText() {
    Wasm.Program program = new WroughtChain().pipeline(2).run(read(ALLOCATOR));
    assertThat(program.descendants(Wasm.Function.class).map(Wasm.Function::name))
        .containsExactly(Name.of("push"), Name.of("mark"));
    assertThat(program.descendants(Wasm.Global.class).map(Wasm.Global::name))
        .containsExactly(Name.of("LIMIT"), Name.of("top"));
    assertThat(after("select-instructions", ALLOCATOR))
        .contains("(function-import fail (\"lamina\" \"fail\") ([i32 i32 i64]))")
        .contains(
            "(memory memory #none 1 4)",
            "(export \"memory\" memory memory)",
            "(export \"push\" function push)");
  }

  @Test
  void constantGlobalsBecomeLiteralsUnlessShadowed() {
    assertThat(
            after(
                "inline-constant-globals",
                "let N = 8; let mut m = 1; fn f() -> s32 { let N = N; N + m }"))
        .contains("(let N.1 (s32) (int s32 8)) (apply + s32 N.1 m)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Outer::size       | (int u32 32)
          *p.inner.wide     | (deref (u64) 20 p.1)
          p.last            | (apply + u32 p.1 (int u32 24))
          *p.last           | (deref (u16) 28 p.1)
          p + n             | (apply + u32 p.1 (apply * u32 n.1 (int u32 32)))
          p[2].last         | (deref (u16) 28 (apply + u32 p.1 (int u32 64)))
          """)
  void addressesFollowNaturalAlignment(String expression, String expected) {
    String program =
        """
        mem m[1];
        struct Outer { first: bool, inner: Inner, last: u16 }
        struct Inner { narrow: u8, wide: u64 }
        fn f(p: Ptr[Outer, 4], n: u32) { %s; }
        """;
    assertThat(after("make-addresses-explicit", program.formatted(expression)))
        .contains("(discard " + expected + ")");
  }

  @Test
  void structsAndSlicesBecomeOneVariableAScalar() {
    String program =
        """
        struct P { x: u8, s: Slice[f32] }
        from host import g: mut P;
        export fn f(p: P) -> P { let q = p; q }
        """;
    assertThat(after("select-instructions", program))
        .contains(
            "(\"host\" \"g.s.length\") i32",
            "(local-set 'q.x'.1 'p.x'.1)",
            "u32,u32,u32",
            "test.wrt:3:11")
        .doesNotContain("local-set-all");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          u32  | a / a            | (op i32.div_u a.1 a.1)
          i32  | a / a            | (op i32.div_s a.1 a.1)
          s64  | a >> a           | (op i64.shr_s a.1 a.1)
          s64  | a >>> a          | (op i64.shr_u a.1 a.1)
          u64  | !a               | (op i64.xor a.1 (i64 -1))
          bool | !a               | (op i32.eqz a.1)
          s32  | -a               | (op i32.sub 0 a.1)
          f32  | -a               | (op f32.neg a.1)
          f64  | round(a)         | (op f64.nearest a.1)
          u32  | a as s64         | (op i64.extend_i32_u a.1)
          s32  | a as u64         | (op i64.extend_i32_s a.1)
          f64  | a as u32         | (op i32.trunc_f64_u a.1)
          u64  | a as f32         | (op f32.convert_i64_u a.1)
          u64  | a as u8          | (op i32.and (op i32.wrap_i64 a.1) 255)
          f32  | f32::to_bits(a)  | (op i32.reinterpret_f32 a.1)
          Ptr[u8] | a < a         | (op i32.lt_u a.1 a.1)
          """)
  void theTypeChoosesTheInstruction(String type, String expression, String expected) {
    assertThat(after("select-instructions", "fn f(a: " + type + ") { " + expression + "; }"))
        .contains("(drop " + expected + ")");
  }
}
