import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.ReducibleRewriter;
import dev.lamina.languages.blocks.Type;
import java.util.HashMap;

/** Lets variables that are never live together share one local. */
@Register(replacing = "allocate-locals")
public class MyAllocateLocals extends ReducibleRewriter {
  /** The variable whose local each one uses. A parameter must keep its own. */
  private final HashMap<Name, Name> colours = new HashMap<>();

  @Override
  protected Function function(Function f) {
    colours.clear();
    f.parameters().forEach(p -> colours.put(p.name(), p.name()));
    // TODO: this gives all variables of a type one colour, as if none interfered.
    HashMap<Type, Name> first = new HashMap<>();
    for (Assign a : f.descendants(Assign.class)) {
      colours.putIfAbsent(a.target(), first.computeIfAbsent(a.type(), type -> a.target()));
    }
    return super.function(f);
  }

  @Override
  protected Instr assign(Assign a) {
    return a.withTarget(colours.get(a.target())).withValue(value(a.value()));
  }

  @Override
  protected Variable variable(Variable v) {
    return v.withName(colours.get(v.name()));
  }
}
