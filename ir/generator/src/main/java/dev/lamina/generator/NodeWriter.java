package dev.lamina.generator;

import static javax.lang.model.element.Modifier.ABSTRACT;
import static javax.lang.model.element.Modifier.FINAL;
import static javax.lang.model.element.Modifier.NON_SEALED;
import static javax.lang.model.element.Modifier.PRIVATE;
import static javax.lang.model.element.Modifier.PUBLIC;
import static javax.lang.model.element.Modifier.SEALED;
import static javax.lang.model.element.Modifier.STATIC;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.lamina.generator.Production.Field;
import io.vavr.collection.List;
import io.vavr.control.Option;

/**
 * Writes a language's own type: a sealed interface a nonterminal, an Immutables value a production.
 */
final class NodeWriter {
  private final Model language;

  NodeWriter(Model language) {
    this.language = language;
  }

  TypeSpec.Builder write() {
    TypeSpec.Builder type =
        TypeSpec.interfaceBuilder(language.name())
            .addJavadoc(
                "The nodes of the language that {@link $T} declares.\n", language.declaration())
            .addAnnotation(Api.VALUE.nestedClass("Enclosing"))
            .addAnnotation(style())
            .addField(grammar());
    language.nonterminals().values().forEach(each -> type.addType(nonterminal(each)));
    language.productions().values().forEach(each -> type.addType(production(each)));
    return type;
  }

  private static AnnotationSpec style() {
    ClassName style = Api.VALUE.nestedClass("Style");
    return AnnotationSpec.builder(style)
        .addMember("allParameters", "true")
        .addMember("jdkOnly", "true")
        .addMember("get", "$S", "*")
        .addMember("visibility", "$T.PACKAGE", style.nestedClass("ImplementationVisibility"))
        .addMember("allowedClasspathAnnotations", "$T.class", Override.class)
        .addMember(
            "defaults", "@$T(builder = false, copy = false)", Api.VALUE.nestedClass("Immutable"))
        .build();
  }

  private FieldSpec grammar() {
    CodeBlock parent =
        language
            .parent()
            .map(p -> CodeBlock.of("$T.GRAMMAR", p.name()))
            .getOrElse(CodeBlock.of("null"));
    return FieldSpec.builder(grammarType(), "GRAMMAR", PUBLIC, STATIC, FINAL)
        .initializer(
            "$T.ofGenerated($T.class, $T.class, $L)",
            Api.GRAMMAR,
            language.name(),
            language.type(language.root()),
            parent)
        .build();
  }

  private TypeName grammarType() {
    return ParameterizedTypeName.get(Api.GRAMMAR, language.type(language.root()));
  }

  private TypeSpec nonterminal(Nonterminal nonterminal) {
    ClassName self = language.type(nonterminal.name());
    return TypeSpec.interfaceBuilder(self)
        .addModifiers(PUBLIC, STATIC, SEALED)
        .addSuperinterface(nonterminal.superset().map(language::type).getOrElse(Api.NODE))
        .addMethod(
            override("at", self)
                .addModifiers(ABSTRACT)
                .addParameter(Api.POSITION, "position")
                .build())
        .addMethods(new HelperWriter(language).of(nonterminal))
        .build();
  }

  private TypeSpec production(Production production) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(production.name())
            .addJavadoc("See {@link $T}.\n", production.declaration())
            .addModifiers(PUBLIC, STATIC, ABSTRACT)
            .superclass(Api.ABSTRACT_NODE)
            .addAnnotation(Api.VALUE.nestedClass("Immutable"))
            .addAnnotation(
                AnnotationSpec.builder(Api.DECLARED_BY)
                    .addMember("value", "$T.class", production.declaration())
                    .addMember("index", "$L", language.indexOf(production))
                    .build())
            .addMethod(MethodSpec.constructorBuilder().build());
    production
        .nonterminal()
        .forEach(owner -> type.addModifiers(NON_SEALED).addSuperinterface(language.type(owner)));
    for (Field field : production.fields()) {
      type.addMethod(
          MethodSpec.methodBuilder(field.name())
              .addModifiers(PUBLIC, ABSTRACT)
              .returns(language.type(field.type()))
              .build());
      type.addMethod(wither(production, field));
    }
    type.addMethod(
            override("position", Api.POSITION)
                .addModifiers(ABSTRACT)
                .addAnnotation(Api.VALUE.nestedClass("Auxiliary"))
                .build())
        .addMethod(factory(production))
        .addMethod(at(production))
        .addMethod(
            override("productionIndex", TypeName.INT)
                .addStatement("return $L", language.indexOf(production))
                .build())
        .addMethod(override("grammar", grammarType()).addStatement("return GRAMMAR").build())
        .addMethod(
            override("fieldArray", ArrayTypeName.of(ClassName.OBJECT))
                .addStatement(
                    "return new Object[] {$L}",
                    CodeBlock.join(production.fields().map(NodeWriter::read), ", "))
                .build())
        .addMethod(
            fromArray("withFieldArray", Api.NODE)
                .addStatement(
                    "return copyOf($L)",
                    CodeBlock.join(items(production).prepend(CodeBlock.of("this")), ", "))
                .build())
        .addMethod(
            fromArray("recordOf", ClassName.OBJECT)
                .addStatement(
                    "return new $T($L)",
                    production.declaration(),
                    CodeBlock.join(items(production), ", "))
                .build())
        .addMethod(copy(production))
        .addMethod(maker(production))
        .addMethods(ShortcutWriter.methods(language, production));
    varargsFactory(production).forEach(type::addMethod);
    return type.addMethods(new HelperWriter(language).of(production)).build();
  }

  private static MethodSpec.Builder fromArray(String name, TypeName result) {
    return override(name, result)
        .addJavadoc("For the framework only.\n")
        .addParameter(ArrayTypeName.of(ClassName.OBJECT), "fields");
  }

  /** The items of an array of fields, each as the type of its field in the node or the record. */
  private static List<CodeBlock> items(Production production) {
    return production
        .fields()
        .zipWithIndex(
            (field, i) ->
                field.type() instanceof FieldType.Terminal terminal
                    ? CodeBlock.of("($T) fields[$L]", terminal.type(), i)
                    : CodeBlock.of("$T.field(fields[$L])", Api.NODES, i));
  }

  private MethodSpec factory(Production production) {
    return factoryTaking(production, production.fields())
        .addStatement(
            construct(
                production.fields().map(f -> CodeBlock.of("$L", f.name())),
                CodeBlock.of("$T.NONE, false", Api.POSITION)))
        .build();
  }

  /** What a traversal builds by default. It shares the original where no field has changed. */
  private MethodSpec copy(Production production) {
    String isSame =
        production
            .fields()
            .map(
                f ->
                    " && "
                        + (isFloat(f)
                                ? "Double.compare(same.%1$s(), %1$s) == 0"
                                : "same.%1$s() == %1$s")
                            .formatted(f.name()))
            .mkString();
    return MethodSpec.methodBuilder("copyOf")
        .addJavadoc("For generated code only.\n")
        .addModifiers(PUBLIC, STATIC)
        .returns(language.type(production.name()))
        .addParameter(Api.ABSTRACT_NODE, "original$")
        .addParameters(
            production
                .fields()
                .map(f -> ParameterSpec.builder(language.type(f.type()), f.name()).build()))
        .addStatement(
            "if (original$$ instanceof $T same$$$L) return same$$",
            language.type(production.name()),
            isSame.replace("same.", "same$."))
        .addStatement(
            construct(
                production.fields().map(f -> CodeBlock.of("$L", f.name())),
                CodeBlock.of("original$$.position(), $T.isPlaced(original$$)", Api.NODES)))
        .build();
  }

  static boolean isFloat(Field field) {
    return field.type() instanceof FieldType.Terminal terminal
        && (terminal.type().equals(TypeName.DOUBLE) || terminal.type().equals(TypeName.FLOAT));
  }

  /** Lets a final list of nodes be written out: {@code Call.of(f, a, b)}. */
  private Option<MethodSpec> varargsFactory(Production production) {
    return production
        .fields()
        .lastOption()
        .filter(
            last ->
                last.type() instanceof FieldType.Container list
                    && list.kind().equals(Api.LIST)
                    && list.element() instanceof FieldType.Child)
        .map(
            last ->
                factoryTaking(production, production.fields().init())
                    .addParameter(
                        ArrayTypeName.of(language.type(last.type().child().get())), last.name())
                    .varargs()
                    .addStatement(
                        "return of($L$T.of($L))",
                        production.fields().init().map(f -> f.name() + ", ").mkString(),
                        Api.LIST,
                        last.name())
                    .build());
  }

  private MethodSpec.Builder factoryTaking(Production production, List<Field> fields) {
    return MethodSpec.methodBuilder("of")
        .addModifiers(PUBLIC, STATIC)
        .returns(language.type(production.name()))
        .addParameters(
            fields.map(f -> ParameterSpec.builder(language.type(f.type()), f.name()).build()));
  }

  static String witherOf(Field field) {
    return "with" + Character.toUpperCase(field.name().charAt(0)) + field.name().substring(1);
  }

  private MethodSpec wither(Production production, Field changed) {
    String name = changed.name();
    return MethodSpec.methodBuilder(witherOf(changed))
        .addModifiers(PUBLIC, FINAL)
        .returns(language.type(production.name()))
        .addParameter(language.type(changed.type()), name)
        .addStatement(
            construct(
                production
                    .fields()
                    .map(f -> f.equals(changed) ? CodeBlock.of("$L", name) : read(f)),
                CodeBlock.of("position(), $T.isPlaced(this)", Api.NODES)))
        .build();
  }

  private MethodSpec at(Production production) {
    List<CodeBlock> fields =
        production
            .fields()
            .map(
                f ->
                    f.type().child().isEmpty()
                        ? read(f)
                        : CodeBlock.of("$T.at($L(), position)", Api.NODES, f.name()));
    return override("at", language.type(production.name()))
        .addParameter(Api.POSITION, "position")
        .addStatement(
            "if ($T.isPlaced(this) || position().isKnown() || !position.isKnown()) return this",
            Api.NODES)
        .addStatement(construct(fields, CodeBlock.of("position, true")))
        .build();
  }

  /** The one place where a node is made, and is given its summary. */
  private MethodSpec maker(Production production) {
    return MethodSpec.methodBuilder("make$")
        .addModifiers(PRIVATE, STATIC)
        .returns(language.type(production.name()))
        .addParameters(
            production
                .fields()
                .map(f -> ParameterSpec.builder(language.type(f.type()), f.name()).build()))
        .addParameter(Api.POSITION, "position")
        .addParameter(TypeName.BOOLEAN, "isPlaced$")
        .addStatement(
            "return $T.made(Immutable$L.$L.of($L), $L, isPlaced$$, $L)",
            Api.NODES,
            language.name().simpleName(),
            production.name(),
            production.fields().map(Field::name).append("position").mkString(", "),
            language.indexOf(production),
            ShortcutWriter.summaryOfFields(production))
        .build();
  }

  /** {@code placing} is the position, and whether it is sure to be known. */
  private static CodeBlock construct(List<CodeBlock> fields, CodeBlock placing) {
    return CodeBlock.of("return make$$($L)", CodeBlock.join(fields.append(placing), ", "));
  }

  private static CodeBlock read(Field field) {
    return CodeBlock.of("$L()", field.name());
  }

  private static MethodSpec.Builder override(String name, TypeName result) {
    return MethodSpec.methodBuilder(name)
        .addAnnotation(Override.class)
        .addModifiers(PUBLIC)
        .returns(result);
  }
}
