package dev.lamina.check.mutation;

import dev.lamina.check.internal.search.PassCode;
import dev.lamina.check.internal.search.PassCopy;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.pitest.classinfo.ClassName;
import org.pitest.mutationtest.engine.MutationDetails;
import org.pitest.mutationtest.engine.gregor.GregorMutater;
import org.pitest.mutationtest.engine.gregor.config.Mutator;

/**
 * One of PIT's changes to one instruction of a pass or of a helper.
 *
 * @param passes those that may show it: the pass that the class is part of, or all that use it
 */
record PassMutant(MutationDetails details, List<Step> passes) {
  /**
   * PIT's "stronger" set, less returning null, which only ever crashes. The last three act on code
   * that has calls where other code has branches.
   */
  private static final List<String> MUTATORS =
      List.of(
          "CONDITIONALS_BOUNDARY",
          "REMOVE_CONDITIONALS",
          "EXPERIMENTAL_SWITCH",
          "INCREMENTS",
          "INVERT_NEGS",
          "MATH",
          "VOID_METHOD_CALLS",
          "TRUE_RETURNS",
          "FALSE_RETURNS",
          "PRIMITIVE_RETURNS",
          "EMPTY_RETURNS",
          "INLINE_CONSTS",
          "EXPERIMENTAL_NAKED_RECEIVER",
          "EXPERIMENTAL_ARGUMENT_PROPAGATION");

  private static final GregorMutater PIT =
      new GregorMutater(
          PassMutant::classFile, method -> true, Mutator.fromStrings(MUTATORS.asJava()));

  /** All those of the {@code chosen} passes, in the same order in every run. */
  static List<PassMutant> of(List<Step> chosen, List<Step> registered) {
    Map<String, List<Step>> users =
        chosen
            .flatMap(
                pass ->
                    code(pass)
                        .keySet()
                        .toList()
                        .filter(
                            name ->
                                isPartOf(pass, name)
                                    || !registered.exists(other -> isPartOf(other, name)))
                        .map(name -> java.util.Map.entry(name, pass)))
            .groupBy(java.util.Map.Entry::getKey)
            .mapValues(entries -> entries.map(java.util.Map.Entry::getValue));
    return users
        .toList()
        .flatMap(
            each ->
                List.ofAll(PIT.findMutations(ClassName.fromString(each._1())))
                    .map(details -> new PassMutant(details, each._2())))
        .reject(PassMutant::isBoilerplate);
  }

  static Map<String, byte[]> code(Step pass) {
    return PassCode.of(pass.type().get());
  }

  /** The class that is generated from a pass's rules counts as the pass. */
  private static boolean isPartOf(Step pass, String className) {
    return List.of("", "Rules")
        .map(pass.type().get().getName()::concat)
        .contains(className.replaceFirst("\\$.*", ""));
  }

  /** The generator writes these calls around every part of a rule, so nobody can leave one out. */
  private boolean isBoilerplate() {
    return className().endsWith("Rules")
        && details.getDescription().matches(".*::(at|name) with .*");
  }

  String className() {
    return details.getClassName().asJavaName();
  }

  /** The same as long as its method is. */
  String id() {
    return "%08x"
        .formatted(
            List.of(
                    className(),
                    details.getMethod(),
                    details.getId().getLocation().getMethodDesc(),
                    details.getFirstIndex(),
                    details.getMutator())
                .mkString(" ")
                .hashCode());
  }

  /** The pass with this change, under its own name. */
  Step in(Step pass, Map<String, byte[]> code) throws ReflectiveOperationException {
    return PassCopy.of(
        pass.type().get(), code.put(className(), PIT.getMutation(details.getId()).getBytes()));
  }

  @Override
  public String toString() {
    return "%s:%d %s"
        .formatted(
            details.getFilename(),
            details.getLineNumber(),
            details.getDescription().replaceAll("\\w+/", ""));
  }

  private static Optional<byte[]> classFile(String name) {
    try (InputStream file =
        PassMutant.class.getResourceAsStream("/" + name.replace('.', '/') + ".class")) {
      return file == null ? Optional.empty() : Optional.of(file.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
