
import dev.lamina.ir.Position;
import java.util.Objects;

/**
 * {@code ImmutableK} contains immutable implementation classes generated from
 * abstract value types defined as nested inside {@link K}.
 * @see ImmutableK.Program
 */
@SuppressWarnings({"all"})
final class ImmutableK {
  private ImmutableK() {}

  /**
   * Immutable implementation of {@link K.Program}.
   * <p>
   * Use the static factory method to create immutable instances:
   * {@code ImmutableK.Program.of()}.
   */
  static final class Program extends K.Program {
    private final int value;
    private final Position position;

    private Program(int value, Position position) {
      this.value = value;
      this.position = Objects.requireNonNull(position, "position");
    }

    /**
     * @return The value of the {@code value} attribute
     */
    @Override
    public int value() {
      return value;
    }

    /**
     * @return The value of the {@code position} attribute
     */
    @Override
    public Position position() {
      return position;
    }

    /**
     * This instance is equal to all instances of {@code Program} that have equal attribute values.
     * @return {@code true} if {@code this} is equal to {@code another} instance
     */
    @Override
    public boolean equals(Object another) {
      if (this == another) return true;
      return another instanceof ImmutableK.Program
          && equalsByValue((ImmutableK.Program) another);
    }

    private boolean equalsByValue(ImmutableK.Program another) {
      return value == another.value;
    }

    /**
     * Computes a hash code from attributes: {@code value}.
     * @return hashCode value
     */
    @Override
    public int hashCode() {
      int h = 5381;
      h += (h << 5) + value;
      return h;
    }

    /**
     * Construct a new immutable {@code Program} instance.
     * @param value The value for the {@code value} attribute
     * @param position The value for the {@code position} attribute
     * @return An immutable Program instance
     */
    public static ImmutableK.Program of(int value, Position position) {
      return new ImmutableK.Program(value, position);
    }
  }
}
