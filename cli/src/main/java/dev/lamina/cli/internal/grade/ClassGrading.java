package dev.lamina.cli.internal.grade;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.lamina.cli.internal.files.OutputFiles;
import dev.lamina.cli.internal.grade.MarkSheet.Row;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of {@code grade} for a whole class, and the work that they ask for. */
final class ClassGrading {
  private static final List<String> OWN_OPTIONS =
      List.of("--submissions", "--csv", "--feedback", "--timeout", "--jobs");

  @Option(
      names = "--submissions",
      paramLabel = "DIR",
      description =
          "Grade a class, and print the marks as CSV. Each Java file, folder or zip archive in DIR is one student's.")
  @Nullable Path folder;

  @Option(names = "--csv", paramLabel = "FILE", description = "Write the class's marks here.")
  @Nullable Path csv;

  @Option(
      names = "--feedback",
      paramLabel = "DIR",
      description = "Write each student's report into this folder.")
  @Nullable Path feedback;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The time limit for each submission of a class. The default is 300.")
  double seconds = 300;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "How many submissions of a class to grade at once. The default is 1.")
  int jobs = 1;

  /** Mistakes are best found now, and not after an hour of grading. */
  void check(ParseResult given) {
    for (String option :
        OWN_OPTIONS.filter(each -> folder == null && given.hasMatchedOption(each))) {
      throw new UsageException(option + " is for grading a class, with --submissions DIR");
    }
    if (!(seconds > 0)) {
      throw new UsageException("--timeout takes a positive number of seconds");
    } else if (jobs < 1) {
      throw new UsageException("--jobs takes a positive number");
    }
    if (csv != null) {
      if (Files.isDirectory(csv) || csv.toString().matches("(?is).*\\.(java|zip|jar)")) {
        throw new UsageException("--csv takes the name of a file for the marks, not " + csv);
      }
      requireWritable(csv, Files.exists(csv));
    }
    if (feedback != null) {
      if (folder != null && isSame(feedback, folder)) {
        throw new UsageException("--feedback needs a folder other than that of the submissions");
      }
      requireWritable(feedback, false);
    }
  }

  private static void requireWritable(Path output, boolean isFile) {
    Path nearest = output.toAbsolutePath();
    while (nearest != null && !Files.exists(nearest)) {
      nearest = nearest.getParent();
    }
    if (nearest == null || !(isFile || Files.isDirectory(nearest))) {
      throw new UsageException("cannot write " + output + ": " + nearest + " is not a folder");
    } else if (!Files.isWritable(nearest)) {
      throw new UsageException("cannot write " + output + ": permission denied");
    }
  }

  /** Nothing is written until everyone has been graded. */
  void grade(
      Path from, Lab lab, MarkSheet sheet, ParseResult given, boolean isJson, Streams streams) {
    List<Submission> submissions =
        Submission.allIn(from, entry -> isSame(entry, csv) || isSame(entry, feedback));
    if (submissions.isEmpty()) {
      throw new UsageException("there are no submissions in " + from);
    }
    List<Row> rows;
    try (Examination examination = new Examination(lab, passedOn(given), seconds)) {
      AtomicInteger done = new AtomicInteger();
      rows =
          inParallel(
              submissions.map(
                  submission ->
                      () -> {
                        long start = System.nanoTime();
                        Row row = new Row(submission, examination.grade(submission));
                        streams.warn(
                            String.format(
                                Locale.ROOT,
                                "[%d/%d] %s (%.0f s)\n",
                                done.incrementAndGet(),
                                submissions.size(),
                                sheet.summary(row),
                                (System.nanoTime() - start) / 1e9));
                        return row;
                      }));
    }
    Map<Path, byte[]> files = feedback == null ? LinkedHashMap.empty() : reports(rows, feedback);
    OutputFiles.write(
        csv == null ? files : files.put(csv, sheet.csv(rows).getBytes(UTF_8)), lab.input().files());
    streams.print(isJson ? rows.map(sheet::json).mkString() : csv == null ? sheet.csv(rows) : "");
  }

  /** The options that say how to grade, which hold for each submission. */
  private static List<String> passedOn(ParseResult given) {
    return List.<OptionSpec>ofAll(given.matchedOptionsSet())
        .filter(option -> !OWN_OPTIONS.contains(option.longestName()))
        .flatMap(
            option ->
                option.arity().max() == 0
                    ? List.of(option.longestName())
                    : List.ofAll(option.originalStringValues())
                        .map(value -> option.longestName() + "=" + value));
  }

  private List<Row> inParallel(List<Callable<Row>> tasks) {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(jobs, tasks.size()));
    try {
      List<Row> rows = List.empty();
      for (Future<Row> row : tasks.map(task -> pool.submit(task))) {
        rows = rows.prepend(row.get());
      }
      return rows.reverse();
    } catch (ExecutionException failure) {
      String reason = requireNonNullElse(failure.getCause(), failure).getMessage();
      throw new UsageException("grading stopped, and no marks were written: " + reason);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(interruption);
    } finally {
      var unused = pool.shutdownNow();
    }
  }

  private static Map<Path, byte[]> reports(List<Row> rows, Path place) {
    Map<Path, byte[]> files = LinkedHashMap.empty();
    HashSet<String> taken = new HashSet<>();
    for (Row row : rows) {
      String stem =
          row.submission()
              .student()
              .replaceAll("[^\\p{L}\\p{M}\\p{N} ,._()-]", "_")
              .replaceFirst("(?s)(.{60}).+", "$1");
      String name = stem;
      for (int number = 2; !taken.add(name.toLowerCase(Locale.ROOT)); number++) {
        name = stem + " (" + number + ")";
      }
      files = files.put(place.resolve(name + ".txt"), row.report().text().getBytes(UTF_8));
    }
    return files;
  }

  private static boolean isSame(Path one, @Nullable Path other) {
    return other != null
        && one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize());
  }
}
