package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.lamina.generator.PatternMatch.Part;
import dev.lamina.generator.RuleTerm.Wrong;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/** One rule as Java: a statement that returns the result if the rule applies to {@code node}. */
final class RuleWriter implements TemplateWriter.Computed {
  /**
   * A rule that has been compiled.
   *
   * @param calls the user's methods, whose types can be checked only once their class is complete
   */
  record Compiled(
      String production, CodeBlock code, boolean alwaysApplies, List<MethodCall> calls) {}

  private final TypeElement pass;
  private final Model from;
  private final Model to;
  private final PatternMatch match;
  private final java.util.Map<Tuple2<String, FieldType>, CodeBlock> computed = new HashMap<>();
  private List<MethodCall> calls = List.empty();
  private List<String> used = List.empty();

  /** The headings of the blocks that stand around the result, outermost first. */
  private List<CodeBlock> conditions = List.empty();

  private RuleWriter(TypeElement pass, PassWriter translator, PatternMatch match) {
    this.pass = pass;
    this.from = translator.from();
    this.to = translator.to();
    this.match = match;
  }

  /** {@code method} is the one that the rule stands on, if any. */
  static Compiled compile(
      String text,
      TypeElement pass,
      Option<ExecutableElement> method,
      PassWriter translator,
      ProcessingEnvironment environment) {
    RuleReader.Sides sides = RuleReader.read(text);
    Notation source = new Notation(translator.from(), environment);
    String production = PatternMatch.production(sides.pattern(), source);
    PatternMatch match = PatternMatch.of(sides.pattern(), source);
    FieldType result =
        new FieldType.Child(
            translator
                .result(production)
                .getOrElseThrow(
                    () ->
                        new Wrong(
                            "%s has no place for a %s; match what holds it"
                                .formatted(translator.to().name().simpleName(), production))));
    RuleWriter rule = new RuleWriter(pass, translator, match);
    if (match.tests().nonEmpty()) {
      rule.conditions = List.of(CodeBlock.of("if ($L)", CodeBlock.join(match.tests(), " && ")));
    }
    CodeBlock body;
    if (sides.template().isEmpty()) {
      ExecutableElement whole =
          method.getOrElseThrow(
              () ->
                  new Wrong(
                      "a rule is 'pattern => template', or stands on a method that gives its result"));
      body = CodeBlock.of("return $L;\n", rule.value(whole, result));
    } else {
      rule.used = TemplateWriter.holesIn(sides.template().get());
      method.filter(each -> !rule.used.contains(name(each))).forEach(rule::guard);
      body =
          new TemplateWriter(new Notation(translator.to(), environment), translator, match, rule)
              .write(sides.template().get(), result);
    }
    List<String> holes = match.holes().map(Part::name);
    for (String idle :
        holes.filter(hole -> !rule.used.contains(hole) && holes.count(hole::equals) == 1)) {
      throw new Wrong("," + idle + " is never used; write _ for a part that does not matter");
    }
    CodeBlock code =
        rule.conditions.foldRight(
            body,
            (heading, inner) ->
                CodeBlock.builder()
                    .beginControlFlow("$L", heading)
                    .add(inner)
                    .endControlFlow()
                    .build());
    return new Compiled(production, code, rule.conditions.isEmpty(), rule.calls);
  }

  private void guard(ExecutableElement method) {
    if (method.getReturnType().getKind() != TypeKind.BOOLEAN) {
      throw new Wrong(
          "this method is neither the rule's condition, which gives a boolean, nor the hole ,"
              + name(method));
    }
    conditions = conditions.append(CodeBlock.of("if ($L)", call(method, TypeName.BOOLEAN)));
  }

  @Override
  public CodeBlock code(String hole, FieldType type) {
    return computed.computeIfAbsent(Tuple.of(hole, type), unused -> value(method(hole), type));
  }

  @Override
  public List<String> parameters(String hole) {
    return List.ofAll(method(hole).getParameters()).map(RuleWriter::name);
  }

  private ExecutableElement method(String hole) {
    List<ExecutableElement> named =
        List.ofAll(ElementFilter.methodsIn(pass.getEnclosedElements()))
            .filter(each -> name(each).equals(hole));
    if (named.size() != 1) {
      throw new Wrong(
          named.isEmpty()
              ? ",%s is neither a hole of the pattern nor a method of this class".formatted(hole)
              : "several methods are called " + hole);
    }
    return named.head();
  }

  /** A method that gives an option, where none is wanted, may decline. */
  private CodeBlock value(ExecutableElement method, FieldType type) {
    if (type.itemOf(Api.OPTION).isDefined()
        || !method.getReturnType().toString().matches("(io.vavr.control.)?Option<.*")) {
      return call(method, to.type(type));
    }
    TypeName wanted = to.type(type).box();
    CodeBlock call =
        call(method, ParameterizedTypeName.get(Api.OPTION, WildcardTypeName.subtypeOf(wanted)));
    String variable = "found" + conditions.size();
    conditions = conditions.append(CodeBlock.of("for ($T $L : $L)", wanted, variable, call));
    return CodeBlock.of("$L", variable);
  }

  private CodeBlock call(ExecutableElement method, TypeName result) {
    if (method.getModifiers().contains(Modifier.PRIVATE)) {
      throw new Wrong(
          name(method) + " must not be private, since the generated superclass calls it");
    }
    List<Part> arguments =
        List.ofAll(method.getParameters())
            .map(
                parameter ->
                    match
                        .hole(name(parameter))
                        .getOrElseThrow(
                            () ->
                                new Wrong(
                                    "the pattern has no hole ,%s for that parameter of %s"
                                        .formatted(name(parameter), name(method)))));
    used = used.appendAll(arguments.map(Part::name));
    List<TypeName> types = arguments.map(each -> from.type(each.exactType()));
    calls =
        calls.append(
            new MethodCall(
                List.ofAll(ElementFilter.methodsIn(pass.getEnclosedElements())).indexOf(method),
                types,
                result));
    CodeBlock receiver =
        RulesClass.isHidden(pass, to)
            ? CodeBlock.of("$T.of(this)", RulesClass.aliasOf(pass))
            : CodeBlock.of(
                method.getModifiers().contains(Modifier.STATIC) ? "$T" : "(($T) this)",
                ClassName.get(pass));
    return CodeBlock.of(
        "$L.$L($L)", receiver, name(method), CodeBlock.join(arguments.map(Part::code), ", "));
  }

  private static String name(Element element) {
    return element.getSimpleName().toString();
  }
}
