package dev.lamina.api;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Node;
import dev.lamina.ir.PassException;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Turns a program's text or a dump into IR.
 *
 * @param language the name of the front end to use, whatever a file's ending
 */
public record Reading(Registry registry, Option<String> language) {
  private static final String DEFAULT_LANGUAGE = "source2";

  public Reading {
    // An unknown name is refused before any file is read.
    language.forEach(registry::frontEnd);
  }

  public static boolean hasEnding(String file, String ending) {
    return file.toLowerCase(Locale.ROOT).endsWith(ending);
  }

  public FrontEnd frontEnd(String file) {
    return language
        .map(registry::frontEnd)
        .orElse(
            () ->
                registry
                    .frontEnds()
                    .find(each -> each.endings().exists(ending -> hasEnding(file, ending))))
        .getOrElse(() -> registry.frontEnd(DEFAULT_LANGUAGE));
  }

  /**
   * The warnings include those about the encoding of each file. A crash becomes a {@link
   * PassException} that holds the files read so far.
   */
  public Node read(SourceFile file, FrontEnd.Options options) {
    boolean isDump = hasEnding(file.name(), ".lir") || Dump.isDump(file);
    FrontEnd frontEnd = frontEnd(file.name());
    ArrayList<SourceFile> modules = new ArrayList<>();
    Consumer<SourceFile> warn = each -> each.warning().forEach(options.onWarning());
    warn.accept(file);
    try {
      return isDump
          ? verified(Dump.parse(file, registry.languages()), file)
          : text(
              frontEnd,
              file,
              options.withOnRead(options.onRead().andThen(modules::add).andThen(warn)));
    } catch (CompileException | UsageException | PassException reported) {
      throw reported;
    } catch (RuntimeException | AssertionError crash) {
      String reader = isDump ? "the reader of dumps" : "the front end " + frontEnd.name();
      throw PassException.crash(reader, frontEnd.getClass(), crash)
          .withInput(() -> List.ofAll(modules).prepend(file));
    }
  }

  /** Our own front ends report every error themselves, and verifying would slow each run. */
  private static Node text(FrontEnd frontEnd, SourceFile file, FrontEnd.Options options) {
    Node program = frontEnd.read(file, options);
    return frontEnd.getClass().getName().startsWith("dev.lamina.frontend.")
        ? program
        : verified(program, file);
  }

  private static Node verified(Node program, SourceFile file) {
    List<Diagnostic> problems = Lowering.verify(program.grammar(), program);
    if (!problems.isEmpty()) {
      throw new CompileException(
          problems.map(
              each ->
                  each.position().isKnown()
                      ? each
                      : new Diagnostic(file.span(0, 0), each.message())));
    }
    return program;
  }
}
