package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.SurfaceGrammar.Stmt;
import io.vavr.collection.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/** The meaning of loops, and of the statements that jumps lead to. */
public final class Loops {
  // Reserved words, so that no program has these names.
  public static final Name BREAK = Name.of("break");
  public static final Name CONTINUE = Name.of("continue");

  private Loops() {}

  /** The scope of a loop's body. */
  public static Scope inside(Scope scope) {
    return scope.nested().label(BREAK, 0).label(CONTINUE, 0);
  }

  /** The loop's value is the last that its body has given. */
  public static Completion whileTrue(
      BooleanSupplier test, Supplier<Completion> body, Runnable step) {
    Completion soFar = Completion.of(Values.Constant.UNDEFINED);
    while (test.getAsBoolean()) {
      soFar = soFar.then(body.get()).landedAt(CONTINUE);
      if (soFar.returns()) {
        return soFar.landedAt(BREAK);
      }
      step.run();
    }
    return soFar;
  }

  public static Completion join(Frame frame, Name label, List<Name> results, Stmt body) {
    Completion end = frame.run(body);
    for (Completion.Jump jump : end.jumpTo(label)) {
      results.zip(jump.values()).forEach(each -> frame.initialize(each._1(), each._2()));
      return Completion.EMPTY;
    }
    return end;
  }

  public static Completion repeat(
      Frame frame, Name label, List<Name> parameters, List<Object> first, Stmt body) {
    Completion end = Completion.jumping(label, first);
    for (var jump = end.jumpTo(label); jump.isDefined(); jump = end.jumpTo(label)) {
      end = frame.bind(parameters, jump.get().values()).run(body);
    }
    return end;
  }
}
