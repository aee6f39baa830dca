package dev.lamina.generator;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lamina.generator.Production.Field;
import io.vavr.collection.List;
import io.vavr.collection.Seq;
import io.vavr.control.Option;

/**
 * Writes the base class of passes from one language to another, or to itself. It copies what the
 * two have in common, and leaves abstract what they do not.
 */
final class PassWriter {
  private final Model from;
  private final Model to;

  PassWriter(Model from, Model to) {
    this.from = from;
    this.to = to;
  }

  Model from() {
    return from;
  }

  Model to() {
    return to;
  }

  TypeSpec.Builder write(ClassName name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc(
                "The base of passes from {@link $T} to {@link $T}, whose nodes are in scope.\n",
                from.name(),
                to.name())
            .addModifiers(ABSTRACT)
            .superclass(
                ParameterizedTypeName.get(Api.PASS, from.type(from.root()), to.type(to.root())))
            .addSuperinterface(to.name())
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PROTECTED)
                    .addStatement("super($T.GRAMMAR, $T.GRAMMAR)", from.name(), to.name())
                    .build());
    if (from.root().equals(to.root())) {
      type.addMethod(
          method("translate", from.root(), to.root())
              .addAnnotation(Override.class)
              .addStatement("return $L(node).at(node.position())", from.handler(from.root()))
              .build());
    }
    for (String nonterminal : from.nonterminals().keySet().filter(to::has)) {
      type.addMethod(dispatcher(nonterminal));
    }
    for (Production production : from.productions().values()) {
      result(production.name()).forEach(result -> type.addMethod(handler(production, result)));
    }
    for (String child : from.listed()) {
      result(child).forEach(result -> type.addMethod(listHandler(child, result)));
    }
    for (Nonterminal subset : to.nonterminals().values().filter(this::isNewSubset)) {
      type.addMethod(
          method(to.handler(subset.name()), subset.superset().get(), subset.name())
              .addJavadoc("Translates a node that stands where only the subset may.\n")
              .addModifiers(ABSTRACT)
              .build());
    }
    return type;
  }

  private boolean isNewSubset(Nonterminal nonterminal) {
    return !from.has(nonterminal.name()) && nonterminal.superset().exists(from::has);
  }

  /** What translating {@code child} gives; none if the target has no place for it. */
  Option<String> result(String child) {
    boolean mustStay = from.isMentioned(child) || from.root().equals(child);
    Option<String> owner =
        from.productions().get(child).flatMap(Production::nonterminal).flatMap(this::kept);
    return to.has(child) && (mustStay || owner.isEmpty()) ? Option.some(child) : owner;
  }

  /** This nonterminal, or else the narrowest one around it that the target has. */
  private Option<String> kept(String nonterminal) {
    return to.has(nonterminal)
        ? Option.some(nonterminal)
        : from.nonterminals().get(nonterminal).flatMap(Nonterminal::superset).flatMap(this::kept);
  }

  private MethodSpec dispatcher(String nonterminal) {
    return method(from.handler(nonterminal), nonterminal, nonterminal)
        .addCode("$T result = $L;\n", to.type(nonterminal), Methods.dispatch(from, nonterminal))
        .addStatement("return result.at(node.position())")
        .build();
  }

  private MethodSpec listHandler(String child, String result) {
    return MethodSpec.methodBuilder(Methods.plural(child))
        .addModifiers(PROTECTED)
        .addParameter(from.listOf(child), "nodes")
        .returns(to.listOf(result))
        .addStatement("Object[] results = new Object[nodes.size()]")
        .addStatement("int index = 0")
        .beginControlFlow(
            "for ($T rest = nodes; index < results.length; rest = rest.tail())", from.listOf(child))
        .addStatement("$T node = rest.head()", from.type(child))
        .addStatement("results[index++] = $L(node).at(node.position())", from.handler(child))
        .endControlFlow()
        .addStatement("return $T.listOf(results, nodes)", Api.NODES)
        .build();
  }

  private MethodSpec handler(Production production, String result) {
    MethodSpec.Builder method = method(production.handler(), production.name(), result);
    Option<List<CodeBlock>> fields =
        to.productions()
            .get(production.name())
            .filter(
                target ->
                    result.equals(target.name())
                        || target.nonterminal().exists(owner -> to.isWithin(owner, result)))
            .flatMap(target -> copyFields(production, target));
    if (fields.isEmpty() && production.isAdded()) {
      return method.addCode(Methods.unhandled(production)).build();
    }
    return fields.isEmpty()
        ? method.addModifiers(ABSTRACT).build()
        : method
            .addStatement(
                "return $T.copyOf($L)",
                to.type(production.name()),
                CodeBlock.join(fields.get().prepend(CodeBlock.of("node")), ", "))
            .build();
  }

  private Option<List<CodeBlock>> copyFields(Production source, Production target) {
    if (!source.fields().map(Field::name).equals(target.fields().map(Field::name))) {
      return Option.none();
    }
    return Option.sequence(
            source
                .fields()
                .zipWith(
                    target.fields(),
                    (a, b) -> copy("node." + a.name() + "()", a.type(), b.type(), 0)))
        .map(Seq::toList);
  }

  /** The translation of {@code value} from one type of field to another, if there is one. */
  Option<CodeBlock> copy(String value, FieldType source, FieldType target, int depth) {
    if (source instanceof FieldType.Container a
        && target instanceof FieldType.Container b
        && a.kind().equals(b.kind())) {
      if (a.kind().equals(Api.LIST)
          && a.equals(b)
          && a.element() instanceof FieldType.Child child
          && from.listed().contains(child.name())) {
        return Option.some(CodeBlock.of("$L($L)", Methods.plural(child.name()), value));
      }
      String item = "item" + depth;
      if (a.key().isDefined()) {
        String key = "key" + depth;
        return copy(key, a.key().get(), b.key().get(), depth + 1)
            .flatMap(
                keys ->
                    copy(item, a.element(), b.element(), depth + 1)
                        .map(
                            items ->
                                CodeBlock.of(
                                    "$L.bimap($L -> $L, $L -> $L)",
                                    value,
                                    key,
                                    keys,
                                    item,
                                    items)));
      }
      return copy(item, a.element(), b.element(), depth + 1)
          .map(
              each ->
                  each.toString().equals(item)
                      ? CodeBlock.of("$L", value)
                      : CodeBlock.of("$L.map($L -> $L)", value, item, each));
    }
    if (source instanceof FieldType.Child a && target instanceof FieldType.Child b) {
      boolean narrows =
          to.nonterminals()
              .get(b.name())
              .exists(n -> isNewSubset(n) && n.superset().contains(a.name()));
      return Option.when(
          narrows || (to.has(a.name()) && to.isWithin(owner(a.name(), b.name()), b.name())),
          () ->
              CodeBlock.of(
                  "$L($L).at($L.position())",
                  narrows ? to.handler(b.name()) : from.handler(a.name()),
                  value,
                  value));
    }
    boolean isName = source.equals(new FieldType.Terminal(Api.NAME));
    return Option.when(
        source.equals(target), () -> CodeBlock.of(isName ? "name($L)" : "$L", value));
  }

  /** A production's nonterminal, unless the production itself is wanted. */
  private String owner(String child, String wanted) {
    return to.productions()
        .get(child)
        .filter(unused -> !child.equals(wanted))
        .flatMap(Production::nonterminal)
        .getOrElse(child);
  }

  MethodSpec.Builder method(String name, String parameter, String result) {
    return MethodSpec.methodBuilder(name)
        .addModifiers(PROTECTED)
        .addParameter(from.type(parameter), "node")
        .returns(to.type(result));
  }
}
