package dev.lamina.frontend.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.HashMap;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.function.Supplier;

/** The variables that can be named at some point of a program. */
final class VariableScope {
  record Entry(Name name, Term type, boolean mutable) {}

  /** Without an entry, a variable's declaration has an error, or is yet to be checked. */
  private Map<String, Option<Entry>> visible = HashMap.empty();

  private Map<String, Integer> localsCalled = HashMap.empty();

  void announceGlobal(Token name) {
    if (visible.containsKey(name.text())) {
      throw CommonErrors.duplicate("a global", name);
    }
    declareUnknown(name);
  }

  /** A global keeps its name, so that other code can refer to it. */
  void declareGlobal(Token name, Type type, boolean mutable) {
    visible = visible.put(name.text(), Option.some(new Entry(name.name(), Term.of(type), mutable)));
  }

  /** A local gets a name that nothing else in the program has. */
  Name declareLocal(Token name, Term type, boolean mutable) {
    Name distinct = new Name(name.text(), localsCalled.getOrElse(name.text(), 0) + 1);
    localsCalled = localsCalled.put(name.text(), distinct.number());
    visible = visible.put(name.text(), Option.some(new Entry(distinct, type, mutable)));
    return distinct;
  }

  /** A variable whose type is not known, so that nothing can be said of code that uses it. */
  void declareUnknown(Token name) {
    visible = visible.put(name.text(), Option.none());
  }

  Option<Entry> find(Syntax.Use use) {
    return visible
        .get(use.name())
        .getOrElseThrow(
            () -> CommonErrors.unknown(use.position(), "variable", use.name(), visible.keySet()));
  }

  /** Runs {@code work}, then forgets the locals that it declared. */
  <T> T nested(Supplier<T> work) {
    Map<String, Option<Entry>> outer = visible;
    try {
      return work.get();
    } finally {
      visible = outer;
    }
  }
}
