import dev.lamina.ir.Name;
import dev.lamina.ir.graphs.DataFlow;
import dev.lamina.ir.graphs.FactSet;
import dev.lamina.languages.blocks.Blocks;

/** The variables that some path goes on to read before assigning them. */
public class MyLiveness extends DataFlow<Blocks.Block, FactSet<Name>> {
  public MyLiveness() {
    super(Blocks.Block.class, Direction.BACKWARD, FactSet.empty(), FactSet::union);
  }

  /** Gives what is live at the start of a block, from what is live at its end. */
  @Override
  protected FactSet<Name> transfer(Blocks.Block block, FactSet<Name> live) {
    // TODO: this says that no block reads or assigns anything.
    return live;
  }
}
