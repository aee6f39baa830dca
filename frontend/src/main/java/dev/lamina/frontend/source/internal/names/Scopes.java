package dev.lamina.frontend.source.internal.names;

import dev.lamina.frontend.source.internal.parsing.Parsed.DirectFunction;
import dev.lamina.ir.Name;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The names in scope at one point of a module. It enforces the rules on repeated declarations. */
final class Scopes {
  /**
   * The nearest declarations of a name.
   *
   * @param level 0 at the top level, and one more in each block or function
   * @param overloads the direct functions of this name in this very scope
   * @param extendsPredeclared whether these add to the overloads of a predeclared name, if any
   */
  record Binding(
      NameKind meaning,
      Position position,
      int level,
      List<DirectFunction> overloads,
      boolean extendsPredeclared) {}

  private final Problems problems;
  private final Map<String, List<Binding>> bindings = new HashMap<>();
  private final Deque<ArrayList<String>> declaredByLevel = new ArrayDeque<>();

  Scopes(Problems problems) {
    this.problems = problems;
    declaredByLevel.push(new ArrayList<>());
  }

  int level() {
    return declaredByLevel.size() - 1;
  }

  void enter() {
    declaredByLevel.push(new ArrayList<>());
  }

  void leave() {
    for (String name : declaredByLevel.pop()) {
      bindings.computeIfPresent(name, (key, stack) -> stack.tail().isEmpty() ? null : stack.tail());
    }
  }

  Option<Binding> lookUp(String name) {
    return bindings.getOrDefault(name, List.empty()).headOption();
  }

  Set<String> names() {
    return bindings.keySet();
  }

  void declare(Name name, NameKind meaning, Position position) {
    declare(name.text(), meaning, position, List.empty());
  }

  void declare(DirectFunction function) {
    NameKind meaning = function.variadic() ? NameKind.VARIADIC : NameKind.DIRECT;
    declare(function.name().text(), meaning, function.position(), List.of(function));
  }

  private void declare(
      String name, NameKind meaning, Position position, List<DirectFunction> added) {
    List<Binding> stack = bindings.getOrDefault(name, List.empty());
    NameKind joined = stack.isEmpty() ? meaning : meaning.join(stack.head().meaning());
    boolean extendsPredeclared =
        meaning.canOverload()
            && (stack.isEmpty() ? level() > 0 : stack.head().extendsPredeclared());
    List<DirectFunction> overloads = added;
    if (stack.isEmpty() || stack.head().level() < level()) {
      declaredByLevel.element().add(name);
    } else if (meaning.canOverload() && stack.head().meaning().canOverload()) {
      List<DirectFunction> earlier = stack.head().overloads();
      added.forEach(function -> checkCoexistence(earlier, function));
      overloads = earlier.prependAll(added);
      stack = stack.tail();
    } else {
      reportRepeated(name, position, stack.head(), meaning);
      return;
    }
    bindings.put(
        name, stack.prepend(new Binding(joined, position, level(), overloads, extendsPredeclared)));
  }

  private void reportRepeated(String name, Position position, Binding earlier, NameKind meaning) {
    boolean mixesKinds = meaning == NameKind.DIRECT || earlier.meaning() == NameKind.DIRECT;
    problems.report(
        position,
        Problems.quote(name) + " is already declared on line " + earlier.position().line(),
        mixesKinds ? "only direct functions can share a name" : "choose another name");
  }

  private void checkCoexistence(List<DirectFunction> earlier, DirectFunction function) {
    for (DirectFunction hidden : earlier.find(other -> shadows(function, other))) {
      problems.report(
          function.position(),
          "this declaration of "
              + Problems.quote(function.name().text())
              + " shadows the one on line "
              + hidden.position().line()
              + ", which could never be called",
          "the latest matching declaration wins, so declare the more general one first");
    }
  }

  /** Whether every call that matches {@code earlier} matches {@code later}. */
  private static boolean shadows(DirectFunction later, DirectFunction earlier) {
    return !earlier.variadic()
        && later
            .parameters()
            .corresponds(
                earlier.parameters(), (wide, narrow) -> wide.type().includes(narrow.type()));
  }
}
