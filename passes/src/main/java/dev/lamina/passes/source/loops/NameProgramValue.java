package dev.lamina.passes.source.loops;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.ImperativeToValued;
import io.vavr.collection.List;

/**
 * Rewrites a program that ends in {@code while (c) { e; }} to {@code let value = undefined; while
 * (c) { value = e; } value;}. A program's value is that of the last expression statement to run.
 * Once that is spelled out, later passes may add and move statements freely.
 */
@Register
public class NameProgramValue extends ImperativeToValued {
  @Override
  protected Program program(Imperative.Program p) {
    List<SourceModule> modules = sourceModules(p.modules());
    return Program.of(
        modules.init().append(modules.last().withBody(valued(modules.last().body()))));
  }

  private List<Stmt> valued(List<Stmt> body) {
    int last = body.lastIndexWhere(NameProgramValue::producesValue);
    if (last < 0 || body.last() instanceof Evaluate) {
      return last < 0 ? body.append(Evaluate.of(Undefined.of())) : body;
    }
    Name value = fresh("value");
    return body.update(last, s -> noting(value, s))
        .insert(last, Let.of(value, Undefined.of()))
        .append(Evaluate.of(Variable.of(value)));
  }

  /** A conditional or a loop gives undefined, unless a statement inside it gives something else. */
  private static Stmt noting(Name value, Stmt s) {
    Stmt reset = Evaluate.of(Assign.of(value, Undefined.of()));
    if (s instanceof IfElse choice) {
      Stmt then = noting(value, choice.then());
      return Block.of(
          reset, choice.withThen(then).withOtherwise(noting(value, choice.otherwise())));
    } else if (s instanceof While loop) {
      return Block.of(reset, loop.withBody(noting(value, loop.body())));
    } else if (s instanceof For loop) {
      return Block.of(reset, loop.withBody(noting(value, loop.body())));
    } else if (s instanceof Block block) {
      return block.withBody(block.body().map(each -> noting(value, each)));
    }
    return s instanceof Evaluate e ? e.withValue(Assign.of(value, e.value()).at(e.position())) : s;
  }

  private static boolean producesValue(Stmt s) {
    return s instanceof Block block
        ? block.body().exists(NameProgramValue::producesValue)
        : s.declared().isEmpty();
  }
}
