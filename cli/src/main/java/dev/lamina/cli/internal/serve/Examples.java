package dev.lamina.cli.internal.serve;

import dev.lamina.cli.internal.files.Installation;
import dev.lamina.engine.ScriptFiles;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.File;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The programs and passes to start from: a few that fit a slide, then those in examples/. */
final class Examples {
  private static final String STARTERS = "/dev/lamina/cli/starters/";
  private static final Pattern INVOCATION = Pattern.compile("run: --invoke (.*)");

  /** The one example that needs other files. */
  private static final String NOT_ALONE = "modules.js";

  private static final Map<String, String> STARTING_PROGRAMS =
      LinkedHashMap.of(
          "sum_of_squares.source", "source2",
          "factorial.source", "source1",
          "counter.source", "source3");

  private static final List<String> STARTING_PASSES =
      List.of("FoldArithmetic.java", "MultiplyByZero.java", "SquareByAdding.java");

  private static final Map<String, String> LANGUAGES_BY_FOLDER =
      LinkedHashMap.of(
          "", "source2",
          "source3", "source3",
          "source4", "source4",
          "typed", "source2-typed",
          "bril", "bril",
          "swat", "swat",
          "wrought", "wrought");

  private Examples() {}

  static List<Map<String, Object>> programs() {
    return STARTING_PROGRAMS
        .toList()
        .map(each -> program(starter(each._1()), each._2()))
        .appendAll(
            LANGUAGES_BY_FOLDER
                .toList()
                .flatMap(each -> filesIn(each._1()).map(file -> program(file, each._2()))));
  }

  static List<Map<String, Object>> passes() {
    return STARTING_PASSES
        .map(Examples::starter)
        .appendAll(filesIn("passes"))
        .map(file -> LinkedHashMap.of("name", nameOf(file), "pass", file.text()));
  }

  static Map<String, Object> program(SourceFile file, String language) {
    Matcher invocation = INVOCATION.matcher(file.text());
    return LinkedHashMap.of(
        "name",
        nameOf(file),
        "language",
        language,
        "program",
        file.text(),
        "invocation",
        invocation.find() ? invocation.group(1) : "");
  }

  private static String nameOf(SourceFile file) {
    return new File(file.name()).getName().replaceFirst("\\.[^.]*$", "");
  }

  private static SourceFile starter(String name) {
    return SourceFile.of(name, ScriptFiles.read(STARTERS, name + ".txt"));
  }

  private static List<SourceFile> filesIn(String folder) {
    return Installation.examples()
        .toList()
        .flatMap(all -> Option.of(all.resolve(folder).toFile().listFiles(File::isFile)))
        .flatMap(files -> List.of(files).sorted())
        .filter(file -> !file.getName().equals(NOT_ALONE))
        .flatMap(file -> Try.of(() -> SourceFile.read(file.toPath())));
  }
}
