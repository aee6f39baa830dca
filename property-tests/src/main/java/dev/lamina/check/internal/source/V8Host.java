package dev.lamina.check.internal.source;

import dev.lamina.engine.JavaScript;
import dev.lamina.ir.Execution;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.meaning.SourceHost;
import dev.lamina.languages.source.meaning.Values;
import io.vavr.collection.List;
import java.util.Locale;

/** Lends interpreters the host that compiled programs use, so that both print and compute alike. */
final class V8Host implements SourceHost {
  static final String TOO_LARGE = "a value is too large to print";

  private static final int CACHE_SIZE = 10_000;

  private final JavaScript javaScript;
  // Every stage of a program asks the same questions.
  private final java.util.Map<String, String> answers = new java.util.HashMap<>();
  private final String settings;
  private boolean isFresh;
  private boolean hasGivenUp;

  V8Host(JavaScript javaScript, List<SourceFile> hostFiles) {
    this.javaScript = javaScript;
    this.settings = javaScript.settings(hostFiles);
    javaScript.evaluate("var builtIn = lamina.hostCalls({ hosts: [] }), withFiles;");
  }

  /** Host files may keep state, so each run gets them anew. */
  void restart() {
    isFresh = false;
    hasGivenUp = false;
  }

  @Override
  public String stringify(Object value) {
    return cached("lamina.stringify(..." + array(List.of(value)) + ")");
  }

  @Override
  public String describe(Object value) {
    return cached("lamina.describe(..." + array(List.of(value)) + ")");
  }

  @Override
  public Object call(
      Execution execution,
      String position,
      String library,
      HostFunction function,
      List<Object> arguments) {
    String call =
        List.of(
                function.namespace(),
                function.entity(),
                function.result().name().toLowerCase(Locale.ROOT))
            .map(JavaScript::quote)
            .append(array(arguments))
            .mkString("(", ",", ")");
    List<String> answer =
        JavaScriptText.strings(
            function.isPure() || function.namespace().equals("lamina")
                ? cached("builtIn" + call)
                : withFiles(call));
    answer.drop(2).forEach(execution::print);
    String text = answer.get(1);
    return switch (answer.head()) {
      case "number" -> Double.valueOf(text);
      case "string" -> text;
      case "undefined" -> Values.Constant.UNDEFINED;
      default ->
          throw execution.failure(
              position, answer.head().equals("fault") ? SourceHost.inside(library, text) : text);
    };
  }

  /** A few steps can build a value that would take years to print. */
  private String array(List<Object> values) {
    if (JavaScriptText.unfoldVastly(values)) {
      hasGivenUp = true;
      throw new IllegalStateException(TOO_LARGE);
    }
    return JavaScriptText.array(values);
  }

  /** Whether the run in hand was ended for a value that is too large. */
  boolean hasGivenUp() {
    return hasGivenUp;
  }

  private String withFiles(String call) {
    String start = isFresh ? "" : "withFiles = lamina.hostCalls(" + settings + ");";
    isFresh = true;
    return javaScript.evaluate(start + "withFiles" + call);
  }

  private String cached(String script) {
    if (answers.size() > CACHE_SIZE) {
      answers.clear();
    }
    return answers.computeIfAbsent(script, javaScript::evaluate);
  }
}
