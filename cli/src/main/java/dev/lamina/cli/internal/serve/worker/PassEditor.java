package dev.lamina.cli.internal.serve.worker;

import dev.lamina.cli.internal.plugins.JavaText;
import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Step;
import dev.lamina.ir.UsageException;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Compiles the Java in the second editor, whenever it has changed. */
final class PassEditor {
  /**
   * What came of a text. With mistakes in it, the registry is the one without it.
   *
   * @param passes those that the text declares
   */
  record Loaded(SourceFile file, Registry registry, List<Step> passes, List<Diagnostic> mistakes) {}

  private final List<Path> plugins;
  private final Path folder;
  private final Lazy<Registry> plain;
  private @Nullable Loaded last;

  PassEditor(List<Path> plugins, Path folder) {
    this.plugins = plugins;
    this.folder = folder;
    plain =
        Lazy.of(
            () ->
                plugins.isEmpty()
                    ? Registry.load()
                    : Registry.load().with(PluginLoader.load(plugins, name -> false)));
  }

  /** The file that would hold {@code text}, by which a stack trace names it. */
  static SourceFile fileOf(String text) {
    String name = JavaText.classesIn(SourceFile.of("", text)).getOrElse("MyPass");
    return SourceFile.of(name.replaceFirst(".*\\.", "") + ".java", text);
  }

  Loaded load(String text, Reply reply) {
    if (last == null || !last.file.text().equals(text)) {
      last = compile(fileOf(text), reply);
    }
    return last;
  }

  private Loaded compile(SourceFile file, Reply reply) {
    if (file.text().isBlank()) {
      return new Loaded(file, plain.get(), List.empty(), List.empty());
    }
    List<Diagnostic> mistakes;
    try {
      List<Class<?>> classes =
          PluginLoader.load(plugins, List.of(file), Option.some(folder), name -> false);
      Registry registry = reply.usersCode("your Java", () -> Registry.load().with(classes));
      List<Step> own = registry.pluginPasses().filter(pass -> isDeclared(pass, file));
      return new Loaded(file, registry, own, List.empty());
    } catch (CompileException reported) {
      mistakes = reported.diagnostics();
    } catch (UsageException misfit) {
      String message = String.valueOf(misfit.getMessage());
      boolean isEmpty = message.startsWith("there is no pass, chain");
      mistakes = general(isEmpty ? "there is no pass here: mark a class @Register" : message);
    } catch (RuntimeException | LinkageError crash) {
      mistakes = general("loading this crashed: " + crash.getMessage());
    }
    return new Loaded(file, plain.get(), List.empty(), mistakes);
  }

  private static List<Diagnostic> general(String message) {
    return List.of(new Diagnostic(Position.NONE, message));
  }

  private static boolean isDeclared(Step pass, SourceFile file) {
    List<String> declared = JavaText.classesIn(file);
    return pass.type().exists(type -> declared.contains(type.getNestHost().getName()));
  }
}
