package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import java.io.IOException;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Writes generated classes. */
final class JavaFiles {
  private JavaFiles() {}

  /**
   * Writes {@code type} beside {@code origin}, and as visible, with a language's nodes in scope.
   */
  static void write(
      TypeSpec.Builder type, TypeElement origin, Model inScope, ProcessingEnvironment environment) {
    if (origin.getModifiers().contains(Modifier.PUBLIC)) {
      type.addModifiers(Modifier.PUBLIC);
    }
    // A production called List or Name must not capture the generated code's own use of that name.
    type.alwaysQualify(
        inScope
            .productions()
            .keySet()
            .addAll(inScope.nonterminals().keySet())
            .toJavaArray(String[]::new));
    write(type, origin, environment);
  }

  static void write(TypeSpec.Builder type, TypeElement origin, ProcessingEnvironment environment) {
    type.addOriginatingElement(origin);
    try {
      JavaFile.builder(ClassName.get(origin).packageName(), type.build())
          .build()
          .writeTo(environment.getFiler());
    } catch (IOException failure) {
      throw new Mistake(origin, "cannot write the generated classes: " + failure.getMessage());
    }
  }
}
