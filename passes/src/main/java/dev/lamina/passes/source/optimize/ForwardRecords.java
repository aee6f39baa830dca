package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Register;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.RecordOperation;
import dev.lamina.passes.source.optimize.internal.Records;
import dev.lamina.passes.source.optimize.internal.Trees;
import io.vavr.control.Option;

/**
 * Scalar replacement: rewrites {@code let f = record(7, x) in tag(f) == 7 ? field(f) : b} to {@code
 * let f = record(7, x) in true ? x : b}. A closure that is called where it is made is then dead,
 * and is never allocated. Functional compilers call this case-of-known-constructor.
 */
@Register
public class ForwardRecords extends CoreRewriter {
  @Override
  protected Expr foreign(Foreign e) {
    Option<Expr> source =
        Records.inspected(e).flatMap(f -> definition(Let.class, f)).map(Let::value);
    for (Expr made : source.filter(Records::isMade)) {
      RecordOperation asked = Records.operation(e).get();
      boolean hasTag = Records.operation(made).get().tag() == asked.tag();
      if (asked.kind() == RecordOperation.Kind.IS) {
        did(e, "knows which function is called here");
        return Bool.of(hasTag);
      }
      Option<Expr> field = ((Foreign) made).arguments().drop(1 + asked.number()).headOption();
      for (Expr atom : field.filter(each -> hasTag && Trees.isAtom(each))) {
        return atom instanceof Variable x ? Variable.of(x.name()) : atom;
      }
    }
    return super.foreign(e);
  }
}
