package dev.lamina.languages.source;

import dev.lamina.ir.Effect;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An operation on a <i>record</i>: a function that is never entered, because whoever calls it looks
 * at its tag and takes out its fields. It prints and compares as a function does. These operations
 * are intrinsics: they look like calls of the host, so a pass need not know of them.
 *
 * @param tag which kind of record is meant
 * @param number how many fields a record is made with, or which one is read
 */
public record RecordOperation(Kind kind, int tag, int number) {
  /** Tags go from 0 to one less than this. */
  public static final int TAGS = 4000;

  private static final String NAMESPACE = "lamina/record";
  private static final Pattern ENTITY = Pattern.compile("(make|is|field) (\\d{1,4}) (\\d{1,2})");

  /** What is done. */
  public enum Kind {
    /** Takes a function that gives the record its name, text and arity, and then the fields. */
    MAKE,
    /** Whether a function is a record with this tag. */
    IS,
    /** Reads a field of a record that has this tag. */
    FIELD
  }

  /** The operation that {@code function} stands for, if any. */
  public static Option<RecordOperation> of(HostFunction function) {
    if (!function.namespace().equals(NAMESPACE)) {
      return Option.none();
    }
    Matcher parts = ENTITY.matcher(function.entity());
    return Option.when(
            parts.matches(),
            () ->
                new RecordOperation(
                    Kind.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(3))))
        .filter(found -> found.tag < TAGS && found.function().equals(function));
  }

  public HostFunction function() {
    return new HostFunction(
        NAMESPACE,
        kind.name().toLowerCase(Locale.ROOT) + " " + tag + " " + number,
        List.fill(kind == Kind.MAKE ? number : 0, Type.ANY).prepend(Type.FUNCTION),
        kind == Kind.IS ? Type.BOOLEAN : Type.ANY);
  }

  /** A record never changes, and one without fields is static data. */
  Set<Effect> effects() {
    return kind == Kind.MAKE && number > 0 ? HashSet.of(Effect.ALLOCATES) : HashSet.empty();
  }
}
