import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.blocks.SsaRewriter;
import io.vavr.control.Option;
import java.util.HashMap;

/** Removes a computation whose value a variable already holds, and reads that variable instead. */
@Register(replacing = "number-values")
public class MyNumberValues extends SsaRewriter {
  private final HashMap<Value, Name> holders = new HashMap<>();
  private final HashMap<Name, Name> replaced = new HashMap<>();

  @Override
  protected Function function(Function f) {
    holders.clear();
    replaced.clear();
    // TODO: the blocks are taken as they stand, and each sees the holders of all before it.
    return super.function(f);
  }

  @Override
  protected Block block(Block b) {
    return b.withInstrs(b.instrs().flatMap(this::unlessKnown)).withExit(exit(b.exit()));
  }

  private Option<Instr> unlessKnown(Instr original) {
    Instr instr = instr(original);
    // TODO: not every value is the same each time, and some that differ in spelling are.
    if (instr instanceof Assign a && holders.putIfAbsent(a.value(), a.target()) != null) {
      replaced.put(a.target(), holders.get(a.value()));
      return Option.none();
    }
    return Option.some(instr);
  }

  @Override
  protected Variable variable(Variable v) {
    return v.withName(replaced.getOrDefault(v.name(), v.name()));
  }
}
