package dev.lamina.check.internal.grammar;

import dev.lamina.ir.Grammar;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Try;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;

/** The fields of a production or of a terminal record, and the way to build one. */
public record Shape(Class<?> type, List<Type> fields, Executable builder) {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          Executable builder = builderOf(type);
          builder.setAccessible(true);
          List<Type> fields =
              type.isRecord()
                  ? List.of(type.getRecordComponents()).map(RecordComponent::getGenericType)
                  : List.of(builder.getGenericParameterTypes());
          return new Shape(type, fields, builder);
        }
      };

  private static final ClassValue<List<Shape>> CHOICES =
      new ClassValue<>() {
        @Override
        protected List<Shape> computeValue(Class<?> type) {
          return type.isInterface()
              ? List.of(type.getPermittedSubclasses()).flatMap(this::get).distinct()
              : List.of(SHAPES.get(type));
        }
      };

  /** Whether values of this type have fields. */
  static boolean isCompound(Class<?> type) {
    return Node.class.isAssignableFrom(type) || (type.isRecord() && !type.equals(Name.class));
  }

  /** A node's class is an implementation of its production's. */
  public static Shape of(Object value) {
    return SHAPES.get(value instanceof Node ? value.getClass().getSuperclass() : value.getClass());
  }

  /** The productions of a nonterminal; or else the type's own shape. */
  static List<Shape> choicesFor(Class<?> type) {
    return CHOICES.get(type);
  }

  static Class<?> classOf(Type type) {
    return (Class<?>) (type instanceof ParameterizedType container ? container.getRawType() : type);
  }

  static Type elementOf(Type container) {
    return ((ParameterizedType) container).getActualTypeArguments()[0];
  }

  /** The class of a whole program. */
  static Class<?> rootOf(Grammar<?> language) {
    return Try.of(
            () -> {
              var root = Grammar.class.getDeclaredField("root");
              root.setAccessible(true);
              return (Class<?>) root.get(language);
            })
        .get();
  }

  static List<Object> valuesIn(Object value) {
    return value instanceof Node node
        ? node.fieldValues()
        : List.of(value.getClass().getRecordComponents())
            .map(RecordComponent::getAccessor)
            .map(
                accessor -> {
                  accessor.setAccessible(true);
                  return Try.of(() -> accessor.invoke(value)).get();
                });
  }

  /** Whether it can be built without another node. */
  boolean isLeaf() {
    return !fields.exists(field -> Node.class.isAssignableFrom(classOf(field)));
  }

  /** Throws an {@link IllegalArgumentException} if a record refuses these values. */
  public Object build(List<Object> values) {
    try {
      return builder instanceof Constructor<?> constructor
          ? constructor.newInstance(values.toJavaArray())
          : ((Method) builder).invoke(null, values.toJavaArray());
    } catch (ReflectiveOperationException refused) {
      throw new IllegalArgumentException(refused);
    }
  }

  private static Executable builderOf(Class<?> type) {
    if (type.isRecord()) {
      Class<?>[] fields =
          List.of(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toJavaArray(Class<?>[]::new);
      return Try.of(() -> type.getDeclaredConstructor(fields)).get();
    }
    return List.of(type.getDeclaredMethods())
        .find(method -> method.getName().equals("of") && !method.isVarArgs())
        .get();
  }
}
