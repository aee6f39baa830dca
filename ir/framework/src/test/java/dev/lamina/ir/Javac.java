package dev.lamina.ir;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;

/** Compiles a snippet with the generator, as a user would. */
final class Javac {
  private Javac() {}

  /** The errors, each as its line number in {@code code} and its message. */
  static List<String> errors(Path folder, String code) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("Mine.java"),
            "package mine; import dev.lamina.ir.*; import dev.lamina.ir.toy.*; import dev.lamina.ir.lisp.*; import io.vavr.collection.List; "
                + code);
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    var diagnostics = new DiagnosticCollector<JavaFileObject>();
    try (var files = javac.getStandardFileManager(null, null, UTF_8)) {
      var options =
          Arrays.asList(
              "-d", folder.toString(), "-processorpath", System.getProperty("java.class.path"));
      javac.getTask(null, files, diagnostics, options, null, files.getJavaFileObjects(file)).call();
    }
    return List.ofAll(diagnostics.getDiagnostics())
        .filter(each -> each.getKind() == javax.tools.Diagnostic.Kind.ERROR)
        .partition(each -> each.getCode().equals("compiler.err.proc.messager"))
        // The classes that a mistake leaves unwritten are missed too, which is only noise.
        .apply((own, others) -> own.orElse(others))
        .map(each -> each.getLineNumber() + ": " + each.getMessage(Locale.ROOT));
  }
}
