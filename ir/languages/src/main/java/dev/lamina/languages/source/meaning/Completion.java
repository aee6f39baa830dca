package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Name;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** How a statement ends: with a value or without, and by returning or not. */
public record Completion(Option<Object> value, boolean returns) {
  /** A declaration's. */
  public static final Completion EMPTY = new Completion(Option.none(), false);

  /** What a jump "returns". {@code last} is the value of the statements that it has left. */
  record Jump(Name label, List<Object> values, Option<Object> last) {}

  public static Completion of(Object value) {
    return new Completion(Option.some(value), false);
  }

  public static Completion returning(Object result) {
    return new Completion(Option.some(result), true);
  }

  /** A jump leaves the statements around it as a return does, until one has its label. */
  public static Completion jumping(Name label, List<Object> values) {
    return returning(new Jump(label, values, Option.none()));
  }

  /** This followed by {@code next}, where the last value counts. */
  public Completion then(Completion next) {
    if (next.value.getOrNull() instanceof Jump jump) {
      return returning(new Jump(jump.label, jump.values, jump.last.orElse(value)));
    }
    return next.value.isDefined() ? next : this;
  }

  /** How the statement with this label ends, if this is how its body does. */
  public Completion landedAt(Name label) {
    return jumpTo(label).map(jump -> new Completion(jump.last, false)).getOrElse(this);
  }

  Option<Jump> jumpTo(Name label) {
    return value.getOrNull() instanceof Jump jump && jump.label.equals(label)
        ? Option.some(jump)
        : Option.none();
  }

  /** What a program with this body gives. */
  public Object orUndefined() {
    return value.getOrElse(Values.Constant.UNDEFINED);
  }

  /** What a function with this body gives. */
  public Object returned() {
    return returns ? value.get() : Values.Constant.UNDEFINED;
  }
}
