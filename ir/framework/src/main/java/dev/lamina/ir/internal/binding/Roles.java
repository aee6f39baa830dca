package dev.lamina.ir.internal.binding;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Binders;
import dev.lamina.ir.Binds;
import dev.lamina.ir.Declares;
import dev.lamina.ir.Delayed;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Uses;
import dev.lamina.ir.Verbatim;
import dev.lamina.ir.internal.Form;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/** What the names in each field of a production, or of a terminal record, are declared to be. */
final class Roles {
  private static final int SEARCHES_BEFORE_STUDY = 2_000;

  private static final ClassValue<Roles> ALL =
      new ClassValue<>() {
        @Override
        protected Roles computeValue(Class<?> type) {
          // An implementation shares the roles of the node class that it extends.
          boolean isImplementation = !type.isRecord() && !Modifier.isAbstract(type.getModifiers());
          return isImplementation ? get(type.getSuperclass()) : new Roles(type, Form.of(type));
        }
      };

  /** One field's annotations, copied out because calling an annotation is slow. */
  static final class Role {
    final String where;
    final @Nullable String uses;
    final boolean assigns;
    final @Nullable String declares;
    final boolean mayRepeat;
    final boolean keepsName;
    final List<String> binds;
    final boolean isBinding;
    final List<String> scope;
    final boolean isSequential;
    final boolean isVerbatim;

    /** Whether the field holds nodes, or names that are not verbatim. */
    final boolean matters;

    /** False once the language as a whole has shown that no declaration can come out of it. */
    boolean mayLetOutDeclarations;

    /** Whether it holds names of which nothing is said. */
    final boolean isSilent;

    /** The class of the node or record that has this field. */
    final Class<?> owner;

    private final Type type;

    private Role(Class<?> owner, Field field, Type type) {
      this.owner = owner;
      this.type = type;
      where = field.getDeclaringClass().getSimpleName() + "." + field.getName();
      Uses use = field.getAnnotation(Uses.class);
      uses = use == null ? null : use.kind();
      assigns = use != null && use.assigns();
      Declares declaration = field.getAnnotation(Declares.class);
      declares = declaration == null ? null : declaration.kind();
      mayRepeat = declaration != null && declaration.mayRepeat();
      keepsName = declaration != null && declaration.keepsName();
      Binds binding = field.getAnnotation(Binds.class);
      binds = binding == null ? List.empty() : List.of(binding.kind());
      isBinding = binds.nonEmpty();
      scope = binding == null ? List.empty() : List.of(binding.in());
      isSequential = binding != null && binding.sequential();
      isVerbatim = field.isAnnotationPresent(Verbatim.class);
      boolean holdsNames = !isVerbatim && holdsNames(type, true, HashSet.empty());
      matters = holdsNames || holdsNodes(type);
      mayLetOutDeclarations = matters;
      isSilent = !isGiven() && holdsNames(type, false, HashSet.empty());
    }

    boolean mayHold(Class<?> node) {
      Type item = type;
      while (item instanceof ParameterizedType container) {
        item = List.of(container.getActualTypeArguments()).last();
      }
      return ((Class<?>) item).isAssignableFrom(node);
    }

    boolean isGiven() {
      return uses != null || declares != null || isBinding || isVerbatim;
    }

    /** Whether a declaration of this kind, in or below the field, goes on past its node. */
    boolean letsOut(String kind) {
      return !isBinding || kind.equals(declares) || !binds.contains(kind);
    }

    /** The kind of a name that stands in this field to be bound. */
    String boundKind() {
      return declares != null ? declares : binds.head();
    }
  }

  final Form form;
  final Role[] fields;

  /** For each field, the fields whose names are in scope in it. */
  final int[][] scopedBy;

  /** Whether any field does. */
  final boolean matters;

  final boolean hasBinders;

  /** Whether it binds names around a part that waits, as a function does around its body. */
  final boolean isFunction;

  /** Whether the production is a variable's name and nothing else. */
  final boolean isVariable;

  private int searches;

  private Roles(Class<?> owner, Form form) {
    this.form = form;
    List<Role> roles =
        form.fields.zipWith(form.fieldTypes, (field, type) -> new Role(owner, field, type));
    fields = roles.toJavaArray(Role[]::new);
    scopedBy =
        form.fieldNames
            .map(
                name ->
                    java.util.stream.IntStream.range(0, roles.size())
                        .filter(i -> roles.get(i).scope.contains(name))
                        .toArray())
            .toJavaArray(int[][]::new);
    matters = roles.exists(role -> role.matters);
    hasBinders = roles.exists(role -> role.isBinding);
    isFunction =
        hasBinders && form.fields.exists(field -> field.isAnnotationPresent(Delayed.class));
    isVariable =
        form.fieldTypes.equals(List.of(Name.class))
            && Binders.VARIABLE.equals(fields[0].uses)
            && !fields[0].assigns;
  }

  /** The roles in a node's class, or in a terminal record. */
  static Roles of(Class<?> type) {
    return ALL.get(type);
  }

  /**
   * The fields, for a search for declarations. Studying the whole language narrows the search, but
   * takes a small program longer than it saves. Threads may race here, and only lose time.
   */
  Role[] searchedIn(Node node) {
    if (searches < SEARCHES_BEFORE_STUDY && ++searches == SEARCHES_BEFORE_STUDY) {
      Namespaces.study(node);
    }
    return fields;
  }

  boolean isBare() {
    return form.declaration.isAnnotationPresent(Bare.class);
  }

  /** A terminal record's own annotations override its field's, and count only if so asked. */
  private static boolean holdsNames(Type type, boolean withUses, Set<Type> enclosing) {
    if (type instanceof ParameterizedType container) {
      return List.of(container.getActualTypeArguments())
          .exists(each -> holdsNames(each, withUses, enclosing));
    } else if (type.equals(Name.class)) {
      return true;
    }
    return ((Class<?>) type).isRecord()
        && !enclosing.contains(type)
        && Form.of((Class<?>) type)
            .fields
            .exists(
                part ->
                    !part.isAnnotationPresent(Verbatim.class)
                        && (withUses || !part.isAnnotationPresent(Uses.class))
                        && holdsNames(part.getGenericType(), withUses, enclosing.add(type)));
  }

  private static boolean holdsNodes(Type type) {
    return type instanceof ParameterizedType container
        ? List.of(container.getActualTypeArguments()).exists(Roles::holdsNodes)
        : Node.class.isAssignableFrom((Class<?>) type);
  }
}
