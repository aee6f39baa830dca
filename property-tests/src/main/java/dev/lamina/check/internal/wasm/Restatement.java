package dev.lamina.check.internal.wasm;

import dev.lamina.ir.Behaviour;
import dev.lamina.languages.wasm.Exercise;
import io.vavr.collection.List;
import java.util.regex.Pattern;

/** Forgives the ways in which a module must differ from the program that it was compiled from. */
public final class Restatement {
  private static final Pattern WORD_EDGE =
      Pattern.compile("(?<=[\\s,()\\[\\]])|(?=[\\s,()\\[\\]])");
  private static final Pattern INTEGER = Pattern.compile("-?\\d+");
  private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][+-]?\\d+)?");
  private static final Pattern LIMIT =
      Pattern.compile(
          "the stack is exhausted|not enough memory|too large for the host|too much output");

  private Restatement() {}

  /** For a module whose {@code main} was run. */
  public static Behaviour ofProgram(Behaviour actual, Behaviour source) {
    List<String> expected = lines(source);
    List<String> printed = lines(actual);
    List<String> output =
        printed
            .zipWith(expected, (own, wanted) -> readAlike(own, wanted) ? wanted : own)
            .appendAll(printed.drop(expected.size()));
    // An interpreter may follow the exercise of a library, and so print what main gives.
    if (source.ending().equals(new Behaviour.Value(Exercise.DONE))
        && actual.ending() instanceof Behaviour.Value value
        && expected.equals(output.append("main() = " + value.text()))) {
      return source;
    }
    return new Behaviour(
        output.equals(expected) ? source.output() : output,
        endAlike(actual.ending(), source.ending()) ? source.ending() : actual.ending(),
        actual.operations());
  }

  /** For a module that was put through the {@link Exercise}. */
  public static Behaviour ofLibrary(Behaviour actual, Behaviour source) {
    Behaviour.Ending ending = actual.ending();
    if (ending instanceof Behaviour.Failure && source.ending() instanceof Behaviour.Failure) {
      ending = source.ending();
    } else if (source.ending() instanceof Behaviour.Value value
        && !value.text().equals(Exercise.DONE)) {
      ending =
          new Behaviour.Stuck(
              "the module has no main without parameters to give that value; the interpreter of a"
                  + " library of functions must call Exercise.run");
    }
    return new Behaviour(actual.output(), ending, actual.operations());
  }

  /** The interpreters have other limits than V8 has. */
  public static Behaviour withLimitsInconclusive(Behaviour onV8) {
    return onV8.ending() instanceof Behaviour.Failure failure
            && LIMIT.matcher(failure.message()).find()
        ? new Behaviour(
            onV8.output(), new Behaviour.Inconclusive(failure.message()), onV8.operations())
        : onV8;
  }

  static boolean isInteger(String text) {
    return INTEGER.matcher(text).matches();
  }

  private static List<String> lines(Behaviour behaviour) {
    return behaviour.output().flatMap(text -> List.of(text.split("\n", -1)));
  }

  /** A module does not know where it fails, and a trap or a host's exception has its own words. */
  private static boolean endAlike(Behaviour.Ending actual, Behaviour.Ending source) {
    if (actual instanceof Behaviour.Failure own && source instanceof Behaviour.Failure wanted) {
      return own.message().equals(wanted.message())
          || own.message().startsWith("trap: ")
          || own.message().startsWith("the host function ");
    }
    return actual instanceof Behaviour.Value own
        && source instanceof Behaviour.Value wanted
        && (own.text().isEmpty() ? isNoValue(wanted.text()) : readAlike(own.text(), wanted.text()));
  }

  /** Languages have many words for the value of a program that has none. */
  private static boolean isNoValue(String text) {
    return !text.matches("(?s).*\\d.*|true|false|#[tf]|NaN|-?Infinity");
  }

  /**
   * Java writes {@code 2.0} and {@code 1.0E21} where the host writes {@code 2} and {@code 1e+21}.
   */
  private static boolean readAlike(String own, String wanted) {
    return own.equals(wanted)
        || List.of(WORD_EDGE.split(own, -1))
            .corresponds(
                List.of(WORD_EDGE.split(wanted, -1)), (a, b) -> a.equals(b) || areOneFloat(a, b));
  }

  private static boolean areOneFloat(String own, String wanted) {
    return NUMBER.matcher(own).matches()
        && NUMBER.matcher(wanted).matches()
        && !isInteger(wanted)
        && Double.valueOf(own).equals(Double.valueOf(wanted));
  }
}
