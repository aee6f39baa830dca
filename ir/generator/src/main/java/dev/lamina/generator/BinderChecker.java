package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import dev.lamina.generator.Production.Field;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Finds what is wrong with the binders of one language declaration. */
final class BinderChecker {
  private static final String VARIABLE = "variable";
  private static final List<ClassName> ROLES =
      List.of(Api.BINDS, Api.DECLARES, Api.USES, Api.VERBATIM);

  private BinderChecker() {}

  /** A declaration that says nothing of its names is left alone; one that says any must say all. */
  static void check(Model language) {
    List<Production> own =
        language
            .productions()
            .values()
            .filter(p -> language.declaration().equals(p.declaration().getEnclosingElement()))
            .toList();
    if (own.flatMap(Production::fields).exists(field -> roles(field.declaration()).nonEmpty())) {
      Set<String> bound =
          fields(language)
              .flatMap(field -> kinds(field, Api.BINDS).appendAll(kinds(field, Api.DECLARES)))
              .toSet();
      own.forEach(each -> each.fields().forEach(field -> field(each, field, bound)));
    }
  }

  static boolean binds(Element field) {
    return roles(field).exists(role -> role.equals(Api.BINDS) || role.equals(Api.DECLARES));
  }

  static boolean hasBinders(Model language) {
    return fields(language).exists(BinderChecker::binds);
  }

  private static void field(Production production, Field field, Set<String> bound) {
    Element at = field.declaration();
    List<ClassName> roles = roles(at);
    boolean holdsNames = holdsSilentNames(at.asType(), HashSet.empty());
    boolean holdsNodes = field.type().child().isDefined();
    String where = production.name() + "." + field.name();
    if (roles.isEmpty()) {
      require(
          !holdsNames,
          at,
          "say what the name in " + where + " is: @Binds, @Declares, @Uses or @Verbatim");
      return;
    }
    require(
        roles.size() == 1 || roles.equals(List.of(Api.BINDS, Api.DECLARES)),
        at,
        "of these annotations, only @Binds and @Declares go together");
    require(
        holdsNames || (holdsNodes && roles.contains(Api.BINDS)),
        at,
        where + " holds no Name for this annotation to speak of");
    for (String kind : kinds(at, Api.USES)) {
      require(
          kind.equals(VARIABLE) || bound.contains(kind),
          at,
          "nothing binds the kind '" + kind + "'; there are " + bound.mkString(", "));
    }
    if (roles.contains(Api.BINDS)) {
      List<String> scope = Annotations.strings(at, Api.BINDS, "in");
      boolean isSequential = Annotations.isSet(at, Api.BINDS, "sequential");
      List<String> names = production.fields().map(Field::name);
      for (String missing : scope.removeAll(names)) {
        throw new Mistake(
            at,
            production.name() + " has no field '" + missing + "', only " + names.mkString(", "));
      }
      require(
          scope.nonEmpty() || isSequential, at, "say where these are in scope: @Binds(in = ...)");
      require(
          !isSequential
              || (field.type().itemOf(Api.LIST).isDefined() && !scope.contains(field.name())),
          at,
          "a sequential field is a List, and is not also in its own scope");
      List<String> kinds = kinds(at, Api.BINDS);
      require(kinds.size() == 1 || (kinds.nonEmpty() && !holdsNames), at, "a name has one kind");
      require(
          kinds.containsAll(kinds(at, Api.DECLARES)), at, "@Binds and @Declares differ in kind");
    }
  }

  /** A terminal record may give its own names a role, once for all the fields that hold it. */
  private static boolean holdsSilentNames(TypeMirror type, Set<Element> enclosing) {
    if (!(type instanceof DeclaredType declared)) {
      return false;
    }
    Element element = declared.asElement();
    if (element.toString().equals(Api.NAME.canonicalName())) {
      return true;
    }
    return element.getKind() == ElementKind.RECORD
        ? !FieldTypes.isInLanguage(element)
            && !enclosing.contains(element)
            && FieldTypes.componentsOf(element)
                .exists(
                    part ->
                        roles(part).isEmpty()
                            && holdsSilentNames(part.asType(), enclosing.add(element)))
        : List.ofAll(declared.getTypeArguments()).exists(each -> holdsSilentNames(each, enclosing));
  }

  private static List<Element> fields(Model language) {
    return language
        .productions()
        .values()
        .flatMap(Production::fields)
        .map(Field::declaration)
        .toList();
  }

  private static List<ClassName> roles(Element field) {
    return ROLES.filter(role -> Annotations.find(field, role).isDefined());
  }

  private static List<String> kinds(Element field, ClassName role) {
    return Annotations.find(field, role)
        .toList()
        .flatMap(unused -> Annotations.strings(field, role, "kind").orElse(List.of(VARIABLE)));
  }

  private static void require(boolean holds, Element field, String problem) {
    if (!holds) {
      throw new Mistake(field, problem);
    }
  }
}
