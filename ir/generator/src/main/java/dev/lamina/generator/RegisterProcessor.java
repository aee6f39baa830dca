package dev.lamina.generator;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Objects;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.ProcessingEnvironment;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;
import javax.tools.Diagnostic;
import javax.tools.StandardLocation;

/**
 * Lists {@code @Register} classes for {@code ServiceLoader}, and saves their opening sentences.
 *
 * <p>The option {@code -Alamina.plugin} is for files that {@code --plugin} compiles. Their classes
 * need not be public, keep the order of the files, and need no annotation in a file that has none.
 */
@SupportedOptions(RegisterProcessor.PLUGIN)
public final class RegisterProcessor extends AbstractProcessor {
  static final String PLUGIN = "lamina.plugin";

  private static final String REGISTER = "dev.lamina.ir.Register";
  private static final String SUBJECTS = "dev.lamina.check.Subject.Provider";
  private static final List<String> SERVICES =
      List.of("Pass", "Chain", "FrontEnd", "BackEnd", "graphs.DataFlow")
          .map("dev.lamina.ir."::concat)
          .append(SUBJECTS);

  private List<String> registered = List.empty();
  private List<List<String>> pluginFiles = List.empty();

  @Override
  public java.util.Set<String> getSupportedAnnotationTypes() {
    return java.util.Set.of(isForPlugin() ? "*" : REGISTER);
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(java.util.Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation :
        List.ofAll(annotations).filter(each -> each.getQualifiedName().contentEquals(REGISTER))) {
      for (TypeElement type : ElementFilter.typesIn(round.getElementsAnnotatedWith(annotation))) {
        registered = registered.prepend(type.getQualifiedName().toString());
      }
    }
    if (isForPlugin() && pluginFiles.isEmpty()) {
      // An IDE's compiler may not be javac, and each class then counts as a file.
      Option<Trees> trees = treesOf(processingEnv);
      pluginFiles =
          List.ofAll(ElementFilter.typesIn(round.getRootElements()))
              .groupBy(
                  type ->
                      trees
                          .<Object>map(all -> all.getPath(type).getCompilationUnit())
                          .getOrElse(type))
              .values()
              .map(types -> types.map(type -> type.getQualifiedName().toString()))
              .toList();
    }
    // Only in the last round are the generated superclasses there to be looked at.
    if (round.processingOver() && !round.errorRaised()) {
      List<TypeElement> types =
          isForPlugin()
              ? pluginFiles.flatMap(this::pluginsAmong)
              : registered.sorted().map(elements()::getTypeElement);
      types.forEach(this::check);
      types.forEach(type -> write("META-INF/lamina/" + binaryName(type), openingSentence(type)));
      for (String service : SERVICES) {
        List<String> providers =
            types.filter(type -> provides(type, service)).map(this::binaryName);
        if (!providers.isEmpty()) {
          write(
              "META-INF/services/" + binaryName(elements().getTypeElement(service)),
              providers.mkString("", "\n", "\n"));
        }
      }
    }
    return false;
  }

  private static Option<Trees> treesOf(ProcessingEnvironment environment) {
    return Try.of(() -> Trees.instance(environment)).toOption();
  }

  private boolean isForPlugin() {
    return processingEnv.getOptions().containsKey(PLUGIN);
  }

  /** A file's annotated classes; or else those that could be, and then its public one if any. */
  private List<TypeElement> pluginsAmong(List<String> topLevel) {
    List<TypeElement> types = topLevel.map(elements()::getTypeElement);
    // A provider is never a helper, and is often nested in its subject.
    List<TypeElement> providers =
        types
            .appendAll(types.flatMap(type -> ElementFilter.typesIn(type.getEnclosedElements())))
            .filter(type -> isUsable(type) && provides(type, SUBJECTS));
    List<TypeElement> possible = types.filter(this::isUsable).removeAll(providers);
    return registered
        .reverse()
        .filter(name -> topLevel.exists(outer -> (name + ".").startsWith(outer + ".")))
        .map(elements()::getTypeElement)
        .orElse(possible.filter(type -> type.getModifiers().contains(Modifier.PUBLIC)))
        .orElse(possible)
        .appendAll(providers)
        .distinct();
  }

  private boolean isUsable(TypeElement type) {
    return isVisible(type)
        && !type.getModifiers().contains(Modifier.ABSTRACT)
        && List.ofAll(ElementFilter.constructorsIn(type.getEnclosedElements()))
            .exists(each -> each.getParameters().isEmpty() && isVisible(each))
        && SERVICES.exists(service -> provides(type, service));
  }

  private boolean isVisible(Element element) {
    return isForPlugin()
        ? !element.getModifiers().contains(Modifier.PRIVATE)
        : element.getModifiers().contains(Modifier.PUBLIC);
  }

  private void check(TypeElement type) {
    // javac says better than we can that a supertype is misspelt.
    if (!isUsable(type) && !hasUnknownSupertype(type.asType())) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR,
              "@Register needs a public Pass, Chain, FrontEnd, BackEnd, DataFlow or Subject.Provider with a public constructor without parameters",
              type);
    }
  }

  private boolean hasUnknownSupertype(TypeMirror type) {
    if (type.getKind() != TypeKind.DECLARED) {
      return type.getKind() == TypeKind.ERROR;
    }
    TypeElement element = (TypeElement) processingEnv.getTypeUtils().asElement(type);
    return List.<TypeMirror>ofAll(element.getInterfaces())
        .prepend(element.getSuperclass())
        .exists(this::hasUnknownSupertype);
  }

  /** A project need not have the checker on its class path. */
  private boolean provides(TypeElement type, String service) {
    var types = processingEnv.getTypeUtils();
    TypeElement known = elements().getTypeElement(service);
    return known != null && types.isSubtype(type.asType(), types.erasure(known.asType()));
  }

  private String openingSentence(TypeElement type) {
    return Objects.toString(elements().getDocComment(type), "")
        .replaceAll("\\s+", " ")
        .replaceFirst("\\. (?![^{]*}).*", ".")
        .replaceAll("\\{@(?:code|link) ((?:[^{}]|\\{[^{}]*})*)}", "`$1`")
        .strip();
  }

  private void write(String resource, String text) {
    try (OutputStream out =
        processingEnv
            .getFiler()
            .createResource(StandardLocation.CLASS_OUTPUT, "", resource)
            .openOutputStream()) {
      out.write(text.getBytes(UTF_8));
    } catch (IOException failure) {
      processingEnv
          .getMessager()
          .printMessage(
              Diagnostic.Kind.ERROR, "cannot write " + resource + ": " + failure.getMessage());
    }
  }

  private String binaryName(TypeElement type) {
    return elements().getBinaryName(type).toString();
  }

  private Elements elements() {
    return processingEnv.getElementUtils();
  }
}
