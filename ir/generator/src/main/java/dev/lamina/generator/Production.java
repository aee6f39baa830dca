package dev.lamina.generator;

import io.vavr.collection.List;
import io.vavr.control.Option;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/**
 * One kind of node.
 *
 * @param nonterminal none for a production that is a kind of its own, as a program usually is
 */
record Production(TypeElement declaration, Option<String> nonterminal, List<Field> fields) {
  /** One component of the declaring record. */
  record Field(String name, FieldType type, Element declaration) {}

  String name() {
    return declaration.getSimpleName().toString();
  }

  /** The name of the method that handles this production in a traversal. */
  String handler() {
    return Methods.named(name(), nonterminal.getOrElse("Node"));
  }

  boolean isAdded() {
    return Annotations.find(declaration, Api.ADDED).isDefined();
  }

  boolean mentions(String child) {
    return fields.exists(field -> field.type().child().contains(child));
  }

  Production movedTo(String subset) {
    return new Production(declaration, Option.some(subset), fields);
  }

  Production narrowed(String from, String to) {
    return new Production(
        declaration,
        nonterminal,
        fields.map(f -> new Field(f.name(), f.type().replacing(from, to), f.declaration())));
  }
}
