package dev.lamina.ir.internal;

import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Chained;
import dev.lamina.ir.Footnote;
import dev.lamina.ir.Node;
import io.vavr.Lazy;
import io.vavr.collection.List;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;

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

  final String keyword;
  final boolean isBare;
  final boolean isFootnote;
  final boolean isChained;

  /** Whether the last field is a list, whose items are then written without brackets. */
  final boolean endsInList;

  /** The record itself, or the one that declares the node. */
  public final Class<?> declaration;

  /** The declaration's fields, which carry the annotations. */
  public final List<Field> fields;

  public final List<String> fieldNames;
  public final List<Type> fieldTypes;
  private final List<Method> accessors;
  private final Executable builder;
  private final Lazy<Method> copier;

  private Form(Class<?> type) {
    declaration = type.isRecord() ? type : type.getAnnotation(DeclaredBy.class).value();
    keyword = Keywords.of(type.getSimpleName());
    isBare = declaration.isAnnotationPresent(Bare.class);
    isChained = declaration.isAnnotationPresent(Chained.class);
    isFootnote = type.isAnnotationPresent(Footnote.class);
    fieldNames = List.of(declaration.getRecordComponents()).map(RecordComponent::getName);
    fields = fieldNames.map(name -> reflect(() -> declaration.getDeclaredField(name)));
    accessors = fieldNames.map(name -> reflect(() -> type.getDeclaredMethod(name)));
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
    builder.setAccessible(true);
    copier = Lazy.of(() -> copier(type));
  }

  private static Method copier(Class<?> type) {
    Method copier =
        List.of(type.getDeclaredMethods())
            .find(m -> m.getName().equals("copyOf") && m.getParameterCount() > 0)
            .get();
    copier.setAccessible(true);
    return copier;
  }

  /** The form of a record class, a generated node class, or that class's implementation. */
  public static Form of(Class<?> type) {
    return FORMS.get(type);
  }

  Form ofDeclaration() {
    return of(declaration);
  }

  /** A node with the production and position of {@code original}, and these fields. */
  public Node copy(Node original, Object[] fields) {
    Object[] arguments = new Object[fields.length + 1];
    arguments[0] = original;
    System.arraycopy(fields, 0, arguments, 1, fields.length);
    return (Node) reflect(() -> copier.get().invoke(null, arguments));
  }

  public List<Object> fieldValues(Object value) {
    return value instanceof Node node
        ? node.fieldValues()
        : accessors.map(accessor -> reflect(() -> accessor.invoke(value)));
  }

  public Object build(List<Object> fields) {
    return build(fields.toJavaArray());
  }

  Object build(Object[] arguments) {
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
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalArgumentException(requireNonNull(failure.getCause()).getMessage(), failure);
    } catch (ReflectiveOperationException failure) {
      throw new IllegalStateException(failure);
    }
  }
}
