package dev.lamina.benchmarks;

import io.vavr.collection.List;
import java.util.function.UnaryOperator;

/**
 * A student's file whose verdict is known.
 *
 * @param firstOutput what it displays first, however it ends; empty for nothing
 * @param detail its value, or a part of its first error's message
 */
record Submission(String ending, String text, String status, String firstOutput, String detail) {
  private static final int RUNAWAY_EVERY = 10;

  /** Each number gives a different program, so that no cache can hide a leak. */
  static Submission number(int n) {
    List<Submission> kinds = n % RUNAWAY_EVERY == 0 ? runaways(n) : ordinary(n);
    return kinds.get((n % RUNAWAY_EVERY == 0 ? n / RUNAWAY_EVERY : n) % kinds.size());
  }

  private static List<Submission> ordinary(int n) {
    String sum = String.valueOf(n * (n + 1) / 2);
    return List.of(
        source(n, "accumulate((a, b) => a + b, 0, enum_list(1, #));", "ok", sum),
        source(n, "const f = n => n === 0 ? 0 : n + f(n - 1);\nf(#);", "ok", sum),
        source(
            n,
            "'café ' + stringify(length(map(x => x, enum_list(1, #))));",
            "ok",
            "\"café " + n + "\""),
        source(n, "head(tail(list(#)));", "runtime-error", "expected a pair"),
        of(n, ".js", "display(#);\nconst x = “a”;", "compile-error", "", "U+201C"),
        of(n, ".ts", "const f = (x: number): number => x;\nf(#);", "ok", "", "#"),
        of(n, ".wrt", "export fn main() -> s32 {\n  #\n}", "ok", "", "#"));
  }

  private static List<Submission> runaways(int n) {
    return List.of(
        source(n, "const f = x => f(x);\nf(1);", "timeout", ""),
        source(n, "const f = x => 1 + f(x);\nf(1);", "runtime-error", "stack is exhausted"),
        source(n, "const f = x => f(pair(x, x));\nf(1);", "runtime-error", "heap is exhausted"),
        source(n, "const f = x => f(x + x);\nf('a');", "runtime-error", "too long"),
        source(n, "const f = x => f(display(x));\nf(1e20);", "runtime-error", "too much output"),
        source(n, "const f = x => x(x);\nf(f);", "timeout", ""),
        of(n, ".wrt", "export fn main() { loop { #; } }", "timeout", "", ""),
        of(n, ".swat", "(js \"print(#); for (;;);\")", "timeout", "#", ""),
        of(
            n,
            ".swat",
            "(js \"print(#); const f = () => 1 + f(); f();\")",
            "runtime-error",
            "#",
            "stack"),
        of(
            n,
            ".swat",
            "(defmodule M (defun+ (main -> i32) (+ # (main))))",
            "runtime-error",
            "",
            "stack"));
  }

  private static Submission source(int n, String text, String status, String detail) {
    return of(n, ".js", "display(#);\n" + text, status, "#", detail);
  }

  private static Submission of(
      int n, String ending, String text, String status, String firstOutput, String detail) {
    UnaryOperator<String> numbered = pattern -> pattern.replace("#", String.valueOf(n));
    return new Submission(
        ending, numbered.apply(text), status, numbered.apply(firstOutput), numbered.apply(detail));
  }
}
