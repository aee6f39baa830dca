package dev.lamina.check.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.check.Sample;
import dev.lamina.engine.JavaScript;
import dev.lamina.ir.Behaviour;
import dev.lamina.languages.source.Imperative;
import dev.lamina.languages.source.Surface;
import io.vavr.Lazy;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/**
 * Runs a program's text as JavaScript, with a library of its own: a witness that shares no pass.
 */
final class PlainJavaScript {
  private static final Pattern PARSES = Pattern.compile("\\b(parse|tokenize)\\b");
  private static final Lazy<String> RUNNER = Lazy.of(PlainJavaScript::readRunner);

  private PlainJavaScript() {}

  /** Its library has no modules, no types and no parser. */
  static boolean canRun(Sample sample) {
    return (sample.program() instanceof Surface.Program
            || sample.program() instanceof Imperative.Program)
        && sample.files().size() == 1
        && !PARSES.matcher(sample.files().last().text()).find();
  }

  static Behaviour run(JavaScript javaScript, Sample sample) {
    // A library function prints as Lamina's does, whoever implements it.
    String texts =
        Widening.of(sample.program())
            .descendants(Imperative.DirectFunction.class)
            .map(
                function ->
                    JavaScript.quote(function.origin().name())
                        + ":"
                        + JavaScript.quote(function.origin().text()))
            .mkString("{", ",", "}");
    String code = sample.files().last().text().replaceAll("(?m)^import .*$", "");
    try {
      List<String> lines =
          JavaScriptText.strings(
              javaScript.evaluate(
                  "(() => {"
                      + RUNNER.get()
                      + "return runPlainly("
                      + JavaScript.quote(code)
                      + ","
                      + texts
                      + ");})()"));
      return new Behaviour(lines.init(), new Behaviour.Value(lines.last()), HashMap.empty());
    } catch (IllegalArgumentException thrown) {
      return new Behaviour(
          List.empty(),
          new Behaviour.Failure(String.valueOf(thrown.getMessage()), sample.files().last().name()),
          HashMap.empty());
    }
  }

  private static String readRunner() {
    try (InputStream text =
        PlainJavaScript.class.getResourceAsStream("/dev/lamina/check/plain-library.js")) {
      return new String(requireNonNull(text).readAllBytes(), UTF_8).replace("export ", "");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
