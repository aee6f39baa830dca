package dev.lamina.generator;

import com.palantir.javapoet.TypeSpec;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Generates the nodes and traversals of each {@code @Language} declaration. */
@SupportedAnnotationTypes("dev.lamina.ir.Language")
public final class LanguageProcessor extends AbstractProcessor {
  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(java.util.Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (TypeElement declaration :
          ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
        NodeClasses compiled =
            new NodeClasses(processingEnv.getElementUtils(), round.getRootElements());
        Mistake.reporting(processingEnv, () -> generate(declaration, compiled));
      }
    }
    return false;
  }

  private void generate(TypeElement declaration, NodeClasses compiled) {
    Model language = ModelReader.read(declaration, compiled);
    ModelChecker.check(language);
    BinderChecker.check(language);
    write(language, new NodeWriter(language).write());
    write(language, new FoldWriter(language).visitor());
    write(language, new FoldWriter(language).fold());
    write(language, new PassWriter(language, language).write(language.peer("Rewriter")));
    for (Model parent : language.parent()) {
      writePassBase(language, parent, language);
      if (language.lowersToParent()) {
        writePassBase(language, language, parent);
      }
    }
    for (var target : Annotations.literals(declaration, Api.LANGUAGE, "lowersTo")) {
      if (Annotations.find(target.type(), Api.LANGUAGE).isEmpty()) {
        throw target.mistake(target.name() + " is not a @Language");
      }
      writePassBase(language, language, ModelReader.read(target.type(), compiled));
    }
  }

  private void writePassBase(Model declared, Model from, Model to) {
    String name = from.name().simpleName() + "To" + to.name().simpleName();
    TypeSpec.Builder base = new PassWriter(from, to).write(declared.name().peerClass(name));
    JavaFiles.write(base, declared.declaration(), to, processingEnv);
  }

  private void write(Model language, TypeSpec.Builder type) {
    JavaFiles.write(type, language.declaration(), language, processingEnv);
  }
}
