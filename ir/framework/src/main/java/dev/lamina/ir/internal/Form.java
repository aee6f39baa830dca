package dev.lamina.ir.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Footnote;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.dump.Keywords;
import io.vavr.collection.List;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.concurrent.ConcurrentHashMap;

/** How a node class or a record is taken apart, written in parentheses, and built again. */
public final class Form {
  private static final ClassValue<Form> FORMS =
      new ClassValue<>() {
        @Override
        protected Form computeValue(Class<?> type) {
          boolean isImplementation =
              !type.isRecord() && !type.isAnnotationPresent(DeclaredBy.class);
          return isImplementation ? get(type.getSuperclass()) : new Form(type);
        }
      };

  public final String keyword;
  public final boolean isBare;
  public final boolean isFootnote;
  public final boolean isChained;

  /** Whether the last field is a list, whose items are then written without brackets. */
  public final boolean endsInList;

  /** The record itself, or the one that declares the node. */
  public final Class<?> declaration;

  /** The declaration's fields, which carry the annotations. */
  public final List<Field> fields;

  public final List<String> fieldNames;
  public final List<Type> fieldTypes;
  private final Method[] readers;
  private final Executable builder;
  private final java.util.Map<Class<?>, Boolean> holds = new ConcurrentHashMap<>();

  private Form(Class<?> type) {
    declaration = type.isRecord() ? type : type.getAnnotation(DeclaredBy.class).value();
    keyword = Keywords.of(type.getSimpleName());
    isBare = declaration.isAnnotationPresent(Bare.class);
    isChained = declaration.isAnnotationPresent(Chained.class);
    isFootnote = type.isAnnotationPresent(Footnote.class);
    fieldNames = List.of(declaration.getRecordComponents()).map(RecordComponent::getName);
    fields = fieldNames.map(name -> reflect(() -> declaration.getDeclaredField(name)));
    List<Method> accessors = fieldNames.map(name -> reflect(() -> type.getDeclaredMethod(name)));
    endsInList = accessors.lastOption().exists(last -> last.getReturnType().equals(List.class));
    fieldTypes = accessors.map(Method::getGenericReturnType);
    Class<?>[] parameters = accessors.map(Method::getReturnType).toJavaArray(Class<?>[]::new);
    builder =
        reflect(
            () ->
                type.isRecord()
                    ? type.getDeclaredConstructor(parameters)
                    : type.getDeclaredMethod("of", parameters));
    accessors.forEach(accessor -> accessor.setAccessible(true));
    readers = accessors.toJavaArray(Method[]::new);
    builder.setAccessible(true);
  }

  /** The form of a record class, a generated node class, or that class's implementation. */
  public static Form of(Class<?> type) {
    return FORMS.get(type);
  }

  /** Whether a value of {@code wanted} can be in a field, or in a terminal record there. */
  boolean mayHold(Class<?> wanted) {
    Boolean known = holds.get(wanted);
    if (known == null) {
      known = fieldTypes.exists(type -> mayBe(type, wanted));
      holds.put(wanted, known);
    }
    return known;
  }

  /** A record inside a record is taken to hold anything, since the two may hold each other. */
  private static boolean mayBe(Type type, Class<?> wanted) {
    if (type instanceof ParameterizedType container) {
      return List.of(container.getActualTypeArguments()).exists(each -> mayBe(each, wanted));
    }
    Class<?> part = MethodType.methodType((Class<?>) type).wrap().returnType();
    return wanted.isAssignableFrom(part) || (part.isRecord() && !part.equals(Name.class));
  }

  public List<Object> fieldValues(Object value) {
    return value instanceof Node node ? node.fieldValues() : List.of(partsOf(value));
  }

  /** The fields of a record, in a new array. */
  public Object[] partsOf(Object record) {
    Object[] parts = new Object[readers.length];
    try {
      for (int i = 0; i < parts.length; i++) {
        parts[i] = readers[i].invoke(record);
      }
    } catch (ReflectiveOperationException failure) {
      throw unchecked(failure);
    }
    return parts;
  }

  public Object build(List<Object> fields) {
    return build(fields.toJavaArray());
  }

  public Object build(Object[] arguments) {
    return reflect(
        () ->
            builder instanceof Constructor<?> constructor
                ? constructor.newInstance(arguments)
                : ((Method) builder).invoke(null, arguments));
  }

  private interface Reflective<T> {
    T get() throws ReflectiveOperationException;
  }

  private static <T> T reflect(Reflective<T> action) {
    try {
      return action.get();
    } catch (ReflectiveOperationException failure) {
      throw unchecked(failure);
    }
  }

  private static RuntimeException unchecked(ReflectiveOperationException failure) {
    if (!(failure instanceof InvocationTargetException)) {
      return new IllegalStateException(failure);
    } else if (failure.getCause() instanceof Error error) {
      throw error;
    }
    return new IllegalArgumentException(requireNonNull(failure.getCause()).getMessage(), failure);
  }
}
