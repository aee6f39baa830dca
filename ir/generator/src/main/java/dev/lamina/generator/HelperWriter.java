package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import io.vavr.collection.List;
import io.vavr.control.Option;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Gives nodes the helper methods of their declarations: those whose parameters and result are of
 * types that a field may hold. Each calls the method on the node's declaring record.
 */
final class HelperWriter {
  private final Model language;

  HelperWriter(Model language) {
    this.language = language;
  }

  List<MethodSpec> of(Nonterminal nonterminal) {
    List<Production> productions = language.productionsOf(nonterminal.name());
    List<String> inherited = nonterminal.superset().toList().flatMap(this::inheritedFrom);
    return helpers(nonterminal.declaration())
        .filter(method -> !inherited.contains(name(method)))
        .filter(method -> productions.forAll(each -> fitsAnyField(each, method)))
        .map(method -> forward(nonterminal.declaration(), method, Modifier.DEFAULT));
  }

  List<MethodSpec> of(Production production) {
    List<String> taken =
        production
            .fields()
            .flatMap(field -> List.of(field.name(), NodeWriter.witherOf(field)))
            .appendAll(production.nonterminal().toList().flatMap(this::inheritedFrom));
    return helpers(production.declaration())
        .filter(method -> !taken.contains(name(method)))
        .map(method -> forward(production.declaration(), method, Modifier.FINAL));
  }

  private List<String> inheritedFrom(String nonterminal) {
    Nonterminal declared = language.nonterminals().get(nonterminal).get();
    return helpers(declared.declaration())
        .map(HelperWriter::name)
        .appendAll(declared.superset().toList().flatMap(this::inheritedFrom));
  }

  /** A field's accessor may implement the method, unless a subset has narrowed its type. */
  private boolean fitsAnyField(Production production, ExecutableElement method) {
    return production
        .fields()
        .forAll(
            field ->
                !NodeWriter.witherOf(field).equals(name(method))
                    && (!field.name().equals(name(method))
                        || type(method.getReturnType(), method).contains(field.type())));
  }

  private List<ExecutableElement> helpers(TypeElement owner) {
    boolean isBeside = ClassName.get(owner).packageName().equals(language.name().packageName());
    return List.ofAll(ElementFilter.methodsIn(owner.getEnclosedElements()))
        .filter(
            method ->
                (method.getModifiers().contains(Modifier.PUBLIC) || isBeside)
                    && !method.getModifiers().contains(Modifier.PRIVATE)
                    && !method.getModifiers().contains(Modifier.STATIC)
                    && method.getThrownTypes().isEmpty()
                    && !ModelChecker.RESERVED.contains(name(method))
                    && !List.of("at", "copyOf", "descendants", "equals", "hashCode", "toString")
                        .contains(name(method))
                    && List.<Element>ofAll(method.getParameters())
                        .map(Element::asType)
                        .append(method.getReturnType())
                        .forAll(type -> type(type, method).isDefined()));
  }

  /** None also for a production that this language has removed or replaced. */
  private Option<FieldType> type(TypeMirror type, Element method) {
    return FieldTypes.find(type, method)
        .filter(
            found ->
                found
                    .child()
                    .forAll(
                        child ->
                            language.has(child)
                                && type.toString().contains(language.declarationOf(child) + "")));
  }

  private MethodSpec forward(TypeElement owner, ExecutableElement method, Modifier kind) {
    FieldType result = type(method.getReturnType(), method).get();
    MethodSpec.Builder forward =
        MethodSpec.methodBuilder(name(method))
            .addJavadoc("See {@link $T}.\n", owner)
            .addModifiers(Modifier.PUBLIC, kind)
            .returns(language.type(result));
    List<Element> parameters = List.ofAll(method.getParameters());
    parameters.forEach(
        each -> forward.addParameter(language.type(type(each.asType(), method).get()), name(each)));
    CodeBlock call =
        CodeBlock.of(
            "$T.<$T>records(this).$L($L)",
            Api.NODES,
            owner,
            name(method),
            CodeBlock.join(parameters.map(each -> argument(each, method)), ", "));
    return (result.child().isEmpty()
            ? forward.addStatement("return $L", call)
            : forward.addStatement(
                "return $T.nodes($L, this$L)",
                Api.NODES,
                call,
                parameters.map(each -> ", " + name(each)).mkString()))
        .build();
  }

  private CodeBlock argument(Element parameter, Element method) {
    return type(parameter.asType(), method).get().child().isEmpty()
        ? CodeBlock.of("$L", name(parameter))
        : CodeBlock.of(
            "$T.<$T>records($L)", Api.NODES, TypeName.get(parameter.asType()), name(parameter));
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
