package dev.lamina.generator;

import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A mistake in a user's declaration, to be reported by javac at that line. */
final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Element element;
  private final transient @Nullable AnnotationMirror annotation;
  private final transient @Nullable AnnotationValue value;

  Mistake(Element element, String message) {
    this(element, null, null, message);
  }

  Mistake(
      Element element,
      @Nullable AnnotationMirror annotation,
      @Nullable AnnotationValue value,
      String message) {
    super(message);
    this.element = element;
    this.annotation = annotation;
    this.value = value;
  }

  /** Runs {@code work}, and has javac report its mistake if it has one. */
  static void reporting(ProcessingEnvironment environment, Runnable work) {
    try {
      work.run();
    } catch (Mistake mistake) {
      mistake.report(environment);
    }
  }

  void report(ProcessingEnvironment environment) {
    environment
        .getMessager()
        .printMessage(Diagnostic.Kind.ERROR, getMessage(), element, annotation, value);
  }
}
