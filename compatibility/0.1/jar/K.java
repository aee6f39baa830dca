import dev.lamina.ir.Grammar;
import dev.lamina.ir.Position;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.DeclaredBy;
import java.lang.Object;
import java.lang.Override;
import org.immutables.value.Value;

/**
 * The nodes of the language that {@link KGrammar} declares.
 */
@Value.Enclosing
@Value.Style(
    allParameters = true,
    jdkOnly = true,
    get = "*",
    visibility = Value.Style.ImplementationVisibility.PACKAGE,
    allowedClasspathAnnotations = Override.class,
    defaults = @Value.Immutable(builder = false, copy = false)
)
public interface K {
  Grammar<Program> GRAMMAR = Grammar.ofGenerated(K.class, Program.class, null);

  /**
   * See {@link KGrammar.Program}.
   */
  @Value.Immutable
  @DeclaredBy(
      value = KGrammar.Program.class,
      index = 0
  )
  abstract class Program extends AbstractNode {
    Program() {
    }

    public abstract int value();

    public final Program withValue(int value) {
      return ImmutableK.Program.of(value, position());
    }

    @Override
    @Value.Auxiliary
    public abstract Position position();

    public static Program of(int value) {
      return ImmutableK.Program.of(value, Position.NONE);
    }

    @Override
    public Program at(Position position) {
      if (position().isKnown() || !position.isKnown()) return this;
      return ImmutableK.Program.of(value(), position);
    }

    @Override
    public int productionIndex() {
      return 0;
    }

    @Override
    public Grammar<Program> grammar() {
      return GRAMMAR;
    }

    @Override
    public Object[] fieldArray() {
      return new Object[] {value()};
    }

    /**
     * For generated code only.
     */
    public static Program copyOf(AbstractNode original$, int value) {
      if (original$ instanceof Program same$ && same$.value() == value) return same$;
      return ImmutableK.Program.of(value, original$.position());
    }
  }
}
