package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Compiles the {@code @Rule}s of each pass into its superclass. A pass waits until the round in
 * which its base class has been generated.
 */
@SupportedAnnotationTypes({
  "dev.lamina.ir.Translates",
  "dev.lamina.ir.Rule",
  "dev.lamina.ir.Rule.Several"
})
public final class RuleProcessor extends AbstractProcessor {
  private static final String SUFFIX = "Rules";

  private List<String> waiting = List.empty();
  private List<Tuple2<String, MethodCall>> calls = List.empty();

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(java.util.Set<? extends TypeElement> annotations, RoundEnvironment round) {
    waiting =
        waiting.appendAll(
            List.ofAll(annotations)
                .<Element>flatMap(round::getElementsAnnotatedWith)
                .map(each -> each instanceof TypeElement ? each : each.getEnclosingElement())
                .map(Element::toString)
                .distinct());
    if (!round.processingOver()) {
      NodeClasses compiled =
          new NodeClasses(processingEnv.getElementUtils(), round.getRootElements());
      waiting = waiting.filter(name -> !isDone(type(name), compiled));
    } else if (!round.errorRaised()) {
      calls.forEach(
          each ->
              Mistake.reporting(
                  processingEnv, () -> each._2().check(type(each._1()), processingEnv)));
    }
    return false;
  }

  private boolean isDone(TypeElement pass, NodeClasses compiled) {
    try {
      if (Annotations.find(pass, Api.TRANSLATES).isEmpty()) {
        throw new Mistake(
            pass,
            "a pass with rules names its base class in @Translates(%s.class), and extends %s%s, which the generator writes"
                .formatted(superclassName(pass), pass.getSimpleName(), SUFFIX));
      }
      Option<TypeElement> base = Annotations.resolvedClass(pass, Api.TRANSLATES);
      Option<List<Model>> languages =
          base.flatMap(each -> languages(each.asType(), pass, compiled));
      languages.forEach(
          both -> generate(pass, base.get(), new PassWriter(both.head(), both.last())));
      return languages.isDefined();
    } catch (Mistake mistake) {
      mistake.report(processingEnv);
      return true;
    }
  }

  private void generate(TypeElement pass, TypeElement base, PassWriter translator) {
    RulesClass rules = new RulesClass(pass, base, translator, processingEnv);
    String name = superclassName(pass);
    if (!name.endsWith(SUFFIX)) {
      throw new Mistake(
          pass,
          "a pass with rules extends %s%s, which the generator writes"
              .formatted(pass.getSimpleName(), SUFFIX));
    }
    calls = calls.appendAll(rules.calls().map(call -> Tuple.of(pass.toString(), call)));
    JavaFiles.write(rules.write(name), pass, translator.to(), processingEnv);
    if (RulesClass.isHidden(pass, translator.to())) {
      JavaFiles.write(rules.alias(), pass, processingEnv);
    }
  }

  /** The languages that a pass is from and to; none while a superclass is yet to be generated. */
  private Option<List<Model>> languages(TypeMirror pass, Element user, NodeClasses compiled) {
    if (pass.getKind() == TypeKind.NONE) {
      throw new Mistake(user, "@Translates names a pass, or a generated base of passes");
    }
    if (pass.getKind() != TypeKind.DECLARED) {
      return Option.none();
    }
    TypeElement element = (TypeElement) ((DeclaredType) pass).asElement();
    if (!ClassName.get(element).equals(Api.PASS)) {
      return languages(element.getSuperclass(), user, compiled);
    }
    List<Model> both =
        List.ofAll(((DeclaredType) pass).getTypeArguments())
            .filter(root -> root.getKind() == TypeKind.DECLARED)
            .map(root -> ((DeclaredType) root).asElement().getEnclosingElement() + "Grammar")
            .map(declaration -> ModelReader.read(type(declaration), compiled));
    return Option.when(both.size() == 2, both);
  }

  private static String superclassName(TypeElement pass) {
    return pass.getSuperclass().toString().replaceFirst(".*\\.", "");
  }

  private TypeElement type(String name) {
    return processingEnv.getElementUtils().getTypeElement(name);
  }
}
