package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.SurfaceGrammar.Expr;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that a production has yet to use. Its parts run in the order of its fields.
 */
final class Mentions {
  private static final ClassValue<List<Method>> FIELDS =
      new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
          List<Method> accessors =
              List.of(type.getRecordComponents()).map(RecordComponent::getAccessor);
          accessors.forEach(each -> each.setAccessible(true));
          return accessors;
        }
      };

  private final IdentityHashMap<Object, List<Name>> inWhole = new IdentityHashMap<>();
  private final IdentityHashMap<Object, List<Name>> afterPart = new IdentityHashMap<>();
  private long work;

  /** Those in all of {@code rule}, or in what is left of it while it waits for one of its parts. */
  List<Name> of(Frame frame, Object rule, @Nullable Expr awaited) {
    return awaited == null
        ? inWhole.computeIfAbsent(rule, unused -> inScope(frame, parts(rule)))
        : afterPart.computeIfAbsent(awaited, unused -> inScope(frame, after(rule, awaited)));
  }

  /** How many parts have been looked at so far. */
  long work() {
    return work;
  }

  @SuppressWarnings("ReferenceEquality") // Equal parts may stand at different places.
  private static List<Object> after(Object rule, Expr awaited) {
    var split = parts(rule).span(part -> part != awaited);
    return split._1().filter(part -> !(part instanceof Expr)).appendAll(split._2().drop(1));
  }

  private List<Name> inScope(Frame frame, List<Object> parts) {
    java.util.Set<Name> names = new LinkedHashSet<>();
    parts.forEach(part -> collect(part, names));
    return List.ofAll(names).filter(frame::hasInScope);
  }

  private void collect(Object part, java.util.Set<Name> names) {
    work++;
    if (part instanceof Name name) {
      names.add(name);
    } else {
      parts(part).forEach(each -> collect(each, names));
    }
  }

  private static List<Object> parts(Object rule) {
    if (!(rule instanceof Record)) {
      return List.empty();
    }
    return FIELDS
        .get(rule.getClass())
        .map(accessor -> Try.of(() -> accessor.invoke(rule)).get())
        .flatMap(
            field ->
                field instanceof Iterable<?> items ? List.<Object>ofAll(items) : List.of(field));
  }
}
