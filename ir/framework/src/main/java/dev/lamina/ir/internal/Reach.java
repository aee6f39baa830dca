package dev.lamina.ir.internal;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;

/**
 * The productions at which a rewriter's own code can run. A tree without any of them would come
 * back as it is, so the generated base does not enter it.
 */
public final class Reach {
  /** Reflection would cost a small program more than skipping saves. */
  private static final int VISITS_BEFORE_LEARNING = 2_000;

  private final Class<?> pass;
  private final Class<?> base;
  private final String methods;
  private long productions = Summary.ANY_PRODUCTION;
  private long visits;

  /**
   * Made by each instance of a generated base.
   *
   * @param methods for each production in order, a line with the methods that copying one calls
   */
  public Reach(Class<?> pass, Class<?> base, String methods) {
    this.pass = pass;
    this.base = base;
    this.methods = methods;
  }

  public boolean misses(Object tree) {
    if (++visits == VISITS_BEFORE_LEARNING) {
      learn();
    }
    return (((AbstractNode) tree).summary & productions) == 0;
  }

  private void learn() {
    Set<String> own = new HashSet<>();
    try {
      for (Class<?> type = pass; !type.equals(base); type = type.getSuperclass()) {
        for (Method method : type.getDeclaredMethods()) {
          own.add(method.getName());
        }
      }
    } catch (LinkageError mentionsMissingClass) {
      return;
    }
    productions = 0;
    String[] lines = methods.split("\n", -1);
    for (int index = 0; index < lines.length; index++) {
      for (String method : lines[index].split(" ", -1)) {
        productions |= own.contains(method) ? Summary.bit(index) : 0;
      }
    }
  }
}
