package dev.lamina.ir.internal.pipelines;

import dev.lamina.ir.Grammar;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.Tuple2;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.util.regex.Pattern;

/**
 * Reads a pipeline from text: a whole list of passes, edits of a default one, or both. Statements
 * are separated by semicolons or lines, and {@code #} starts a comment. docs/pipelines.md has the
 * forms.
 */
public final class PipelineText {
  private static final String MAGIC = "lamina-pipeline";
  private static final String FORMAT_VERSION = "1";
  private static final Pattern WORD = Pattern.compile("[()]|[^\\s\\h,()]+");

  private final Registry registry;
  private final Grammar<?> language;
  private List<Step> steps;
  private List<String> words = List.empty();
  private Set<String> movable;
  private boolean isList;
  private Set<String> removed = HashSet.empty();

  private PipelineText(Registry registry, Pipeline<?, ?> defaults, Set<String> movable) {
    this.movable = movable;
    this.registry = registry;
    this.language = defaults.from();
    this.steps = defaults.steps();
  }

  /**
   * The steps, whose languages are yet to be checked. A {@code movable} pass leaves its default
   * place when it is first inserted.
   */
  public static List<Step> read(
      String text, Registry registry, Pipeline<?, ?> defaults, Set<String> movable) {
    PipelineText reader = new PipelineText(registry, defaults, movable);
    for (String statement : text.replaceAll("#.*", "").split("[;\r\n]", -1)) {
      reader.words = List.ofAll(WORD.matcher(statement).results().map(found -> found.group()));
      while (!reader.words.isEmpty()) {
        reader.statement();
      }
    }
    if (reader.isList) {
      reader.catchUpWith(defaults.steps());
    }
    return reader.steps;
  }

  /** Puts in the added passes that a list does not mention, where it has their older neighbours. */
  private void catchUpWith(List<Step> defaults) {
    for (int i = 0; i < defaults.size(); i++) {
      Step pass = defaults.get(i);
      if (!removed.contains(pass.name()) && placeOf(pass) < 0 && pass.isAdded()) {
        int before =
            defaults.take(i).findLast(each -> !each.isAdded()).map(this::placeOf).getOrElse(-1);
        int after = defaults.drop(i).find(each -> !each.isAdded()).map(this::placeOf).getOrElse(-1);
        if (before >= 0 && after > before && steps.get(after).from().equals(pass.from())) {
          steps = steps.insert(after, pass);
        }
      }
    }
  }

  private int placeOf(Step pass) {
    return steps.indexWhere(step -> step.includes(pass.name()));
  }

  private void statement() {
    String first = words.head();
    if (accept(MAGIC)) {
      String version = next("a version");
      require(
          version.equals(FORMAT_VERSION),
          "this is a pipeline of format version "
              + version
              + ", but only "
              + FORMAT_VERSION
              + " is known");
    } else if (accept("insert")) {
      insert(takenUp(items()));
    } else if (accept("remove")) {
      items().forEach(each -> remove(each.name()));
    } else if (!isRepetition() && accept("repeat")) {
      repeat(next("a pass"));
    } else if (first.startsWith("-")) {
      remove(next("a pass").substring(1));
    } else if (first.startsWith("+")) {
      add(takenUp(List.of(registry.pass(next("a pass").substring(1)))));
    } else {
      List<Step> listed = items();
      require(!listed.isEmpty(), "expected a pass, but found '" + first + "'");
      steps = isList ? steps.appendAll(listed) : listed;
      isList = true;
    }
  }

  private List<Step> items() {
    List<Step> items = List.empty();
    while (!words.isEmpty() && !words.head().matches("after|before|[-+()].*")) {
      if (isRepetition()) {
        words = words.drop(2);
        items = items.append(Step.repeating(items()));
        require(accept(")"), "a ')' is missing after 'repeat('");
      } else {
        items = items.append(registry.pass(next("a pass")));
      }
    }
    return items;
  }

  private List<Step> takenUp(List<Step> inserted) {
    Set<String> moved = movable.retainAll(inserted.flatMap(Step::passes).map(Step::name));
    steps = Step.without(steps, moved);
    movable = movable.removeAll(moved);
    return inserted;
  }

  private void insert(List<Step> inserted) {
    require(!inserted.isEmpty(), "'insert' needs a pass");
    if (accept("after")) {
      steps = steps.insertAll(places(next("a pass")).last() + 1, inserted);
    } else if (accept("before")) {
      steps = steps.insertAll(places(next("a pass")).head(), inserted);
    } else {
      add(inserted);
    }
  }

  /** At the last place where the program is in their language. */
  private void add(List<Step> added) {
    Grammar<?> wanted = added.head().from();
    int place = steps.lastIndexWhere(step -> step.to().equals(wanted)) + 1;
    require(
        place > 0 || language.equals(wanted),
        added.head() + " reads " + wanted + ", which no pass of this pipeline gives");
    steps = steps.insertAll(place, added);
  }

  private void remove(String pass) {
    removed = removed.add(registry.pass(pass).name());
    steps = Step.without(steps, HashSet.of(registry.pass(pass).name()));
  }

  private void repeat(String first) {
    List<Integer> places = places(first);
    if (accept("through")) {
      int end = places(next("a pass")).last() + 1;
      require(end > places.head(), first + " does not come before that pass");
      steps =
          steps.patch(
              places.head(),
              List.of(Step.repeating(steps.slice(places.head(), end))),
              end - places.head());
    } else {
      steps =
          steps.zipWithIndex(
              (step, i) -> places.contains(i) ? Step.repeating(List.of(step)) : step);
    }
  }

  private List<Integer> places(String pass) {
    String name = registry.pass(pass).name();
    List<Integer> places =
        steps.zipWithIndex().filter(each -> each._1().includes(name)).map(Tuple2::_2);
    require(!places.isEmpty(), name + " is not in this pipeline");
    return places;
  }

  private boolean isRepetition() {
    return words.startsWith(List.of("repeat", "("));
  }

  private boolean accept(String word) {
    boolean isNext = words.headOption().contains(word);
    words = isNext ? words.tail() : words;
    return isNext;
  }

  private String next(String expected) {
    require(!words.isEmpty(), "expected " + expected + ", but the statement ends");
    String word = words.head();
    words = words.tail();
    return word;
  }

  private static void require(boolean holds, String problem) {
    if (!holds) {
      throw new UsageException(problem);
    }
  }
}
