package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import javax.lang.model.element.TypeElement;

/** A whole language: its declaration applied to the language it extends. */
record Model(
    TypeElement declaration,
    ClassName name,
    Option<Model> parent,
    String root,
    Map<String, Nonterminal> nonterminals,
    Map<String, Production> productions) {

  boolean lowersToParent() {
    return Annotations.isSet(declaration, Api.LANGUAGE, "lowersToParent");
  }

  boolean has(String child) {
    return nonterminals.containsKey(child) || productions.containsKey(child);
  }

  /** The record or interface that declares a production or nonterminal. */
  TypeElement declarationOf(String child) {
    return productions
        .get(child)
        .map(Production::declaration)
        .getOrElse(() -> nonterminals.get(child).get().declaration());
  }

  /** Whether {@code narrow} is {@code wide} or one of its subsets. */
  boolean isWithin(String narrow, String wide) {
    return narrow.equals(wide)
        || nonterminals.get(narrow).flatMap(Nonterminal::superset).exists(s -> isWithin(s, wide));
  }

  List<Production> productionsOf(String nonterminal) {
    return productions
        .values()
        .filter(p -> p.nonterminal().exists(n -> isWithin(n, nonterminal)))
        .toList();
  }

  /** Whether some field asks for this very production or nonterminal. */
  boolean isMentioned(String child) {
    return productions.values().exists(production -> production.mentions(child));
  }

  /** The children that some field holds a list of. */
  List<String> listed() {
    return productions
        .values()
        .flatMap(Production::fields)
        .map(Production.Field::type)
        .flatMap(
            type ->
                type instanceof FieldType.Container c
                        && c.kind().equals(Api.LIST)
                        && c.element() instanceof FieldType.Child
                    ? c.child()
                    : Option.<String>none())
        .distinct()
        .toList();
  }

  /** The name of the traversal method for a nonterminal or production. */
  String handler(String child) {
    return productions
        .get(child)
        .map(Production::handler)
        .getOrElse(() -> Methods.named(child, "Node"));
  }

  int indexOf(Production production) {
    return productions.keySet().toList().indexOf(production.name());
  }

  ClassName type(String child) {
    return name.nestedClass(child);
  }

  TypeName type(FieldType type) {
    if (type instanceof FieldType.Container container) {
      return ParameterizedTypeName.get(
          container.kind(),
          container
              .key()
              .toList()
              .append(container.element())
              .map(part -> type(part).box())
              .toJavaArray(TypeName[]::new));
    }
    return type instanceof FieldType.Terminal terminal ? terminal.type() : type(type.child().get());
  }

  TypeName listOf(String child) {
    return ParameterizedTypeName.get(Api.LIST, type(child));
  }

  /** A generated class beside this language's. */
  ClassName peer(String suffix) {
    return name.peerClass(name.simpleName() + suffix);
  }
}
