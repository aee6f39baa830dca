package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import io.vavr.control.Option;

/** What a field of a production holds. Its {@code toString} is for messages. */
sealed interface FieldType {
  /** A value that is the same in every language: a number, a name, an enum, a plain record. */
  record Terminal(TypeName type) implements FieldType {
    @Override
    public String toString() {
      return type instanceof ClassName named ? named.simpleName() : type.toString();
    }
  }

  /** A nonterminal or a production, by name: each language has its own Java type for it. */
  record Child(String name) implements FieldType {
    @Override
    public String toString() {
      return name;
    }
  }

  /** A Vavr {@code List}, {@code Option} or {@code Set}; or with a key, a {@code Map}. */
  record Container(ClassName kind, Option<FieldType> key, FieldType element) implements FieldType {
    @Override
    public String toString() {
      return kind.simpleName() + key.toList().append(element).mkString("<", ", ", ">");
    }
  }

  static FieldType listOf(FieldType element) {
    return new Container(Api.LIST, Option.none(), element);
  }

  /** The type of the items, if this is a container of that kind. */
  default Option<FieldType> itemOf(ClassName kind) {
    return this instanceof Container container && container.kind().equals(kind)
        ? Option.some(container.element())
        : Option.none();
  }

  /** The nonterminal or production inside any containers. */
  default Option<String> child() {
    if (this instanceof Container container) {
      return container.element().child();
    }
    return this instanceof Child child ? Option.some(child.name()) : Option.none();
  }

  /** This type with the child {@code from} replaced by {@code to}. */
  default FieldType replacing(String from, String to) {
    if (this instanceof Container each) {
      return new Container(each.kind(), each.key(), each.element().replacing(from, to));
    }
    return equals(new Child(from)) ? new Child(to) : this;
  }
}
