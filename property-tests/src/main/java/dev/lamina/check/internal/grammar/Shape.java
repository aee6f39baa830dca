package dev.lamina.check.internal.grammar;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.function.UnaryOperator;

/** The fields of a production or of a terminal record, and the way to build one. */
public record Shape(Class<?> type, String name, List<Type> fields, Executable builder) {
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
          return new Shape(type, type.getSimpleName(), fields, builder);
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

  /** The simplest nodes of a nonterminal: its constants, and its literals for 0, 1 and the like. */
  public static List<Node> simplest(Class<?> nonterminal) {
    return nonterminal.isSealed()
        ? choicesFor(nonterminal)
            .flatMap(shape -> shape.simplestFields().map(fields -> (Node) shape.build(fields)))
        : List.empty();
  }

  private List<List<Object>> simplestFields() {
    if (fields.size() != 1) {
      return fields.isEmpty() ? List.of(List.<Object>empty()) : List.empty();
    }
    List<Object> values =
        switch (classOf(fields.head()).getSimpleName()) {
          case "int" -> List.of(0, 1);
          case "long" -> List.of(0L, 1L);
          case "float" -> List.of(0f, 1f);
          case "double" -> List.of(0.0, 1.0);
          case "boolean" -> List.of(true, false);
          case "String" -> List.of("");
          default -> List.empty();
        };
    return values.map(value -> List.of(value));
  }

  static Class<?> classOf(Type type) {
    return (Class<?>) (type instanceof ParameterizedType container ? container.getRawType() : type);
  }

  static Type elementOf(Type container) {
    return ((ParameterizedType) container).getActualTypeArguments()[0];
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

  /** A number for the production and its enum constants, which is the same in every run. */
  public int label(List<Object> values) {
    int label = name.hashCode();
    for (Object value : values) {
      label = value instanceof Enum<?> constant ? 31 * label + constant.name().hashCode() : label;
    }
    return label;
  }

  /** Whether it is a record without names or nodes, whose parts mean something only together. */
  boolean isOpaque() {
    return type.isRecord()
        && !fields
            .map(field -> classOf(field instanceof ParameterizedType ? elementOf(field) : field))
            .exists(part -> part.equals(Name.class) || Node.class.isAssignableFrom(part));
  }

  /** Whether it is a name and no more, as the use of a variable is. */
  boolean isBareName() {
    return fields.size() == 1 && fields.head().equals(Name.class);
  }

  /** {@code compound} with other values in its fields. A node keeps its position. */
  static Object rebuilt(Object compound, List<Object> values) {
    Object built = of(compound).build(values);
    return compound instanceof Node old ? ((Node) built).at(old.position()) : built;
  }

  /** {@code value} with {@code change} applied to all that is in it, parts first. */
  static Object rewritten(Object value, UnaryOperator<Object> change) {
    if (value instanceof List<?> items) {
      return items.map(item -> rewritten(item, change));
    } else if (value instanceof Option<?> option) {
      return option.map(item -> rewritten(item, change));
    } else if (!isCompound(value.getClass()) || of(value).isOpaque()) {
      return change.apply(value);
    }
    return change.apply(rebuilt(value, valuesIn(value).map(part -> rewritten(part, change))));
  }

  /** Whether it can be built without another node. */
  boolean isLeaf() {
    return !fields.exists(field -> Node.class.isAssignableFrom(classOf(field)));
  }

  /** Whether the nodes among these values fit their fields, which may want one production. */
  public boolean takes(List<Object> values) {
    return fields.corresponds(values, Shape::fits);
  }

  private static boolean fits(Type type, Object value) {
    return (value instanceof List<?> || value instanceof Option<?>)
        ? ((io.vavr.Value<?>) value).forAll(item -> fits(elementOf(type), item))
        : (!(value instanceof Node) || classOf(type).isInstance(value));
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
