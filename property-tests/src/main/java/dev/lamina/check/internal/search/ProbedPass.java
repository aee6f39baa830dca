package dev.lamina.check.internal.search;

import dev.lamina.ir.Node;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.util.LinkedHashSet;
import java.util.function.IntConsumer;

/**
 * A second copy of a pass and its helpers, which tells what code a program reaches. Its results are
 * thrown away, so a verdict never depends on it.
 *
 * @param copy none if the pass cannot be copied, as when its constructor takes arguments
 * @param numbers those that its code mentions
 */
record ProbedPass(Option<Step> copy, List<Number> numbers) {
  static ProbedPass of(Step pass) {
    java.util.Set<Number> numbers = new LinkedHashSet<>();
    try {
      Class<?> type = pass.type().get();
      Map<String, byte[]> files =
          PassCode.of(type).mapValues(file -> Probing.probed(file, numbers::add));
      return new ProbedPass(Option.some(PassCopy.of(type, files)), List.ofAll(numbers));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException cannotBeCopied) {
      return new ProbedPass(Option.none(), List.ofAll(numbers));
    }
  }

  void run(Node program, IntConsumer reached) {
    for (Step step : copy) {
      Hits.during(() -> Try.of(() -> step.run(program)), reached);
    }
  }
}
