package dev.lamina.frontend.source.internal.types;

import dev.lamina.ir.Position;
import dev.lamina.languages.source.Typed.BooleanType;
import dev.lamina.languages.source.Typed.NumberType;
import dev.lamina.languages.source.Typed.StringType;
import dev.lamina.languages.source.Typed.TypeExpr;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.Locale;

/** What the checker knows about the values that an expression may have. */
public sealed interface StaticType {
  /** The most members of a union that the checker works out itself. */
  int WIDEST_JOIN = 100;

  enum Basic implements StaticType {
    ANY,
    NUMBER,
    STRING,
    BOOLEAN,
    UNDEFINED,
    NULL,
    VOID;

    public static Option<Basic> named(String word) {
      return List.of(values()).find(type -> type.toString().equals(word));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * One number, string or boolean.
   *
   * @param isWritten whether it comes from an annotation, and not from an expression
   */
  record Literal(Basic base, Object value, boolean isWritten) implements StaticType {
    public static Literal written(TypeExpr literal) {
      if (literal instanceof NumberType number) {
        return new Literal(Basic.NUMBER, number.value(), true);
      }
      return literal instanceof StringType string
          ? new Literal(Basic.STRING, string.value(), true)
          : new Literal(Basic.BOOLEAN, ((BooleanType) literal).value(), true);
    }
  }

  record Arrow(List<StaticType> parameters, StaticType result) implements StaticType {}

  record PairOf(StaticType head, StaticType tail) implements StaticType {}

  /** A list, with the type of its {@code pairs} if it comes from {@code list(a, ...)}. */
  record ListOf(StaticType element, Option<PairOf> pairs) implements StaticType {
    public ListOf(StaticType element) {
      this(element, Option.none());
    }

    /** The type of this list if it is not empty. */
    public PairOf asPair() {
      return pairs.getOrElse(() -> new PairOf(element, this));
    }
  }

  record Union(List<StaticType> members) implements StaticType {}

  /** A name that is looked up only when needed, which lets an alias mention itself. */
  record Reference(String name, List<StaticType> arguments, Position position, TypeScope scope)
      implements StaticType {}

  /** Types share their parts, so comparing or hashing them part by part can take very long. */
  record Identity(StaticType type) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Identity identity
          && (type == identity.type || (type instanceof Literal && type.equals(identity.type)));
    }

    @Override
    public int hashCode() {
      return type instanceof Literal ? type.hashCode() : System.identityHashCode(type);
    }
  }

  /** The members of a union; any other type is its only member. */
  default List<StaticType> members() {
    return List.of(this);
  }

  /** {@code number} for {@code 1}; a type that is no literal stays. */
  default StaticType widened() {
    return this instanceof Literal literal ? literal.base() : this;
  }

  /** {@code Pair<H, T>} or {@code List<T>}, if that is what is written. */
  static Option<StaticType> predeclared(String name, List<StaticType> arguments) {
    if (name.equals("Pair") && arguments.size() == 2) {
      return Option.some(new PairOf(arguments.head(), arguments.last()));
    }
    return Option.when(
        name.equals("List") && arguments.size() == 1, () -> new ListOf(arguments.head()));
  }

  static StaticType union(List<StaticType> types) {
    List<StaticType> members = types.flatMap(StaticType::members).distinctBy(Identity::new);
    if (members.contains(Basic.ANY)) {
      return Basic.ANY;
    }
    return members.size() == 1 ? members.head() : new Union(members);
  }

  /** A union that stays small by growing wider, which may miss an error but never invents one. */
  static StaticType join(List<StaticType> types) {
    StaticType exact = union(types);
    if (exact.members().size() <= WIDEST_JOIN) {
      return exact;
    }
    StaticType wide = union(exact.members().map(StaticType::widened));
    return wide.members().size() <= WIDEST_JOIN ? wide : Basic.ANY;
  }
}
