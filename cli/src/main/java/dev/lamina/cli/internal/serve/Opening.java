package dev.lamina.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.api.Reading;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.ir.Cache;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/** What the page starts from: the files that were given, or else the work of the last time. */
final class Opening {
  private final List<String> languages;
  private final List<Map<String, Object>> programs;
  private final List<Map<String, Object>> passes = Examples.passes();
  private final Map<String, Object> given;

  Opening(Reading reading, Option<SourceFile> program, Option<SourceFile> pass) {
    languages = reading.registry().frontEnds().map(FrontEnd::name).remove("wasm").sorted();
    programs = Examples.programs();
    Map<String, Object> ofProgram =
        program
            .map(file -> Examples.program(file, reading.frontEnd(file.name()).name()))
            .orElse(() -> reading.language().map(name -> firstIn(reading.frontEnd("").name())))
            .getOrElse(LinkedHashMap.empty());
    given = pass.map(file -> ofProgram.put("pass", file.text())).getOrElse(ofProgram);
  }

  private Map<String, Object> firstIn(String language) {
    return programs
        .find(each -> each.get("language").contains(language))
        .getOrElse(Examples.program(SourceFile.of("program", ""), language));
  }

  /** As {@code explorer/work.js} declares them. */
  Map<String, Object> fields() {
    return LinkedHashMap.of(
        "languages", languages,
        "programs", programs,
        "passes", passes,
        "given", given,
        "digest", Installation.digest("SHA-256", JsonLine.of(given).getBytes(UTF_8)),
        "kept", kept().flatMap(file -> Try.of(() -> Files.readString(file))).getOrElse(""));
  }

  /** A request whose answer nobody needs, but which loads most of the compiler. */
  String warmUp() {
    return JsonLine.of(programs.head().put("level", 2));
  }

  /** The browser's own storage would not do, since it goes by the port. */
  synchronized void keep(String work) {
    for (Path file : kept()) {
      try {
        Path draft = Files.createTempFile(file.resolveSibling(""), "work", ".draft");
        Files.move(Files.writeString(draft, work), file, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException unwritable) {
        // The page's tab still has the work.
      }
    }
  }

  /** Edits of files that were given do not take the place of the user's own work. */
  private Try<Path> kept() {
    return Option.when(given.isEmpty(), "playground")
        .flatMap(Cache::folder)
        .map(folder -> folder.resolve("work.json"))
        .toTry();
  }
}
