package dev.lamina.languages.wasm;

import dev.lamina.ir.Node;
import io.vavr.Value;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import java.lang.reflect.Method;

/** Takes a module out of a {@link Scripted} sequence, whose items are Wasm's in all but type. */
public final class Standalone {
  /** The {@code of} of each of Wasm's productions, by the production's name. */
  private static final Map<String, Method> FACTORIES =
      List.of(Wasm.class.getDeclaredClasses())
          .flatMap(production -> List.of(production.getDeclaredMethods()))
          .filter(method -> method.getName().equals("of") && !method.isVarArgs())
          .toMap(method -> method.getDeclaringClass().getSimpleName(), method -> method);

  private static final Vector<String> NAMES = Scripted.GRAMMAR.productionNames().toVector();

  private Standalone() {}

  public static Wasm.Program of(Scripted.Unit unit) {
    return Wasm.Program.of(unit.items().map(item -> (Wasm.Item) copy(item))).at(unit.position());
  }

  private static Object copy(Object field) {
    if (!(field instanceof Node node)) {
      return field instanceof Value<?> items ? items.map(Standalone::copy) : field;
    }
    Method factory = FACTORIES.get(NAMES.get(node.productionIndex())).get();
    Object[] fields = node.fieldValues().map(Standalone::copy).toJavaArray();
    try {
      return ((Node) factory.invoke(null, fields)).at(node.position());
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException("cannot call " + factory, failure);
    }
  }
}
