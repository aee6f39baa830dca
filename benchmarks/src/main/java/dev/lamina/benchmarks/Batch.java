package dev.lamina.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives one {@code run --json} many submissions, checks each verdict, and watches its memory. */
public final class Batch {
  private static final Path FOLDER = Path.of("benchmarks/target/batch");
  private static final int PARTS = 10;
  private static final List<String> ENCODINGS = List.of("UTF-8", "UTF-16", "windows-1252");
  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+)");

  private Batch() {}

  public static void main(String[] arguments) throws IOException {
    int count = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1000;
    ArrayList<String> command =
        new ArrayList<>(
            List.of("./lamina run --json --timeout 2 --max-heap 256 --max-output 1".split(" "))
                .asJava());
    Files.createDirectories(FOLDER);
    for (int n = 0; n < count; n++) {
      command.add(save(n).toString());
    }
    Process lamina =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD).start();
    int right = 0;
    ArrayList<Double> sizes = new ArrayList<>();
    try (BufferedReader lines = lamina.inputReader(UTF_8)) {
      for (int n = 0; n < count; n++) {
        String line = Objects.requireNonNullElse(lines.readLine(), "{}");
        if (isRight(Submission.number(n), Processes.json(line))) {
          right++;
        } else {
          System.out.println("wrong: " + line.substring(0, Math.min(line.length(), 300)));
        }
        residentMegabytes(lamina).forEach(sizes::add);
      }
    }
    System.out.println(right + " of " + count + " verdicts are right");
    System.out.println(
        List.ofAll(sizes)
            .grouped(Math.max(1, count / PARTS))
            .map(part -> Math.round(Processes.median(part)))
            .mkString("Median resident MB after a file, by tenths of the batch: ", ", ", ""));
    System.exit(right == count ? 0 : 1);
  }

  private static Path save(int n) throws IOException {
    Submission submission = Submission.number(n);
    String text = submission.text().replace("\n", n % 2 == 0 ? "\n" : "\r\n");
    Charset charset = Charset.forName(ENCODINGS.get(n % ENCODINGS.size()));
    return Files.writeString(FOLDER.resolve(n + submission.ending()), text, charset);
  }

  private static boolean isRight(Submission expected, JsonNode line) {
    return line.path("status").asText().equals(expected.status())
        && line.path("output").path(0).asText().equals(expected.firstOutput())
        && (line.has("value")
            ? line.path("value").asText().equals(expected.detail())
            : line.path("errors").path(0).path("message").asText().contains(expected.detail()));
  }

  /** With its children. None once it has ended, or on a system other than Linux. */
  private static Option<Double> residentMegabytes(Process process) {
    return List.ofAll(process.descendants())
        .append(process.toHandle())
        .flatMap(Batch::residentKilobytes)
        .reduceOption(Double::sum)
        .map(kilobytes -> kilobytes / 1024);
  }

  private static Option<Double> residentKilobytes(ProcessHandle process) {
    try {
      Matcher size =
          RESIDENT.matcher(Files.readString(Path.of("/proc/" + process.pid(), "status")));
      return Option.when(size.find(), () -> Double.valueOf(size.group(1)));
    } catch (IOException ended) {
      return Option.none();
    }
  }
}
