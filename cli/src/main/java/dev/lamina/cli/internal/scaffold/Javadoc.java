package dev.lamina.cli.internal.scaffold;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.files.CacheFolder;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.Cache;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.tools.DocumentationTool;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Writes Lamina's Javadoc when a project first needs it, which spares every build the time. */
final class Javadoc {
  /** The source languages' generated classes are thousands, and their sources say as much. */
  private static final Pattern DOCUMENTED =
      Pattern.compile(
          ".*/dev/lamina/(ir|languages/wasm|engine|api|check)/(?!Scripted)[^/]*\\.java");

  private Javadoc() {}

  /** None if this Java has no such tool. {@code build} names the result in the cache. */
  static Option<byte[]> jar(List<Path> sourceFolders, String build) throws IOException {
    Option<Path> cache = Cache.folder("javadoc");
    for (Path saved : cache.map(folder -> folder.resolve(build)).filter(Files::isRegularFile)) {
      return Option.some(Files.readAllBytes(saved));
    }
    Option<byte[]> jar = written(sourceFolders);
    if (cache.isDefined() && jar.isDefined()) {
      CacheFolder.dropUnused(cache.get());
      Path draft = Files.write(Files.createTempFile(cache.get(), "draft", ""), jar.get());
      Files.move(draft, cache.get().resolve(build), java.nio.file.StandardCopyOption.ATOMIC_MOVE);
    }
    return jar;
  }

  private static Option<byte[]> written(List<Path> sourceFolders) throws IOException {
    DocumentationTool tool = ToolProvider.getSystemDocumentationTool();
    if (tool == null) {
      return Option.none();
    }
    List<Path> sources = List.empty();
    for (Path folder : sourceFolders) {
      sources = sources.appendAll(Installation.filesIn(folder));
    }
    Path output = Files.createTempDirectory("lamina-javadoc");
    List<String> options =
        List.of("-quiet", "-Xdoclint:none", "-notimestamp", "-notree", "-noindex", "-nohelp")
            .appendAll(List.of("-d", output.toString(), "-sourcepath", output.toString()))
            .appendAll(
                List.of("-classpath", Installation.classPath().mkString(File.pathSeparator)));
    try (StandardJavaFileManager files = tool.getStandardFileManager(report -> {}, null, UTF_8)) {
      var documented =
          files.getJavaFileObjectsFromPaths(
              sources
                  .filter(file -> DOCUMENTED.matcher(file.toUri().getPath()).matches())
                  .asJava());
      return tool.getTask(Writer.nullWriter(), files, report -> {}, null, options, documented)
              .call()
          ? Option.some(Installation.zip(List.of(output)))
          : Option.none();
    } finally {
      Installation.delete(output);
    }
  }
}
