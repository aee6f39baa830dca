package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import io.vavr.collection.List;
import io.vavr.control.Option;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;

/** Reads annotations whose classes the generator cannot load. */
final class Annotations {
  /** A class literal in an annotation, with where it stands. */
  record Literal(
      TypeElement type, Element owner, AnnotationMirror annotation, AnnotationValue value) {
    String name() {
      return type.getSimpleName().toString();
    }

    Mistake mistake(String message) {
      return new Mistake(owner, annotation, value, message);
    }
  }

  private Annotations() {}

  static Option<AnnotationMirror> find(Element element, ClassName annotation) {
    return List.<AnnotationMirror>ofAll(element.getAnnotationMirrors())
        .find(mirror -> mirror.getAnnotationType().toString().equals(annotation.canonicalName()));
  }

  /** The classes given for one attribute; none if the annotation or the attribute is absent. */
  static List<Literal> literals(Element element, ClassName annotation, String attribute) {
    return find(element, annotation)
        .toList()
        .flatMap(mirror -> values(mirror, attribute).map(value -> literal(element, mirror, value)));
  }

  /** Whether a boolean attribute is given as true. */
  static boolean isSet(Element element, ClassName annotation, String attribute) {
    return find(element, annotation)
        .exists(mirror -> values(mirror, attribute).exists(value -> value.getValue().equals(true)));
  }

  /** The strings given for one attribute. */
  static List<String> strings(Element element, ClassName annotation, String attribute) {
    return find(element, annotation)
        .toList()
        .flatMap(mirror -> values(mirror, attribute))
        .map(value -> value.getValue().toString());
  }

  /** The class that is an annotation's value; none while that class is yet to be generated. */
  static Option<TypeElement> resolvedClass(Element element, ClassName annotation) {
    return find(element, annotation)
        .flatMap(mirror -> values(mirror, "value").headOption())
        .flatMap(
            value ->
                value.getValue() instanceof DeclaredType type && type.getKind() == TypeKind.DECLARED
                    ? Option.some((TypeElement) type.asElement())
                    : Option.none());
  }

  /** Each use of an annotation that may be repeated in a nested container called Several. */
  static List<AnnotationMirror> repeated(Element element, ClassName annotation) {
    return find(element, annotation.nestedClass("Several"))
        .toList()
        .flatMap(mirror -> values(mirror, "value"))
        .map(value -> (AnnotationMirror) value.getValue())
        .appendAll(find(element, annotation));
  }

  private static List<AnnotationValue> values(AnnotationMirror mirror, String attribute) {
    return List.ofAll(mirror.getElementValues().entrySet())
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(attribute))
        .flatMap(entry -> items(entry.getValue()));
  }

  private static List<AnnotationValue> items(AnnotationValue value) {
    return value.getValue() instanceof Iterable<?> items
        ? List.ofAll(items).map(AnnotationValue.class::cast)
        : List.of(value);
  }

  private static Literal literal(Element owner, AnnotationMirror mirror, AnnotationValue value) {
    if (value.getValue() instanceof DeclaredType type && type.getKind() == TypeKind.DECLARED) {
      return new Literal((TypeElement) type.asElement(), owner, mirror, value);
    }
    throw new Mistake(owner, mirror, value, "this names no production or nonterminal");
  }
}
