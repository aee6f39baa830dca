package dev.lamina.ir.internal;

import dev.lamina.ir.Node;
import io.vavr.collection.Vector;

/** A generated node class, with the record that declares it. */
public record Production(Class<?> type, Class<?> declaration) {
  private static final ClassValue<Vector<Production>> LANGUAGES =
      new ClassValue<>() {
        @Override
        protected Vector<Production> computeValue(Class<?> language) {
          return declaredIn(language);
        }
      };

  /** The productions of a generated language, by their index. */
  public static Vector<Production> allOf(Class<?> language) {
    return LANGUAGES.get(language);
  }

  /** Those of the language that {@code node} belongs to. */
  static Vector<Production> of(Node node) {
    return allOf(languageOf(node.getClass()));
  }

  /** The generated interface that holds the class of a node. */
  public static Class<?> languageOf(Class<?> node) {
    return node.getSuperclass().getEnclosingClass();
  }

  /** The interface that declares the language of a node's class. */
  public static Class<?> grammarOf(Class<?> node) {
    Class<?> language = languageOf(node);
    try {
      return Class.forName(language.getName() + "Grammar", false, language.getClassLoader());
    } catch (ClassNotFoundException missing) {
      throw new LinkageError("the grammar of " + language + " is missing", missing);
    }
  }

  private static Vector<Production> declaredIn(Class<?> language) {
    return Vector.of(language.getDeclaredClasses())
        .filter(type -> type.isAnnotationPresent(DeclaredBy.class))
        .sortBy(type -> type.getAnnotation(DeclaredBy.class).index())
        .map(type -> new Production(type, type.getAnnotation(DeclaredBy.class).value()));
  }

  public Form form() {
    return Form.of(type);
  }

  /** The nonterminal that this belongs to, or its own type if it stands alone. */
  public Class<?> owner() {
    return type.getInterfaces().length == 0 ? type : type.getInterfaces()[0];
  }
}
