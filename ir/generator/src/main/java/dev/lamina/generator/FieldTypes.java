package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.vavr.collection.HashSet;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Classifies the Java type of a record component. */
final class FieldTypes {
  private static final Set<String> SCALARS =
      HashSet.of(
          "boolean",
          "int",
          "long",
          "float",
          "double",
          "java.lang.Boolean",
          "java.lang.Integer",
          "java.lang.Long",
          "java.lang.Float",
          "java.lang.Double",
          "java.lang.String",
          Api.NAME.canonicalName());

  private FieldTypes() {}

  static FieldType of(Element field) {
    return of(field.asType(), field, HashSet.empty());
  }

  /** What a field of this type would be, if a field can have it. */
  static Option<FieldType> find(TypeMirror type, Element owner) {
    try {
      return Option.some(of(type, owner, HashSet.empty()));
    } catch (Mistake noFieldType) {
      return Option.none();
    }
  }

  /** A record's private fields, which unlike its components know their line in the source. */
  static List<Element> componentsOf(Element record) {
    return List.<Element>ofAll(ElementFilter.fieldsIn(record.getEnclosedElements()))
        .filter(field -> !field.getModifiers().contains(Modifier.STATIC));
  }

  /** Whether {@code type} is declared directly inside a language declaration. */
  static boolean isInLanguage(Element type) {
    Element owner = type.getEnclosingElement();
    return owner != null && Annotations.find(owner, Api.LANGUAGE).isDefined();
  }

  private static FieldType of(TypeMirror type, Element field, Set<Element> enclosingRecords) {
    TypeName name = TypeName.get(type);
    if (SCALARS.contains(name.toString())) {
      return new FieldType.Terminal(name);
    }
    if (type instanceof DeclaredType declared && type.getKind() == TypeKind.DECLARED) {
      TypeElement element = (TypeElement) declared.asElement();
      ClassName raw = ClassName.get(element);
      if (List.of(Api.LIST, Api.OPTION, Api.SET, Api.MAP).contains(raw)
          && !declared.getTypeArguments().isEmpty()) {
        List<FieldType> parts =
            List.ofAll(declared.getTypeArguments()).map(each -> of(each, field, enclosingRecords));
        if ((raw.equals(Api.SET) || raw.equals(Api.MAP)) && parts.head().child().isDefined()) {
          throw new Mistake(
              field,
              "a node cannot be a member of a set or a key of a map, where equal ones would merge; use a List");
        }
        return new FieldType.Container(raw, parts.init().headOption(), parts.last());
      }
      if (element.getKind() == ElementKind.ENUM || enclosingRecords.contains(element)) {
        return new FieldType.Terminal(name);
      }
      if (isInLanguage(element)) {
        return new FieldType.Child(element.getSimpleName().toString());
      }
      if (element.getKind() == ElementKind.RECORD && element.getTypeParameters().isEmpty()) {
        for (Element component : element.getRecordComponents()) {
          if (of(component.asType(), field, enclosingRecords.add(element)).child().isDefined()) {
            throw new Mistake(field, element + " holds nodes, so declare it inside the language");
          }
        }
        return new FieldType.Terminal(name);
      }
    }
    throw new Mistake(
        field,
        "a field cannot hold "
            + type
            + "; use a nonterminal, a production, a Name, a String, a number,"
            + " a boolean, an enum, a record of those, or an io.vavr List, Option, Set or Map");
  }
}
