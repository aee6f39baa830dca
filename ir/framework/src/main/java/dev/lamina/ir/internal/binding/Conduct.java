package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Delayed;
import dev.lamina.ir.Does;
import dev.lamina.ir.Effect;
import dev.lamina.ir.Effectful;
import dev.lamina.ir.Language;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pure;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.Containers;
import dev.lamina.ir.internal.Production;
import io.vavr.collection.List;
import io.vavr.collection.Set;

/** What a production is declared to do. A set of effects is a bit for each. */
public final class Conduct {
  /** One more bit: some name is assigned or declared, perhaps one that the tree itself binds. */
  public static final int SETS_NAMES = 1 << 30;

  private static final ClassValue<Conduct> ALL =
      new ClassValue<>() {
        @Override
        protected Conduct computeValue(Class<?> type) {
          return new Conduct(Roles.of(type), Production.grammarOf(type));
        }
      };

  private final int own;
  private final int[] effectful;
  private final int[] evaluated;

  private Conduct(Roles roles, Class<?> grammar) {
    var fields = roles.form.fields;
    effectful = where(fields.map(field -> Effectful.class.isAssignableFrom(field.getType())));
    evaluated = where(fields.map(field -> !field.isAnnotationPresent(Delayed.class)));
    Does does = roles.form.declaration.getAnnotation(Does.class);
    boolean isDeclared =
        roles.form.declaration.isAnnotationPresent(Pure.class) || effectful.length > 0;
    int declared = does != null ? bits(does.value()) : isDeclared ? 0 : bits(Effect.values());
    boolean sets = List.of(roles.fields).exists(role -> role.assigns || role.declares != null);
    own = (isMadePure(roles.form.declaration, grammar) ? 0 : declared) | (sets ? SETS_NAMES : 0);
  }

  private static boolean isMadePure(Class<?> production, Class<?> grammar) {
    Language language = grammar.getAnnotation(Language.class);
    return (language != null && List.of(language.pure()).contains(production))
        || List.of(grammar.getInterfaces()).exists(parent -> isMadePure(production, parent));
  }

  public static int bits(Effect... effects) {
    return bits(List.of(effects));
  }

  private static int bits(Iterable<Effect> effects) {
    int bits = 0;
    for (Effect effect : effects) {
      bits |= bit(effect);
    }
    return bits;
  }

  @SuppressWarnings("EnumOrdinal") // The bits are never stored.
  private static int bit(Effect effect) {
    return 1 << effect.ordinal();
  }

  public static Set<Effect> effects(int bits) {
    return List.of(Effect.values()).filter(effect -> (bits & bit(effect)) != 0).toLinkedSet();
  }

  public static int ofNode(Node node) {
    return ALL.get(node.getClass()).with(((AbstractNode) node).fieldArray());
  }

  /** What {@code tree} may do. It stops looking once it has found any of {@code enough}. */
  public static int ofTree(Object tree, int enough) {
    if (tree instanceof AbstractNode node) {
      Conduct conduct = ALL.get(node.getClass());
      Object[] fields = node.fieldArray();
      int bits = conduct.with(fields);
      for (int i = 0; i < conduct.evaluated.length && (bits & enough) == 0; i++) {
        bits |= ofTree(fields[conduct.evaluated[i]], enough);
      }
      return bits;
    }
    if (!Containers.mayHoldItems(tree)) {
      return 0;
    }
    int[] bits = {0};
    Containers.forEach(tree, item -> bits[0] |= (bits[0] & enough) == 0 ? ofTree(item, enough) : 0);
    return bits[0];
  }

  private int with(Object[] fields) {
    int bits = own;
    for (int index : effectful) {
      bits |= bits(((Effectful) fields[index]).effects());
    }
    return bits;
  }

  private static int[] where(List<Boolean> holds) {
    return java.util.stream.IntStream.range(0, holds.size()).filter(holds::get).toArray();
  }
}
