package dev.lamina.passes.source.optimize;

import dev.lamina.ir.Effect;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.source.CoreRewriter;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Type;
import dev.lamina.passes.source.optimize.internal.Escapes;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.function.Supplier;

/**
 * Scalar replacement: rewrites {@code let p = pair(a, b) in head(p)} to {@code let h = a, t = b, p
 * = pair(h, t) in h}. A pair that is only taken apart is then dead, and is never allocated. If the
 * program can change pairs, only those are forwarded, since no one else can have changed them.
 */
@Register
@Translates(CoreRewriter.class)
@Rule("(let ,p (apply pair ,a ,b) ,body) => (let ,head ,a (let ,tail ,b (let ,p ,pair ,body)))")
@Rule("(apply head (variable ,p)) => (variable ,head)")
@Rule("(apply tail (variable ,p)) => (variable ,tail)")
public class ForwardPairs extends ForwardPairsRules {
  private final Supplier<Map<Name, List<Name>>> parts = analysis(this::nameParts);

  private Map<Name, List<Name>> nameParts(Program program) {
    boolean mayChange =
        program
            .descendants(Operation.class)
            .exists(
                each ->
                    each.operands().contains(Type.PAIR)
                        && each.effects().contains(Effect.WRITES_HEAP));
    Set<Name> escaping =
        mayChange ? Escapes.of(program, ForwardPairs::takesApart) : HashSet.empty();
    return program
        .descendants(Apply.class)
        .filter(ForwardPairs::takesApart)
        .flatMap(
            e ->
                e.operands().head() instanceof Variable p
                    ? definition(Let.class, p.name())
                    : Option.<Let>none())
        .filter(let -> let.value() instanceof Apply made && made.primitive() == Primitive.PAIR)
        .distinctBy(Let::name)
        .filter(
            let ->
                escaping.contains(let.name())
                    ? declined(
                        let, "the pair %s is handed on, and something may change it", let.name())
                    : did(let, "takes the parts of the pair %s without reading it", let.name()))
        .map(Let::name)
        .toMap(p -> p, p -> List.of(fresh("head"), fresh("tail")));
  }

  private static boolean takesApart(Node e) {
    return e instanceof Apply read
        && (read.primitive() == Primitive.HEAD || read.primitive() == Primitive.TAIL);
  }

  Option<Name> head(Name p) {
    return parts.get().get(p).map(List::head);
  }

  Option<Name> tail(Name p) {
    return parts.get().get(p).map(List::last);
  }

  Expr pair(Name p) {
    return Apply.of(Primitive.PAIR, parts.get().get(p).get().map(Variable::of));
  }
}
