package dev.lamina.generator;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.DEFAULT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PROTECTED;
import static javax.lang.model.element.Modifier.PUBLIC;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.TypeVariableName;
import java.util.function.BinaryOperator;

/** Writes the traversals that compute something other than a tree of a related language. */
final class FoldWriter {
  private static final TypeVariableName RESULT = TypeVariableName.get("R");

  private final Model language;

  FoldWriter(Model language) {
    this.language = language;
  }

  TypeSpec.Builder visitor() {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(language.peer("Visitor"))
            .addJavadoc(
                "Handles every production of the nonterminals of {@link $T}.\n", language.name())
            .addTypeVariable(RESULT);
    for (String nonterminal : language.nonterminals().keySet()) {
      type.addMethod(dispatcher(nonterminal).addModifiers(DEFAULT).build());
    }
    for (Production production :
        language.productions().values().filter(p -> p.nonterminal().isDefined())) {
      MethodSpec.Builder method = method(production.name());
      type.addMethod(
          production.isAdded()
              ? method.addModifiers(DEFAULT).addCode(Methods.unhandled(production)).build()
              : method.addModifiers(ABSTRACT).build());
    }
    return type;
  }

  TypeSpec.Builder fold() {
    TypeName operator = ParameterizedTypeName.get(ClassName.get(BinaryOperator.class), RESULT);
    TypeSpec.Builder type =
        TypeSpec.classBuilder(language.peer("Fold"))
            .addJavadoc(
                "An analysis of {@link $T}. By default a node's result combines its children's, in order.\n",
                language.name())
            .addModifiers(ABSTRACT)
            .addTypeVariable(RESULT)
            .addSuperinterface(ParameterizedTypeName.get(language.peer("Visitor"), RESULT))
            .addSuperinterface(language.name())
            .addField(RESULT, "empty", PRIVATE, FINAL)
            .addField(operator, "combine", PRIVATE, FINAL)
            .addMethod(
                MethodSpec.constructorBuilder()
                    .addModifiers(PROTECTED)
                    .addParameter(RESULT, "empty")
                    .addParameter(operator, "combine")
                    .addStatement("this.empty = empty")
                    .addStatement("this.combine = combine")
                    .build());
    // The visitor's own would call each handler by way of an interface, which is slower.
    for (String nonterminal : language.nonterminals().keySet()) {
      type.addMethod(dispatcher(nonterminal).build());
    }
    for (Production production : language.productions().values()) {
      MethodSpec.Builder method = method(production.name()).addStatement("R result = empty");
      production
          .fields()
          .filter(field -> field.type().child().isDefined())
          .forEach(
              field -> method.addCode(combine("node." + field.name() + "()", field.type(), 0)));
      type.addMethod(method.addStatement("return result").build());
    }
    return type;
  }

  private CodeBlock combine(String value, FieldType type, int depth) {
    if (type instanceof FieldType.Container list && list.kind().equals(Api.LIST)) {
      String cell = "cell" + depth;
      return CodeBlock.builder()
          .beginControlFlow("$L", Methods.forCells(cell, value, language.type(list.element())))
          .add(combine(cell + ".head()", list.element(), depth + 1))
          .endControlFlow()
          .build();
    } else if (type instanceof FieldType.Container container) {
      return CodeBlock.builder()
          .beginControlFlow(
              "for (var item$L : $L)",
              depth,
              container.key().isEmpty() ? value : value + ".values()")
          .add(combine("item" + depth, container.element(), depth + 1))
          .endControlFlow()
          .build();
    }
    return CodeBlock.of(
        "result = combine.apply(result, $L($L));\n", language.handler(type.child().get()), value);
  }

  private MethodSpec.Builder dispatcher(String nonterminal) {
    return method(nonterminal)
        .addCode(
            "return $T.following(node, $L);\n", Api.NODES, Methods.dispatch(language, nonterminal));
  }

  private MethodSpec.Builder method(String child) {
    return MethodSpec.methodBuilder(language.handler(child))
        .addModifiers(PUBLIC)
        .addParameter(language.type(child), "node")
        .returns(RESULT);
  }
}
