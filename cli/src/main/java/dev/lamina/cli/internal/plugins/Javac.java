package dev.lamina.cli.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Compiles plug-ins with the JDK's compiler and our generator, and reports errors as ours. */
public final class Javac {
  private static final class Source extends SimpleJavaFileObject {
    final SourceFile file;

    Source(SourceFile file) {
      super(Path.of(file.name()).toUri(), Kind.SOURCE);
      this.file = file;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return file.text();
    }

    /** A file that was handed in under another name is still welcome. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }
  }

  private Javac() {}

  public static void compile(List<SourceFile> sources, List<Path> classPath, Path output)
      throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new UsageException("this Java has no compiler; set JAVA_HOME to a JDK, or use a jar");
    }
    String path = classPath.mkString(File.pathSeparator);
    List<String> options =
        List.of("-g", "-Alamina.plugin", "-d", output.toString(), "-sourcepath", "")
            .appendAll(List.of("-classpath", path, "-processorpath", path));
    if (!sources.exists(source -> source.text().contains("Language"))) {
      // Starting Immutables takes longer than compiling a pass.
      options =
          options
              .append("-processor")
              .append(
                  "dev.lamina.generator.RegisterProcessor,dev.lamina.generator.RuleProcessor,dev.lamina.generator.NotationProcessor");
    }
    DiagnosticCollector<JavaFileObject> reports = new DiagnosticCollector<>();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(reports, null, UTF_8)) {
      if (!compiler
          .getTask(Writer.nullWriter(), files, reports, options, null, sources.map(Source::new))
          .call()) {
        throw new CompileException(errors(reports, sources.head()));
      }
    }
  }

  private static List<Diagnostic> errors(
      DiagnosticCollector<JavaFileObject> reports, SourceFile first) {
    var errors =
        List.ofAll(reports.getDiagnostics())
            .filter(report -> report.getKind() == javax.tools.Diagnostic.Kind.ERROR);
    // A mistake in a language leaves its classes unwritten; that they are missing is only noise.
    var declared = errors.filter(report -> "compiler.err.proc.messager".equals(report.getCode()));
    var own = declared.orElse(errors).filter(report -> report.getSource() instanceof Source);
    return own.orElse(errors).map(report -> translate(report, first)).distinct();
  }

  private static Diagnostic translate(
      javax.tools.Diagnostic<? extends JavaFileObject> report, SourceFile first) {
    List<String> lines =
        List.ofAll(report.getMessage(Locale.ROOT).lines())
            .map(
                line ->
                    line.replaceAll(
                        "\\b(?:dev\\.lamina|io\\.vavr|java\\.lang)(?:\\.[a-z]+)*\\.(?=[A-Z])", ""))
            .map(line -> line.strip().replaceAll(" +", " "));
    Position position = first.span(0, 0);
    if (report.getSource() instanceof Source source && report.getPosition() >= 0) {
      int start = (int) report.getPosition();
      position = source.file.span(start, start);
    }
    return new Diagnostic(
        position,
        lines.headOption().getOrElse("javac rejects this"),
        Option.when(lines.size() > 1, () -> lines.tail().mkString("; ")));
  }
}
