package dev.lamina.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** Prints a table of each program's time, memory and size on Lamina and its peers. */
public final class Suite {
  private static final Path PROGRAMS = Path.of("benchmarks/programs");
  private static final int PEER_SECONDS = 10;

  private Suite() {}

  public static void main(String[] arguments) throws IOException {
    JsonNode expected = Processes.json(Files.readString(PROGRAMS.resolve("expected.json")));
    List<String> named =
        List.of(arguments)
            .remove("--no-peers")
            .map(name -> name.endsWith(".js") ? name : name + ".js");
    List<String> peers =
        List.of(arguments).contains("--no-peers") ? List.empty() : List.of("sourceror", "js-slang");
    List<String> headings =
        List.of(
                "Program",
                "Lamina ms",
                "V8 ms",
                "V8 / Lamina",
                "Heap peak MB",
                "Live MB",
                "V8 peak MB",
                "Wasm bytes")
            .appendAll(peers.map(peer -> peer + " ms (peak MB)"));
    printRow(headings);
    printRow(headings.map(unused -> "---"));
    List<String> all = List.ofAll(expected.properties()).map(each -> each.getKey());
    List<String> chosen =
        named.isEmpty()
            ? all
            : named.flatMap(
                name ->
                    name.equals("source3.js")
                        ? all.filter(each -> each.startsWith("source3/"))
                        : List.of(name));
    chosen
        .groupBy(name -> dialectOf(Path.of(name)))
        .mapValues(names -> names.map(name -> measure(name, expected.path(name).asText(), peers)))
        .forEach(
            (dialect, ratios) ->
                System.out.printf(
                    Locale.ROOT,
                    "%nV8 / Lamina in %s: geometric mean %.2f, least %.2f%n",
                    dialect,
                    Math.exp(ratios.map(Math::log).average().get()),
                    ratios.min().get()));
  }

  /** The programs of Source §3 have a folder of their own. */
  static String dialectOf(Path program) {
    return program.resolveSibling("").endsWith("source3") ? "source3" : "source2";
  }

  private static double measure(String name, String value, List<String> peers) {
    Path file = PROGRAMS.resolve(name);
    JsonNode ours =
        Processes.json(Processes.output(Processes.java(Measure.class, file.toString())));
    if (!ours.path("value").asText("none").equals(value)
        || !ours.at("/v8/value").asText().equals(value)) {
      throw new IllegalStateException(name + " should give " + value + ", but gave " + ours);
    }
    double ratio = ours.at("/v8/runMs").asDouble() / ours.get("runMs").asDouble();
    printRow(
        List.of(
                name.replace(".js", ""),
                time(ours),
                time(ours.get("v8")),
                String.format(Locale.ROOT, "%.2f", ratio),
                megabytes(ours.get("peakBytes")),
                megabytes(ours.get("liveBytes")),
                megabytes(ours.at("/v8/peakBytes")),
                ours.get("wasmBytes").asText())
            .appendAll(peers.map(peer -> onPeer(peer, file, value))));
    return ratio;
  }

  private static String onPeer(String peer, Path file, String value) {
    JsonNode result = Processes.json(Processes.output(Processes.peer(peer, file, PEER_SECONDS)));
    return switch (result.path("status").asText()) {
      case "ok" ->
          result.get("value").asText().equals(value)
              ? time(result) + " (" + megabytes(result.get("peakBytes")) + ")"
              : "wrong value";
      case "timeout" -> "over " + 1000 * PEER_SECONDS;
      case "compile-error" -> "unsupported";
      default -> "fails";
    };
  }

  private static String time(JsonNode result) {
    return String.valueOf(Math.round(result.get("runMs").asDouble()));
  }

  private static String megabytes(JsonNode bytes) {
    return String.format(Locale.ROOT, "%.1f", bytes.asDouble() / (1 << 20));
  }

  private static void printRow(List<String> cells) {
    System.out.println(cells.mkString("| ", " | ", " |"));
  }
}
