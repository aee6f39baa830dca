package dev.lamina.cli.internal.compatibility;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.TreeMap;
import io.vavr.control.Option;
import java.util.regex.Pattern;

/**
 * A baseline: the {@link Signatures} of each type, by its binary name. In its text, a line of types
 * is followed by the indented lines that they share.
 */
record PublicApi(Map<String, Set<String>> types) {
  static PublicApi of(List<Class<?>> classes) {
    return new PublicApi(
        classes.toSortedMap(Class::getName, type -> new Signatures(type).declared()));
  }

  static Option<Class<?>> load(String name) {
    try {
      return Option.some(Class.forName(name, false, PublicApi.class.getClassLoader()));
    } catch (ClassNotFoundException absent) {
      return Option.none();
    }
  }

  /** How the classes on the class path would break code that was written against this baseline. */
  List<String> breaks() {
    return types
        .toList()
        .flatMap(
            type ->
                load(type._1())
                    .filter(Signatures::isVisible)
                    .map(now -> breaks(type._2(), now))
                    .getOrElse(List.of("is gone, or no longer public"))
                    .map(problem -> type._1() + " " + problem));
  }

  static List<String> breaks(Set<String> released, Class<?> now) {
    Signatures current = new Signatures(now);
    return released
        .reject(line -> line.startsWith(Signatures.DEMAND))
        .diff(current.offers())
        .map(line -> "has lost: " + line)
        .addAll(current.demands().diff(released).map(line -> "newly " + line))
        .toList()
        .sorted();
  }

  String text() {
    return types
        .toList()
        .flatMap(type -> type._2().map(line -> Tuple.of(line, type._1())))
        .groupBy(Tuple2::_1)
        .toList()
        .groupBy(line -> heading(line._2().map(Tuple2::_2)))
        .toList()
        .map(group -> group._2().map(Tuple2::_1).sorted().mkString(group._1() + "\n ", "\n ", "\n"))
        .sorted()
        .mkString();
  }

  /** Each name gives only what follows the package, or the outer class, of the one before. */
  private static String heading(List<String> names) {
    List<String> sorted = names.sorted();
    return sorted
        .zipWith(
            sorted.prepend(""),
            (name, before) ->
                List.of('$', '.')
                    .find(
                        mark ->
                            !prefix(name, mark).isEmpty()
                                && prefix(name, mark).equals(prefix(before, mark)))
                    .map(mark -> name.substring(name.lastIndexOf(mark)))
                    .getOrElse(name))
        .mkString(" ");
  }

  private static String prefix(String name, char mark) {
    return name.substring(0, Math.max(0, name.lastIndexOf(mark)));
  }

  static PublicApi parse(String text) {
    Map<String, Set<String>> types = TreeMap.empty();
    for (String group : Pattern.compile("\\R(?=\\S)").split(text, -1)) {
      List<String> lines = List.ofAll(group.lines());
      Set<String> shared = HashSet.ofAll(lines.tail().map(String::strip));
      String name = "";
      for (String word : lines.head().split(" ", -1)) {
        name = Character.isLetter(word.charAt(0)) ? word : prefix(name, word.charAt(0)) + word;
        types = types.put(name, shared, Set::union);
      }
    }
    return new PublicApi(types);
  }
}
