package dev.lamina.check.swat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.engine.RunOptions;
import dev.lamina.languages.swat.Conversion;
import dev.lamina.languages.swat.Operator;
import dev.lamina.languages.swat.Synthetic;
import io.vavr.collection.List;
import java.util.ArrayList;
import org.junit.jupiter.api.Test;

/** Each operator, on all pairs of edge values, against plain JavaScript on BigInts and doubles. */
class SwatOperatorsTest {
  /**
   * Operator, types of operands, their number, type of result ({@code same} as the operands), and
   * the result. {@code w} is the width, {@code u} reads as unsigned, and {@code bin} gives digits.
   */
  private static final String TABLE =
      """
      + ; i32 i64 f32 f64 ; 2 ; same ; a + b
      - ; i32 i64 f32 f64 ; 2 ; same ; a - b
      * ; i32 i64 f32 f64 ; 2 ; same ; a * b
      div ; f32 f64 ; 2 ; same ; a / b
      div ; i32 i64 ; 2 ; same ; b === 0n || a / b === 2n ** (w - 1n) ? TRAP : a / b
      divu ; i32 i64 ; 2 ; same ; b === 0n ? TRAP : u(a) / u(b)
      rem ; i32 i64 ; 2 ; same ; b === 0n ? TRAP : a % b
      remu ; i32 i64 ; 2 ; same ; b === 0n ? TRAP : u(a) % u(b)
      < ; i32 i64 f32 f64 ; 2 ; i32 ; a < b
      <= ; i32 i64 f32 f64 ; 2 ; i32 ; a <= b
      > ; i32 i64 f32 f64 ; 2 ; i32 ; a > b
      >= ; i32 i64 f32 f64 ; 2 ; i32 ; a >= b
      = ; i32 i64 f32 f64 ; 2 ; i32 ; a === b
      != ; i32 i64 f32 f64 ; 2 ; i32 ; a !== b
      <u ; i32 i64 ; 2 ; i32 ; u(a) < u(b)
      <=u ; i32 i64 ; 2 ; i32 ; u(a) <= u(b)
      >u ; i32 i64 ; 2 ; i32 ; u(a) > u(b)
      >=u ; i32 i64 ; 2 ; i32 ; u(a) >= u(b)
      zero? ; i32 i64 f32 f64 ; 1 ; i32 ; a == 0
      nonzero? ; i32 i64 f32 f64 ; 1 ; i32 ; a != 0
      not ; i32 ; 1 ; i32 ; a === 0n
      and ; i32 ; 2 ; i32 ; a && b
      or ; i32 ; 2 ; i32 ; a || b
      select 0 ; i32 i64 f32 f64 ; 2 ; same ; b
      select -2147483648 ; i32 i64 f32 f64 ; 2 ; same ; a
      bitand ; i32 i64 ; 2 ; same ; a & b
      bitor ; i32 i64 ; 2 ; same ; a | b
      bitxor ; i32 i64 ; 2 ; same ; a ^ b
      bitnot ; i32 i64 ; 1 ; same ; -a - 1n
      shl ; i32 i64 ; 2 ; same ; a << (u(b) % w)
      shr ; i32 i64 ; 2 ; same ; a >> (u(b) % w)
      shru ; i32 i64 ; 2 ; same ; u(a) >> (u(b) % w)
      rotl ; i32 i64 ; 2 ; same ; ((u(a) << w) + u(a)) >> (w - u(b) % w)
      rotr ; i32 i64 ; 2 ; same ; ((u(a) << w) + u(a)) >> (u(b) % w)
      clz ; i32 i64 ; 1 ; same ; bin(a).match(/^0*/)[0].length
      ctz ; i32 i64 ; 1 ; same ; bin(a).match(/0*$/)[0].length
      popcnt ; i32 i64 ; 1 ; same ; bin(a).replaceAll('0', '').length
      extend8 ; i32 i64 ; 1 ; same ; BigInt.asIntN(8, a)
      extend16 ; i32 i64 ; 1 ; same ; BigInt.asIntN(16, a)
      extend32 ; i64 ; 1 ; same ; BigInt.asIntN(32, a)
      max ; f32 f64 ; 2 ; same ; Math.max(a, b)
      min ; f32 f64 ; 2 ; same ; Math.min(a, b)
      neg ; f32 f64 ; 1 ; same ; -a
      abs ; f32 f64 ; 1 ; same ; Math.abs(a)
      sqrt ; f32 f64 ; 1 ; same ; Math.sqrt(a)
      ceil ; f32 f64 ; 1 ; same ; Math.ceil(a)
      floor ; f32 f64 ; 1 ; same ; Math.floor(a)
      trunc ; f32 f64 ; 1 ; same ; Math.trunc(a)
      nearest ; f32 f64 ; 1 ; same ; Math.abs(a % 1) === 0.5 ? 2 * Math.round(a / 2) : Math.round(a)
      copysign ; f32 f64 ; 2 ; same ; b !== b ? OPEN : Math.abs(a) * (b < 0 || 1 / b < 0 ? -1 : 1)
      i32->i64 ; i32 ; 1 ; i64 ; a
      u32->i64 ; i32 ; 1 ; i64 ; u(a)
      i64->i32 ; i64 ; 1 ; i32 ; a
      f32->f64 ; f32 ; 1 ; f64 ; a
      f64->f32 ; f64 ; 1 ; f32 ; a
      f64->i32 ; f64 ; 1 ; i32 ; whole(a, 32)
      f32->i32 ; f32 ; 1 ; i32 ; whole(a, 32)
      f64->i64 ; f64 ; 1 ; i64 ; whole(a, 64)
      f32->i64 ; f32 ; 1 ; i64 ; whole(a, 64)
      i32->f64 ; i32 ; 1 ; f64 ; Number(a)
      i64->f64 ; i64 ; 1 ; f64 ; Number(a)
      i32->f32 ; i32 ; 1 ; f32 ; Number(a)
      i64->f32 ; i64 ; 1 ; f32 ; Number(a > 2n ** 53n && a % 4096n ? (a & -4096n) + 2048n : a)
      min ; i32 i64 ; 2 ; same ; a < b ? a : b
      max ; i32 i64 ; 2 ; same ; a < b ? b : a
      neg ; i32 i64 ; 1 ; same ; -a
      abs ; i32 i64 ; 1 ; same ; a < 0 ? -a : a
      rem ; f32 f64 ; 2 ; same ; a % b
      nan? ; f32 f64 ; 1 ; i32 ; Number.isNaN(a)
      finite? ; f32 f64 ; 1 ; i32 ; Number.isFinite(a)
      infinite? ; f32 f64 ; 1 ; i32 ; a === Infinity || a === -Infinity
      u32->f32 ; i32 ; 1 ; f32 ; Number(u(a))
      u32->f64 ; i32 ; 1 ; f64 ; Number(u(a))
      u64->f32 ; i64 ; 1 ; f32 ; Number(u(a) > 2n ** 53n && a % 4096n ? (u(a) & -4096n) + 2048n : u(a))
      u64->f64 ; i64 ; 1 ; f64 ; Number(u(a))
      f32->u32 ; f32 ; 1 ; i32 ; a > -1 && a < 2 ** 32 ? Math.trunc(a) : TRAP
      f32->i32-sat ; f32 ; 1 ; i32 ; clamped(a, -(2n ** 31n), 2n ** 31n - 1n)
      f32->u32-sat ; f32 ; 1 ; i32 ; clamped(a, 0n, 2n ** 32n - 1n)
      f32->u64 ; f32 ; 1 ; i64 ; a > -1 && a < 2 ** 64 ? Math.trunc(a) : TRAP
      f32->i64-sat ; f32 ; 1 ; i64 ; clamped(a, -(2n ** 63n), 2n ** 63n - 1n)
      f32->u64-sat ; f32 ; 1 ; i64 ; clamped(a, 0n, 2n ** 64n - 1n)
      f64->u32 ; f64 ; 1 ; i32 ; a > -1 && a < 2 ** 32 ? Math.trunc(a) : TRAP
      f64->i32-sat ; f64 ; 1 ; i32 ; clamped(a, -(2n ** 31n), 2n ** 31n - 1n)
      f64->u32-sat ; f64 ; 1 ; i32 ; clamped(a, 0n, 2n ** 32n - 1n)
      f64->u64 ; f64 ; 1 ; i64 ; a > -1 && a < 2 ** 64 ? Math.trunc(a) : TRAP
      f64->i64-sat ; f64 ; 1 ; i64 ; clamped(a, -(2n ** 63n), 2n ** 63n - 1n)
      f64->u64-sat ; f64 ; 1 ; i64 ; clamped(a, 0n, 2n ** 64n - 1n)
      f32->bits ; f32 ; 1 ; i32 ; a !== a ? OPEN : new Int32Array(Float32Array.of(a).buffer)[0]
      f64->bits ; f64 ; 1 ; i64 ; a !== a ? OPEN : new BigInt64Array(Float64Array.of(a).buffer)[0]
      bits->f32 ; i32 ; 1 ; f32 ; new Float32Array(Int32Array.of(Number(a)).buffer)[0]
      bits->f64 ; i64 ; 1 ; f64 ; new Float64Array(BigInt64Array.of(a).buffer)[0]
      """;

  private static final String DRIVER =
      """
      const TRAP = 'a trap', OPEN = 'left open';
      const integers = [0n, 1n, -1n, 2n, -7n, 31n, 32n, 33n, 63n, 64n, 127n, 128n, 32767n, 32768n,
        2n ** 24n + 1n, 2n ** 31n - 1n, -(2n ** 31n), 2n ** 31n, 2n ** 32n - 1n, 2n ** 53n + 1n,
        2n ** 60n + 2n ** 36n + 1n, 2n ** 63n - 1n, -(2n ** 63n)];
      const floats = [0, 0.1, 0.5, 1, 1.5, 2.5, 2 ** -149, 5e-324, 2 ** 31 - 0.5, 2 ** 31, 2 ** 31 + 1,
        2 ** 32, 2 ** 63 - 1024, 2 ** 63, 2 ** 64, 1.5e-323, 3.4028234663852886e38, Number.MAX_VALUE, Infinity, NaN]
        .flatMap((x) => [x, -x]);
      const exact = {
        i32: (x) => BigInt.asIntN(32, BigInt(x)), i64: (x) => BigInt.asIntN(64, BigInt(x)),
        f32: Math.fround, f64: (x) => x };
      const passed = (type, x) => (type === 'i32' ? Number(x) : x);
      const whole = (x, width) => Math.trunc(x) >= -(2 ** (width - 1)) && x < 2 ** (width - 1)
        ? Math.trunc(x) : TRAP;
      const clamped = (x, least, most) => x !== x ? 0 : x < least ? least : x > most ? most : Math.trunc(x);
      const { exports } = new WebAssembly.Instance(M);
      let count = 0;
      function test(name, what, type, arity, result, oracle) {
        const edges = (type[0] === 'i' ? integers : floats).map((x) => exact[type](x));
        const w = BigInt(type.slice(1));
        const u = (x) => BigInt.asUintN(Number(w), x);
        const bin = (x) => u(x).toString(2).padStart(Number(w), '0');
        for (const a of edges) for (const b of arity === 1 ? [a] : edges) {
          const expected = oracle(a, b, w, u, bin);
          if (expected === OPEN) continue;
          let actual;
          try {
            actual = exports[name](passed(type, a), passed(type, b));
          } catch (error) {
            actual = error instanceof WebAssembly.RuntimeError ? TRAP : error;
          }
          assertEq(actual, expected === TRAP ? TRAP : passed(result, exact[result](expected)),
            [what, type, a, b].join(' '));
          count++;
        }
      }
      """;

  private static final List<List<String>> ROWS =
      List.ofAll(TABLE.lines()).map(row -> List.of(row.split(" ; ", -1)));

  @Test
  void theTableHasEveryOperator() {
    assertThat(ROWS.map(List::head))
        .containsAll(List.of(Operator.values()).map(Operator::spelling))
        .containsAll(List.of(Synthetic.values()).map(Synthetic::spelling))
        .containsAll(List.of(Conversion.values()).map(Conversion::spelling));
  }

  @Test
  void everyOperatorAgreesWithJavaScript() {
    ArrayList<String> functions = new ArrayList<>();
    ArrayList<String> tests = new ArrayList<>();
    for (List<String> row : ROWS) {
      for (String type : row.get(1).split(" ", -1)) {
        String name = "op" + functions.size();
        String result = row.get(3).replace("same", type);
        functions.add(
            "(defun+ (%s (a %s) (b %s) -> %s) (%s %s))"
                .formatted(
                    name, type, type, result, row.head(), row.get(2).equals("1") ? "a" : "a b"));
        tests.add(
            "test('%s', '%s', '%s', %s, '%s', (a, b, w, u, bin) => %s);"
                .formatted(name, row.head(), type, row.get(2), result, row.last()));
      }
    }
    String program =
        "(defmodule M %s) (js \"%s%s print(count);\")"
            .formatted(String.join("\n", functions), DRIVER, String.join("\n", tests));
    for (int level : List.of(0, 1, 2, 3)) {
      assertThat(
              Integer.parseInt(SwatRunner.run(program, level, RunOptions.DEFAULT).lines().single()))
          .isGreaterThan(50_000);
    }
  }
}
