package dev.lamina.passes.source.optimize.internal;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.languages.source.RecordOperation.Kind;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** Builds and recognizes the expressions that are {@link RecordOperation}s. */
public final class Records implements Core {
  private Records() {}

  /** {@code looks} lends the record its origin and arity. */
  public static Expr make(int tag, Lambda looks, List<Expr> fields) {
    return apply(new RecordOperation(Kind.MAKE, tag, fields.size()), fields.prepend(looks));
  }

  public static Expr is(int tag, Name record) {
    return apply(new RecordOperation(Kind.IS, tag, 0), List.of(Variable.of(record)));
  }

  public static Expr field(int tag, int index, Name record) {
    return apply(new RecordOperation(Kind.FIELD, tag, index), List.of(Variable.of(record)));
  }

  public static Option<RecordOperation> operation(Expr e) {
    return e instanceof Foreign call ? RecordOperation.of(call.function()) : Option.none();
  }

  public static boolean isMade(Expr e) {
    return operation(e).exists(it -> it.kind() == Kind.MAKE);
  }

  /** The variable whose tag or field {@code e} reads. */
  public static Option<Name> inspected(Expr e) {
    return operation(e).isDefined()
            && !isMade(e)
            && ((Foreign) e).arguments().head() instanceof Variable x
        ? Option.some(x.name())
        : Option.none();
  }

  private static Expr apply(RecordOperation operation, List<Expr> operands) {
    return Foreign.of(Here.of(), operation.function(), operands);
  }
}
