package dev.lamina.passes.bril;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.Type;
import dev.lamina.languages.bril.Bril;
import dev.lamina.languages.bril.BrilToUntyped;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.HashMap;

/**
 * Cuts each function into basic blocks, before each label and after each jump. A block that ran on
 * into the next now jumps there. The shadow variables of {@code set} and {@code get} become
 * ordinary ones.
 */
@Register
public class FormBlocks extends BrilToUntyped {
  private final HashMap<Name, Name> shadows = new HashMap<>();

  @Override
  protected Function function(Bril.Function f) {
    ArrayList<Block> blocks = new ArrayList<>();
    for (List<Bril.Instr> rest = f.instrs(); blocks.isEmpty() || !rest.isEmpty(); ) {
      Option<Name> written =
          rest.take(1)
              .flatMap(i -> i.descendants(Bril.Label.class))
              .map(Bril.Label::name)
              .headOption();
      Name label = written.getOrElse(() -> fresh(blocks.isEmpty() ? "entry" : "unreachable"));
      rest = rest.drop(written.isDefined() ? 1 : 0);
      List<Bril.Instr> body = rest.takeUntil(i -> i instanceof Bril.Label || i instanceof Bril.Go);
      rest = rest.drop(body.size());
      Exit exit = Return.of(Option.none());
      if (rest.headOption().getOrNull() instanceof Bril.Go go) {
        exit = exit(go.exit());
        rest = rest.tail();
      } else if (!rest.isEmpty()) {
        exit = Jump.of(((Bril.Label) rest.head()).name());
      }
      blocks.add(Block.of(label, instrs(body.reject(Bril.Nop.class::isInstance)), exit));
    }
    return Function.of(f.name(), parameters(f.parameters()), f.result(), List.ofAll(blocks));
  }

  @Override
  protected Instr setShadow(Bril.SetShadow i) {
    return Assign.of(shadowOf(i.variable()), Type.UNKNOWN, variable(i.value()));
  }

  @Override
  protected Instr getShadow(Bril.GetShadow i) {
    return Assign.of(i.variable(), i.type(), Variable.of(shadowOf(i.variable())));
  }

  @Override
  protected Instr label(Bril.Label i) {
    throw new IllegalStateException("it names a block");
  }

  @Override
  protected Instr go(Bril.Go i) {
    throw new IllegalStateException("it ends a block");
  }

  @Override
  protected Instr nop(Bril.Nop i) {
    throw new IllegalStateException("it is left out");
  }

  private Name shadowOf(Name variable) {
    return shadows.computeIfAbsent(variable, this::fresh);
  }
}
