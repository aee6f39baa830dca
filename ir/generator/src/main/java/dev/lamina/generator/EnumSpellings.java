package dev.lamina.generator;

import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.Trees;
import io.vavr.collection.List;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.tools.StandardLocation;

/**
 * Finds the constant that a word in a rule spells. A dump shows the constant's {@code toString},
 * which can be run only once the enum is compiled; until then the first string in the constant's
 * declaration stands in for it. The constant's name always does, in any case and punctuation.
 */
record EnumSpellings(ProcessingEnvironment environment, TypeElement type) {
  /** Running an enum means loading all that it uses, which is too slow to do for each word. */
  private static final Map<TypeElement, List<String>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  String constant(String word) {
    List<Element> constants =
        List.<Element>ofAll(type.getEnclosedElements())
            .filter(each -> each.getKind() == ElementKind.ENUM_CONSTANT);
    List<String> names = constants.map(each -> each.getSimpleName().toString());
    List<String> spellings = KNOWN.computeIfAbsent(type, unused -> spellings(constants, names));
    int index =
        spellings.contains(word)
            ? spellings.indexOf(word)
            : names.map(EnumSpellings::letters).indexOf(letters(word));
    if (index < 0) {
      throw new RuleTerm.Wrong(
          "'%s' is no %s; the choices are %s"
              .formatted(word, type.getSimpleName(), spellings.mkString(", ")));
    }
    return names.get(index);
  }

  private List<String> spellings(List<Element> constants, List<String> names) {
    ClassLoader compiled = new ClassPath(environment);
    return constants.zipWith(
        names,
        (constant, name) ->
            declared(constant)
                .orElse(() -> printed(compiled, name))
                .filter(text -> !text.equals(name))
                .getOrElse(name.toLowerCase(Locale.ROOT).replace('_', '-')));
  }

  private Option<String> declared(Element constant) {
    // Other compilers than javac have no trees to show.
    return Try.of(() -> Trees.instance(environment).getTree(constant))
        .toOption()
        .flatMap(
            tree ->
                tree instanceof VariableTree variable
                        && variable.getInitializer() instanceof NewClassTree call
                    ? List.ofAll(call.getArguments())
                        .map(
                            each ->
                                each instanceof LiteralTree literal
                                        && literal.getValue() instanceof String text
                                    ? text
                                    : "")
                        .find(text -> !text.isEmpty())
                    : Option.none());
  }

  private Option<String> printed(ClassLoader compiled, String name) {
    try {
      String binaryName = environment.getElementUtils().getBinaryName(type).toString();
      return List.<Object>of(compiled.loadClass(binaryName).getEnumConstants())
          .find(each -> ((Enum<?>) each).name().equals(name))
          .map(Object::toString);
    } catch (ClassNotFoundException | LinkageError | RuntimeException notCompiledYet) {
      return Option.none();
    }
  }

  private static String letters(String word) {
    return word.replaceAll("[-_.]", "").toLowerCase(Locale.ROOT);
  }

  /** The classes that the user's code compiles against, which the generator's own loader lacks. */
  private static final class ClassPath extends ClassLoader {
    private final ProcessingEnvironment environment;

    ClassPath(ProcessingEnvironment environment) {
      super(getPlatformClassLoader());
      this.environment = environment;
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      String file = name.replace('.', '/') + ".class";
      try (InputStream in =
          environment
              .getFiler()
              .getResource(StandardLocation.CLASS_PATH, "", file)
              .openInputStream()) {
        byte[] bytes = in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException missing) {
        throw new ClassNotFoundException(name, missing);
      }
    }
  }
}
