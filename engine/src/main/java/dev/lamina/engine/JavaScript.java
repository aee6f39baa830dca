package dev.lamina.engine;

import com.caoccao.javet.exceptions.BaseJavetScriptingException;
import com.caoccao.javet.values.V8Value;
import dev.lamina.engine.internal.HostFile;
import dev.lamina.engine.internal.Isolate;
import dev.lamina.engine.internal.Scripts;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.HexFormat;

/**
 * A lasting JavaScript context, on a stack as deep as a compiled program's.
 *
 * <p>Its global {@code lamina} has the host's printing functions: {@code stringify}, {@code
 * stringifyLists} (for {@code display_list}), {@code describe} (for error messages) and {@code
 * draw}. To them a pair is an array of two elements, and a function is an object with a {@code
 * text} or a JavaScript function.
 */
public final class JavaScript implements AutoCloseable {
  private Isolate isolate = new Isolate();

  /** Starts loading V8 in the background. */
  public JavaScript() {}

  /**
   * Runs a script, and gives its value as JavaScript's {@code String} writes it. What it declares
   * stays for later scripts.
   *
   * @throws IllegalArgumentException if the script does not parse, or throws
   */
  public String evaluate(String script) {
    return isolate.call(evaluating(script));
  }

  /** Gives none if the time runs out. What earlier scripts declared is then lost. */
  public Option<String> evaluate(String script, Duration limit) {
    Option<String> value = isolate.call(evaluating(script), Option.some(limit));
    if (value.isEmpty()) {
      isolate.close();
      isolate = new Isolate();
    }
    return value;
  }

  private static Isolate.Task<String> evaluating(String script) {
    return v8 -> {
      try (V8Value value = v8.getExecutor(script).execute()) {
        return v8.getGlobalObject().invokeString("String", value);
      } catch (BaseJavetScriptingException failure) {
        throw new IllegalArgumentException(failure.getMessage(), failure);
      }
    };
  }

  /** A string literal that is safe in any encoding, and within a page's script element. */
  public static String quote(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int index = 0; index < text.length(); index++) {
      char unit = text.charAt(index);
      if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\' || unit == '<') {
        literal.append("\\u").append(HexFormat.of().toHexDigits(unit));
      } else {
        literal.append(unit);
      }
    }
    return literal.append('"').toString();
  }

  /** An expression for the settings that {@code lamina.hostCalls} takes, with these host files. */
  public String settings(List<SourceFile> hostFiles) {
    return Scripts.settings(
        RunOptions.DEFAULT, isolate.call(v8 -> HostFile.prepareAll(v8, hostFiles)));
  }

  @Override
  public void close() {
    isolate.close();
  }
}
