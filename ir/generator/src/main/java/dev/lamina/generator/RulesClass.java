package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import dev.lamina.generator.RuleWriter.Compiled;
import io.vavr.collection.List;
import io.vavr.control.Option;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** The superclass of a pass with rules: a handler for each production, which tries its rules. */
final class RulesClass {
  /** A rule with where it stands. */
  private record Placed(Element owner, int index, Compiled rule) {}

  private final TypeElement pass;
  private final TypeElement base;
  private final PassWriter translator;
  private final ProcessingEnvironment environment;
  private List<Placed> rules = List.empty();
  private boolean areAllSound = true;

  /** Each wrong rule is reported at once, so that one run shows them all. */
  RulesClass(
      TypeElement pass,
      TypeElement base,
      PassWriter translator,
      ProcessingEnvironment environment) {
    this.pass = pass;
    this.base = base;
    this.translator = translator;
    this.environment = environment;
    read(pass, Option.none());
    ElementFilter.methodsIn(pass.getEnclosedElements())
        .forEach(each -> read(each, Option.some(each)));
  }

  /** Whether a production has the pass's name, and so hides it inside the generated superclass. */
  static boolean isHidden(TypeElement pass, Model inScope) {
    return inScope.has(ClassName.get(pass).topLevelClassName().simpleName());
  }

  static ClassName aliasOf(TypeElement pass) {
    return ClassName.get(ClassName.get(pass).packageName(), pass.getSimpleName() + "Alias");
  }

  /** A class that casts to a hidden pass from where nothing hides it. */
  TypeSpec.Builder alias() {
    return TypeSpec.interfaceBuilder(aliasOf(pass))
        .addJavadoc("For generated code only.\n")
        .addMethod(
            MethodSpec.methodBuilder("of")
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameter(Object.class, "pass")
                .returns(ClassName.get(pass))
                .addStatement("return ($T) pass", pass)
                .build());
  }

  List<MethodCall> calls() {
    return rules.flatMap(each -> each.rule.calls());
  }

  private void read(Element owner, Option<ExecutableElement> method) {
    List<AnnotationMirror> annotations = Annotations.repeated(owner, Api.RULE);
    for (int i = 0; i < annotations.size(); i++) {
      String text =
          List.ofAll(annotations.get(i).getElementValues().values())
              .map(each -> each.getValue())
              .mkString();
      try {
        rules =
            rules.append(
                new Placed(
                    owner, i, RuleWriter.compile(text, pass, method, translator, environment)));
      } catch (RuleTerm.Wrong wrong) {
        areAllSound = false;
        report(owner, i, String.valueOf(wrong.getMessage()));
      }
    }
  }

  /** A messager cannot point at one of several annotations, so this goes by javac's trees. */
  private void report(Element owner, int index, String problem) {
    try {
      Trees trees = Trees.instance(environment);
      Tree tree = trees.getTree(owner);
      ModifiersTree modifiers =
          tree instanceof ClassTree type ? type.getModifiers() : ((MethodTree) tree).getModifiers();
      Tree rule =
          List.ofAll(modifiers.getAnnotations())
              .filter(each -> each.getAnnotationType().toString().matches("(.*\\.)?Rule"))
              .get(index);
      trees.printMessage(
          Diagnostic.Kind.ERROR, problem, rule, trees.getPath(owner).getCompilationUnit());
    } catch (IllegalArgumentException | IndexOutOfBoundsException withoutTrees) {
      new Mistake(owner, problem).report(environment);
    }
  }

  TypeSpec.Builder write(String name) {
    TypeSpec.Builder type =
        TypeSpec.classBuilder(name)
            .addJavadoc("The rules of {@link $T}, as Java.\n", pass)
            .addModifiers(Modifier.ABSTRACT)
            .superclass(ClassName.get(base))
            .addMethod(MethodSpec.constructorBuilder().addModifiers(Modifier.PROTECTED).build());
    rules
        .groupBy(each -> each.rule.production())
        .forEach((production, own) -> type.addMethod(handler(production, own)));
    return type;
  }

  private MethodSpec handler(String production, List<Placed> own) {
    String name = translator.from().handler(production);
    MethodSpec.Builder method =
        translator
            .method(name, production, translator.result(production).get())
            .addAnnotation(Override.class);
    List<Placed> tried = own.takeUntil(each -> each.rule.alwaysApplies());
    own.take(tried.size() + 1).forEach(each -> method.addCode(each.rule.code()));
    for (Placed never : own.drop(tried.size() + 1)) {
      report(
          never.owner,
          never.index,
          "this rule never applies, since an earlier one takes every " + production);
    }
    if (tried.size() == own.size()) {
      if (areAllSound && !isInherited(name, production)) {
        report(
            own.last().owner,
            own.last().index,
            "a %s cannot be copied into %s, so its last rule must match every one"
                .formatted(production, translator.to().name().simpleName()));
      }
      method.addStatement("return super.$L(node)", name);
    }
    return method.build();
  }

  private boolean isInherited(String handler, String production) {
    String parameter = translator.from().type(production).canonicalName();
    return List.ofAll(ElementFilter.methodsIn(environment.getElementUtils().getAllMembers(base)))
        .exists(
            method ->
                method.getSimpleName().contentEquals(handler)
                    && !method.getModifiers().contains(Modifier.ABSTRACT)
                    && List.ofAll(method.getParameters())
                        .map(each -> each.asType().toString())
                        .equals(List.of(parameter)));
  }
}
