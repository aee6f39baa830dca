package dev.lamina.generator;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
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
  private static final FieldType NAME = new FieldType.Terminal(Api.NAME);
  private static final FieldType NAMES = FieldType.listOf(NAME);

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
    if (isRewriter()) {
      type.addField(reach(name));
    }
    if (from.productions()
        .values()
        .flatMap(Production::fields)
        .exists(f -> f.type().equals(NAMES))) {
      type.addMethod(
          mapping("names$", Api.NAME, Api.NAME, CodeBlock.of("name(cell.head())"))
              .addModifiers(PRIVATE)
              .build());
    }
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

  private boolean isRewriter() {
    return from.name().equals(to.name());
  }

  /** Tells the framework where overriding a method makes a difference. */
  private FieldSpec reach(ClassName base) {
    String methods =
        from.productions().values().map(each -> methodsAt(each).mkString(" ")).mkString("\n");
    return FieldSpec.builder(Api.REACH, "reach$", PRIVATE, FINAL)
        .initializer("new $T(getClass(), $T.class, $S)", Api.REACH, base, methods)
        .build();
  }

  /** The methods that copying a node calls, without those that its children account for. */
  private List<String> methodsAt(Production production) {
    return from.nonterminals()
        .keySet()
        .toList()
        .filter(each -> production.nonterminal().exists(own -> from.isWithin(own, each)))
        .map(from::handler)
        .prepend(production.handler())
        .appendAll(production.fields().flatMap(field -> methodsFor(field.type())))
        .distinct();
  }

  private static List<String> methodsFor(FieldType type) {
    if (type instanceof FieldType.Container container) {
      return container
          .key()
          .toList()
          .append(container.element())
          .flatMap(PassWriter::methodsFor)
          .appendAll(container.child().map(Methods::plural));
    }
    return type.equals(NAME) ? List.of("name") : List.empty();
  }

  private MethodSpec dispatcher(String nonterminal) {
    MethodSpec.Builder method = method(from.handler(nonterminal), nonterminal, nonterminal);
    if (isRewriter()) {
      method.addStatement("if (reach$$.misses(node)) return node");
    }
    return method
        .addCode("$T result = $L;\n", to.type(nonterminal), Methods.dispatch(from, nonterminal))
        .addStatement(
            isRewriter() ? "return $T.inPlaceOf(node, result)" : "return $T.placed(result, node)",
            Api.NODES)
        .build();
  }

  private MethodSpec listHandler(String child, String result) {
    CodeBlock each = placed(from.handler(child), "cell.head()");
    return mapping(Methods.plural(child), from.type(child), to.type(result), each)
        .addModifiers(PROTECTED)
        .build();
  }

  /** A method that translates each item of a list, and gives the same list if none changes. */
  private static MethodSpec.Builder mapping(
      String name, TypeName item, TypeName result, CodeBlock each) {
    return MethodSpec.methodBuilder(name)
        .addParameter(ParameterizedTypeName.get(Api.LIST, item), "nodes")
        .returns(ParameterizedTypeName.get(Api.LIST, result))
        .addStatement("Object[] results = null")
        .beginControlFlow("$L", Methods.forCells("cell", "nodes", item))
        .addStatement("results = $T.noting(results, nodes, cell, $L)", Api.NODES, each)
        .endControlFlow()
        .addStatement("return $T.noted(results, nodes)", Api.NODES);
  }

  private static CodeBlock placed(String handler, String value) {
    return CodeBlock.of("$1T.placed($2L($3L), $3L)", Api.NODES, handler, value);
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
    return Option.sequence(source.fields().zipWith(target.fields(), this::copyField))
        .map(Seq::toList);
  }

  private Option<CodeBlock> copyField(Field source, Field target) {
    String value = "node." + source.name() + "()";
    return source.type().equals(NAMES) && target.type().equals(NAMES)
        ? Option.some(CodeBlock.of("names$$($L)", value))
        : copy(value, source.type(), target.type(), 0);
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
          () -> placed(narrows ? to.handler(b.name()) : from.handler(a.name()), value));
    }
    boolean isName = source.equals(NAME);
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
