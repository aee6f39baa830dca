package dev.lamina.check.internal.verdict;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.PassException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/** Finds which of a back end's own passes makes a module wrong, by bisecting their list. */
public final class GuiltyPass {
  private GuiltyPass() {}

  /** None if the module is wrong without any of the passes, or right with them all. */
  public static Option<String> of(
      BackEnd backEnd, BackEnd.Options options, Predicate<BackEnd.Options> goesWrong) {
    List<String> passes = options.passes().getOrElse(() -> backEnd.passesAt(options.level()));
    IntPredicate isWrongAfter =
        count -> {
          try {
            return goesWrong.test(
                new BackEnd.Options(options.level(), Option.some(passes.take(count))));
          } catch (PassException faulty) {
            return true;
          }
        };
    int right = 0;
    int wrong = passes.size();
    if (passes.isEmpty() || isWrongAfter.test(right) || !isWrongAfter.test(wrong)) {
      return Option.none();
    }
    while (wrong - right > 1) {
      int middle = (right + wrong) / 2;
      if (isWrongAfter.test(middle)) {
        wrong = middle;
      } else {
        right = middle;
      }
    }
    return Option.some(passes.get(right));
  }
}
