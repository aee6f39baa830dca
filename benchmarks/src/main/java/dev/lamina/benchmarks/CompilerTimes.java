package dev.lamina.benchmarks;

import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Times whole commands: running a one-line program and a long one, and compiling long ones. */
public final class CompilerTimes {
  private static final Path FOLDER = Path.of("benchmarks/target");

  private CompilerTimes() {}

  public static void main(String[] arguments) throws IOException {
    Path line = Files.writeString(FOLDER.resolve("line.js"), "display(1 + 2);\n");
    compare(
        "./lamina run on one line",
        List.of("./lamina", "run", line.toString()),
        "js-slang",
        Processes.peer("js-slang", line, 60),
        11);
    Path file = longProgram(20_000);
    compare(
        "./lamina run on 20,000 lines",
        List.of("./lamina", "run", file.toString()),
        "js-slang",
        Processes.peer("js-slang", file, 600),
        3);
    compare("Compiling 20,000 lines", compiling(20_000), "2,000 lines", compiling(2_000), 3);
  }

  private static Path longProgram(int lines) throws IOException {
    return Files.writeString(FOLDER.resolve("lines" + lines + ".js"), LongProgram.ofLines(lines));
  }

  private static List<String> compiling(int lines) throws IOException {
    Path file = longProgram(lines);
    return List.of(
        "sh",
        "-c",
        "./lamina compile " + file + " -o " + FOLDER.resolve("long.wasm") + " && echo done");
  }

  private static void compare(
      String name, List<String> command, String otherName, List<String> other, int runs) {
    List<Tuple2<Double, Double>> times =
        List.range(0, runs).map(unused -> Tuple.of(seconds(command), seconds(other)));
    double first = Processes.median(times.map(Tuple2::_1));
    double second = Processes.median(times.map(Tuple2::_2));
    System.out.printf(
        Locale.ROOT,
        "%s: %.2f s; %s: %.2f s; ratio %.2f%n",
        name,
        first,
        otherName,
        second,
        first / second);
  }

  private static double seconds(List<String> command) {
    long start = System.nanoTime();
    String output = Processes.output(command);
    if (output.isEmpty()
        || (output.contains("\"status\"") && !output.contains("\"status\":\"ok\""))) {
      throw new IllegalStateException(command.mkString(" ") + " failed");
    }
    return (System.nanoTime() - start) / 1e9;
  }
}
