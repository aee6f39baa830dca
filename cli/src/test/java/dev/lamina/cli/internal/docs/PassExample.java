package dev.lamina.cli.internal.docs;

import dev.lamina.ir.Dump;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pass;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ServiceLoader;

/** The files {@code X.before.lir} and {@code X.after.lir} that stand beside a pass {@code X}. */
record PassExample(Class<?> pass, Step step) {
  static final Path SOURCES = Path.of("../passes/src/main/java");
  static final String REGENERATE =
      "mvn -q -pl cli -am test -Dtest=PassExamplesTest,GeneratedDocsTest -Dsurefire.failIfNoSpecifiedTests=false -Dregenerate";

  /** One for each registered pass, whether or not its files exist. */
  @SuppressWarnings("rawtypes") // A service is named by its raw class.
  static List<PassExample> all() {
    return List.ofAll(ServiceLoader.load(Pass.class).stream())
        .map(each -> new PassExample(each.type(), Step.of(each::get)));
  }

  Path file(String ending) {
    return SOURCES.resolve(pass.getName().replace('.', '/') + ending);
  }

  String text() {
    try {
      return Files.readString(file(".before.lir"));
    } catch (IOException missing) {
      throw new UncheckedIOException(step + " needs an example; see docs/passes.md", missing);
    }
  }

  Node before() {
    return step.from().parse(SourceFile.of("before.lir", text()));
  }

  /** What the pass makes of the example today. */
  String result() {
    return Dump.of(step.run(before()));
  }

  @Override
  public String toString() {
    return step.name();
  }
}
