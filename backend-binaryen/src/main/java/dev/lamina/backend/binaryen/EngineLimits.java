package dev.lamina.backend.binaryen;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Node;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/**
 * Refuses what an engine would, as an error in the user's program. The verifier counts exports,
 * functions and the like; here are the limits that only the finished binary shows.
 */
final class EngineLimits {
  private static final int MAX_BODY_BYTES = 7_654_321;
  private static final int MAX_LOCALS = 50_000;
  private static final int MAX_TYPES = 1_000_000;
  private static final int MAX_MODULE_BYTES = 1 << 30;

  private EngineLimits() {}

  /** Whether the verifier's {@code problem} is a matter of size, which is no pass's fault. */
  static boolean isOne(Diagnostic problem) {
    return problem.message().endsWith(", which is WebAssembly's limit");
  }

  /** {@code functions} are those of the program that are still in the binary, in order. */
  static void check(Binary binary, Wasm.Program program, List<Wasm.Function> functions) {
    List<Wasm.Function> rest = functions;
    for (Cursor body : binary.bodies()) {
      Node culprit = rest.isEmpty() ? program : rest.head();
      int parameters = rest.isEmpty() ? 0 : rest.head().parameters().size();
      atMost(culprit, "function", body.remaining(), MAX_BODY_BYTES, "bytes of code");
      // Several values at once pass through locals that the program does not declare.
      atMost(culprit, "function", parameters + Body.locals(body).size(), MAX_LOCALS, "locals");
      rest = rest.drop(1);
    }
    atMost(program, "program", binary.count(Binary.Section.TYPE), MAX_TYPES, "types of function");
  }

  static byte[] checked(byte[] module, Wasm.Program program) {
    atMost(program, "program", module.length, MAX_MODULE_BYTES, "bytes");
    return module;
  }

  private static void atMost(Node culprit, String what, int count, int limit, String things) {
    if (count > limit) {
      throw new CompileException(
          culprit.position(),
          "this %s is too large for WebAssembly: %s %s are more than the limit of %s"
              .formatted(what, count, things, limit));
    }
  }
}
