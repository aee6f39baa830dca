package dev.lamina.generator;

import static javax.lang.model.element.Modifier.PROTECTED;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.lamina.generator.Production.Field;
import io.vavr.collection.List;

/** Writes the code by which the framework searches, skips and shares nodes quickly. */
final class ShortcutWriter {
  private ShortcutWriter() {}

  static List<MethodSpec> methods(Model language, Production production) {
    return children(production).isEmpty()
        ? List.of(showParts(production))
        : List.of(showParts(production), hasPartsOf(language, production));
  }

  /** Joins the summaries of the fields, which are in variables of their names. */
  static CodeBlock summaryOfFields(Production production) {
    List<CodeBlock> each =
        children(production)
            .map(
                field ->
                    CodeBlock.of(
                        "$T.$L($L)",
                        Api.NODES,
                        field.type() instanceof FieldType.Child ? "summaryOf" : "summaryWithin",
                        field.name()));
    return each.isEmpty() ? CodeBlock.of("0") : CodeBlock.join(each, " | ");
  }

  private static MethodSpec showParts(Production production) {
    MethodSpec.Builder method = override("showParts").addParameter(Object.class, "search$");
    for (Field field : production.fields().filter(each -> !isPrimitive(each))) {
      String show =
          field.type() instanceof FieldType.Child
              ? "showNode"
              : field.type().equals(new FieldType.Terminal(Api.NAME)) ? "showName" : "show";
      method.addStatement("$T.$L(search$$, $L())", Api.NODES, show, field.name());
    }
    return method.build();
  }

  private static MethodSpec hasPartsOf(Model language, Production production) {
    return override("hasPartsOf")
        .addParameter(Api.ABSTRACT_NODE, "other$")
        .returns(TypeName.BOOLEAN)
        .addStatement(
            "return other$$ instanceof $T same$$ && $L",
            language.type(production.name()),
            CodeBlock.join(production.fields().map(ShortcutWriter::isSame), " && "))
        .build();
  }

  private static CodeBlock isSame(Field field) {
    if (NodeWriter.isFloat(field)) {
      return CodeBlock.of("$1T.compare($2L(), same$$.$2L()) == 0", Double.class, field.name());
    }
    return isPrimitive(field)
        ? CodeBlock.of("$1L() == same$$.$1L()", field.name())
        : CodeBlock.of("$1T.isSame($2L(), same$$.$2L())", Api.NODES, field.name());
  }

  private static List<Field> children(Production production) {
    return production.fields().filter(field -> field.type().child().isDefined());
  }

  private static boolean isPrimitive(Field field) {
    return field.type() instanceof FieldType.Terminal terminal && terminal.type().isPrimitive();
  }

  private static MethodSpec.Builder override(String name) {
    return MethodSpec.methodBuilder(name).addAnnotation(Override.class).addModifiers(PROTECTED);
  }
}
