package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Name;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;

/** A named piece of code, which is declared together with others that it may mention. */
public interface Definition {
  Name name();

  /** What the name stands for, closed over {@code frame}. */
  Object close(Frame frame);

  Scope declare(Scope scope);

  Type check(Scope scope);

  /** The frame in which all of {@code group} are declared. */
  static Frame enter(Frame outer, List<? extends Definition> group) {
    Frame inner = outer.declare(group.map(Definition::name));
    group.forEach(each -> inner.initialize(each.name(), inner.machine.live.close(inner, each)));
    return inner;
  }

  static Scope declareAll(Scope outer, List<? extends Definition> group) {
    return group.foldLeft(outer, (scope, each) -> each.declare(scope));
  }

  static void checkAll(Scope inner, List<? extends Definition> group) {
    group.forEach(each -> inner.visiting(each, () -> each.check(inner)));
  }

  /** Verifies {@code group}, and gives the scope in which it is declared. */
  static Scope enter(Scope outer, List<? extends Definition> group) {
    Scope inner = declareAll(outer, group);
    checkAll(inner, group);
    return inner;
  }
}
