package dev.lamina.cli.internal.compatibility;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;

import dev.lamina.ir.Node;
import dev.lamina.ir.internal.DeclaredBy;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One type's API, as lines of text. An offer is what a user's code may rely on, and must stay. A
 * demand is what that code must implement or handle, and none may be added.
 */
final class Signatures {
  static final String DEMAND = "demands ";

  private static final Pattern GENERATED_NAME =
      Pattern.compile("(\\w+?)(?:To([A-Z]\\w*)|Rewriter|Fold|Visitor|Grammar)?(?:\\$.*)?");

  private final Class<?> type;
  private final List<Class<?>> lineage;
  private final boolean isExtensible;
  private final Matcher name;

  Signatures(Class<?> type) {
    this.type = type;
    lineage = lineage(type).distinct().remove(Object.class);
    isExtensible =
        !isFinal(type.getModifiers())
            && !type.isSealed()
            && (type.isInterface()
                || List.of(type.getDeclaredConstructors()).exists(Signatures::isVisible));
    name = GENERATED_NAME.matcher(type.getName().substring(type.getPackageName().length() + 1));
    if (!name.matches()) {
      throw new IllegalArgumentException(type.getName());
    }
  }

  static boolean isVisible(Class<?> type) {
    return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    return (isPublic(member.getModifiers()) || isProtected(member.getModifiers()))
        && !member.isSynthetic();
  }

  static boolean isInternal(Class<?> type) {
    return (type.getPackageName() + ".").contains(".internal.");
  }

  private static List<Class<?>> lineage(Class<?> type) {
    return List.of(type.getInterfaces())
        .prependAll(type.getSuperclass() == null ? List.empty() : List.of(type.getSuperclass()))
        .flatMap(Signatures::lineage)
        .prepend(type);
  }

  /** What a baseline records. The members of a public supertype are recorded there. */
  Set<String> declared() {
    return offers(lineage.filter(each -> each == type || !isVisible(each)), false)
        .addAll(demands());
  }

  /** Every offer that holds: a member may have moved to a supertype, or ceased to be final. */
  Set<String> offers() {
    return offers(lineage, true);
  }

  private Set<String> offers(List<Class<?>> owners, boolean withWeaker) {
    List<Method> methods =
        owners.flatMap(each -> List.of(each.getDeclaredMethods())).filter(Signatures::isVisible);
    return traits()
        .appendAll(supertypes())
        .appendAll(
            List.of(type.getDeclaredConstructors()).filter(Signatures::isVisible).map(this::of))
        .appendAll(
            owners
                .flatMap(each -> List.of(each.getDeclaredFields()))
                .filter(Signatures::isVisible)
                .map(this::of))
        .appendAll(methods.map(method -> (isClosed(method) ? "final " : "") + of(method)))
        .appendAll(withWeaker ? methods.map(method -> "final " + of(method)) : List.empty())
        .map(this::shortened)
        .toSet();
  }

  private boolean isClosed(Method method) {
    return isExtensible && isFinal(method.getModifiers());
  }

  private List<String> traits() {
    String kind = type.isAnnotation() ? "annotation" : type.isInterface() ? "interface" : "class";
    List<String> traits = List.of(kind + variables(type.getTypeParameters()));
    traits = isExtensible ? traits.append("extensible") : traits;
    traits = isAbstract(type.getModifiers()) ? traits : traits.append("concrete");
    if (type.getAnnotation(DeclaredBy.class) != null) {
      // The traversals generated into a user's jar switch on this number.
      traits = traits.append("production " + type.getAnnotation(DeclaredBy.class).index());
    }
    if (type.getAnnotation(Target.class) != null) {
      traits =
          traits.appendAll(List.of(type.getAnnotation(Target.class).value()).map(t -> "on " + t));
    }
    Retention retention = type.getAnnotation(Retention.class);
    return retention == null ? traits : traits.append("kept until " + retention.value());
  }

  private List<String> supertypes() {
    return lineage
        .flatMap(each -> List.of(each.getGenericInterfaces()).append(each.getGenericSuperclass()))
        .filter(parent -> parent != null && parent != Object.class)
        .map(Type::getTypeName)
        .filter(
            parent ->
                lineage.exists(
                    each ->
                        each.getName().equals(parent.replaceFirst("<.*", ""))
                            && isVisible(each)
                            && !isInternal(each)))
        .map(parent -> "is " + parent);
  }

  Set<String> demands() {
    List<String> cases =
        List.of(type.getDeclaredFields()).filter(Field::isEnumConstant).map(Field::getName);
    // A language may gain productions, since its visitors need not handle them.
    if (type.isSealed() && !type.isEnum() && !Node.class.isAssignableFrom(type)) {
      cases = List.of(type.getPermittedSubclasses()).map(Class::getName);
    }
    return cases
        .map(each -> "case " + each)
        .appendAll(isExtensible ? unimplemented().map(this::call) : List.empty())
        .map(demand -> DEMAND + shortened(demand))
        .toSet();
  }

  private List<Method> unimplemented() {
    List<Method> methods =
        lineage
            .append(Object.class)
            .flatMap(each -> List.of(each.getDeclaredMethods()))
            .filter(method -> method.getDeclaringClass() != Object.class || isVisible(method));
    return methods.filter(
        method ->
            isAbstract(method.getModifiers())
                && method.getDefaultValue() == null
                && !methods.exists(other -> implementsIt(other, method)));
  }

  private static boolean implementsIt(Method method, Method demanded) {
    Class<?> owner = method.getDeclaringClass();
    return !isAbstract(method.getModifiers())
        && method.getName().equals(demanded.getName())
        && java.util.Arrays.equals(method.getParameterTypes(), demanded.getParameterTypes())
        && (demanded.getDeclaringClass().isAssignableFrom(owner)
            || (!owner.isInterface() && demanded.getDeclaringClass().isInterface()));
  }

  /** Whether a subclass written against these lines had to implement the method. */
  boolean isDemanded(Method method, Set<String> lines) {
    return lines.contains(DEMAND + shortened(call(method)));
  }

  private String of(Field field) {
    return modifiers(field)
        + (isFinal(field.getModifiers()) ? "" : "assignable ")
        + field.getGenericType().getTypeName()
        + " "
        + field.getName();
  }

  private String of(Executable member) {
    String result =
        member instanceof Method method ? method.getGenericReturnType().getTypeName() + " " : "";
    String variables = variables(member.getTypeParameters());
    List<String> thrown = List.of(member.getGenericExceptionTypes()).map(Type::getTypeName);
    return modifiers(member)
        + (variables.isEmpty() ? "" : variables + " ")
        + result
        + call(member)
        + (thrown.isEmpty() ? "" : thrown.sorted().mkString(" throws ", ", ", ""));
  }

  private String call(Executable member) {
    return (member instanceof Constructor<?> ? "new" : member.getName())
        + List.of(member.getGenericParameterTypes())
            .map(Type::getTypeName)
            .mkString("(", ", ", member.isVarArgs() ? "...)" : ")");
  }

  private static String modifiers(Member member) {
    return (isProtected(member.getModifiers()) ? "protected " : "")
        + (isStatic(member.getModifiers()) ? "static " : "");
  }

  /** With their bounds, which decide the erased signature that compiled code links to. */
  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : List.of(variables)
            .map(
                variable ->
                    variable.getName()
                        + List.of(variable.getBounds())
                            .map(Type::getTypeName)
                            .mkString(" extends ", " & ", "")
                            .replace(" extends java.lang.Object", ""))
            .mkString("<", ", ", ">");
  }

  /** Most languages' classes read the same once the language's name is taken out. */
  private String shortened(String line) {
    String own = type.getPackageName() + ".";
    line = line.replace(own + name.group(1) + "$", "~");
    line = name.group(2) == null ? line : line.replace(own + name.group(2) + "$", "^");
    return line.replaceAll(Pattern.quote(own) + "(?=[A-Z])", "")
        .replace("java.lang.", "")
        .replace("dev.lamina.", "")
        .replace("io.vavr.collection.", "vavr.");
  }
}
