package dev.lamina.generator;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import javax.lang.model.SourceVersion;

/** What the generated traversals have in common: their method names and their dispatch. */
final class Methods {
  private Methods() {}

  /** {@code And} gives {@code and}; {@code If} would give a keyword, and gives {@code ifExpr}. */
  static String named(String type, String suffixForKeywords) {
    String name = decapitalize(type);
    return SourceVersion.isKeyword(name) ? name + suffixForKeywords : name;
  }

  /** {@code Expr} gives {@code exprs}. */
  static String plural(String type) {
    return decapitalize(type) + (type.matches(".*(s|x|ch|sh)") ? "es" : "s");
  }

  /** A switch expression that hands {@code node} to the handler of its production. */
  static CodeBlock dispatch(Model language, String nonterminal) {
    CodeBlock.Builder code =
        CodeBlock.builder().add("switch ($T.index(node)) {\n", Api.NODES).indent();
    for (Production production : language.productionsOf(nonterminal)) {
      code.add(
          "case $L -> $L(($T) node);\n",
          language.indexOf(production),
          production.handler(),
          language.type(production.name()));
    }
    return code.add("default -> throw new $T(node);\n", AssertionError.class)
        .unindent()
        .add("}")
        .build();
  }

  /** The head of a loop over the cells of a list, which is much quicker than its iterator. */
  static CodeBlock forCells(String cell, String list, TypeName item) {
    return CodeBlock.of(
        "for (var $1LOnward = $2L; $1LOnward instanceof $3T.Cons<$4T> $1L; $1LOnward = $1L.tail())",
        cell,
        list,
        Api.LIST,
        item);
  }

  /** The body of a handler that would be abstract, had its production not been added later. */
  static CodeBlock unhandled(Production added) {
    return CodeBlock.of("throw $T.unhandled(this, node, $S);\n", Api.NODES, added.handler());
  }

  private static String decapitalize(String type) {
    return Character.toLowerCase(type.charAt(0)) + type.substring(1);
  }
}
