package dev.lamina.engine.internal;

import com.caoccao.javet.exceptions.JavetCompilationException;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.exceptions.JavetScriptingError;
import com.caoccao.javet.interop.V8Runtime;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A user's host file as a plain script that parses, with every line where it was. V8's parser finds
 * the {@code export}s to rewrite, by stumbling over them, so strings and comments are left alone.
 */
public record HostFile(String name, String script) {
  private static final String SET_DEFAULT = ";exports.default=";
  private static final Pattern EXPORT =
      Pattern.compile(
          "(?U)export\\b(?:(?<default>\\s+default\\b)|\\s*\\{(?<names>[^}]*)}"
              + "|(?=\\s+(?:const|let|var|function|class|async)\\b))");
  private static final Pattern RENAMING = Pattern.compile("(?U)([^\\s,]+)(\\s+)as(\\s+)([^\\s,]+)");

  /** A line that starts like an object, which JavaScript would take for a block with a label. */
  private static final Pattern BARE_OBJECT =
      Pattern.compile(
          "(?mU)(?:^|\\A\\s+)(?=\\{(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+"
              + "(?:[\\p{L}\\w$]++|\"[^\"]*+\"|'[^']*+')\\s*+[:,}])");

  /** Throws a {@link CompileException} at the first syntax error. */
  public static List<HostFile> prepareAll(V8Runtime v8, List<SourceFile> files)
      throws JavetException {
    List<HostFile> prepared = List.empty();
    for (SourceFile file : files) {
      prepared = prepared.prepend(prepare(v8, file));
    }
    return prepared.reverse();
  }

  private static HostFile prepare(V8Runtime v8, SourceFile file) throws JavetException {
    // JavaScript allows "#!" only at the very start, which a page or a bundle may move.
    String whole = file.start() == 0 ? file.text() : "//" + file.text().substring(2);
    Attempt plain = Attempt.of(v8, whole);
    int start = lastBareObject(whole);
    Attempt best = plain;
    if (start >= 0) {
      String text = whole.substring(0, start) + SET_DEFAULT + whole.substring(start);
      Attempt asObject = Attempt.of(v8, text);
      best = asObject.progress() >= plain.progress() ? asObject : plain;
    }
    if (best.error().isDefined()) {
      throw new CompileException(diagnose(file, best.error().get()));
    }
    return new HostFile(file.name(), best.script());
  }

  private static int lastBareObject(String text) {
    return BARE_OBJECT.matcher(text).results().mapToInt(found -> found.end()).max().orElse(-1);
  }

  private static Diagnostic diagnose(SourceFile file, JavetScriptingError error) {
    Diagnostic diagnostic =
        new Diagnostic(
            file.at(error.getLineNumber(), error.getStartColumn() + 1),
            "this host file is not valid JavaScript: " + error.getMessage());
    return error.getMessage().contains("import")
        ? diagnostic.withHint("a host file cannot load other modules")
        : diagnostic;
  }

  /** A text with its exports rewritten as far as it parses. */
  private record Attempt(String script, Option<JavetScriptingError> error) {
    static Attempt of(V8Runtime v8, String text) throws JavetException {
      String script = text;
      while (true) {
        try {
          v8.getExecutor(script).compileV8Script().close();
          return new Attempt(script, Option.none());
        } catch (JavetCompilationException failure) {
          JavetScriptingError error = failure.getScriptingError();
          int at = Math.max(0, Math.min(error.getStartPosition(), script.length()));
          Matcher export = EXPORT.matcher(script).region(at, script.length());
          if (!export.lookingAt()) {
            return new Attempt(script, Option.some(error));
          }
          script = script.substring(0, at) + rewrite(export) + script.substring(export.end());
        }
      }
    }

    /** The line on which parsing failed. */
    int progress() {
      return error.map(JavetScriptingError::getLineNumber).getOrElse(Integer.MAX_VALUE);
    }

    /** An exported declaration just loses the keyword, since the host sees top-level names. */
    private static String rewrite(Matcher export) {
      if (export.group("names") != null) {
        String fields = RENAMING.matcher(export.group("names")).replaceAll("$4:$2$3$1");
        return ";Object.assign(exports, {" + fields + "});";
      }
      return export.group("default") != null ? SET_DEFAULT : ";     ";
    }
  }
}
