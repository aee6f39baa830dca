package dev.lamina.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Locale;

/** Prints a table of each program's time, memory and size on Lamina and its peers. */
public final class Suite {
  private static final Path PROGRAMS = Path.of("benchmarks/programs");
  private static final int PEER_SECONDS = 10;

  private static final String CHEZ = "chez";
  private static final List<String> ALL_PEERS = List.of(CHEZ, "sourceror", "js-slang");
  private static final String NO_CHEZ =
      "Chez Scheme is not installed: there is no command chezscheme (Debian's package has that name)";

  /** The programs that the optimizations were first tuned on, which have a mean of their own. */
  private static final List<String> CORE =
      List.of(
              "church cps fib integrate interpreter mandelbrot mergesort primes queens strings tak trees"
                  .split(" ", -1))
          .map(name -> name + ".js");

  /** Each peer's time over Lamina's. */
  private record Ratios(String program, Map<String, Double> byPeer) {}

  private final JsonNode expected;
  private final List<String> slowPeers;
  private final boolean withChez;
  private final String runs;

  private Suite(List<String> peers, String runs) throws IOException {
    this.expected = Processes.json(Files.readString(PROGRAMS.resolve("expected.json")));
    this.slowPeers = peers.remove(CHEZ);
    this.withChez = peers.contains(CHEZ);
    this.runs = runs;
  }

  public static void main(String[] arguments) throws IOException {
    java.util.List<String> words = new ArrayList<>(Arrays.asList(arguments));
    String runs = take(words, "--runs").getOrElse("5");
    Option<List<String>> named = take(words, "--peers").map(text -> List.of(text.split(",", -1)));
    List<String> peers = words.remove("--no-peers") ? List.empty() : named.getOrElse(ALL_PEERS);
    require(runs.matches("[1-9]\\d{0,3}"), "--runs takes a number, at least 1");
    require(ALL_PEERS.containsAll(peers), "--peers takes any of " + ALL_PEERS.mkString(","));
    if (peers.contains(CHEZ) && !Processes.exists("chezscheme")) {
      require(named.isEmpty(), NO_CHEZ);
      System.err.println("note: " + NO_CHEZ + ", so it is left out");
      peers = peers.remove(CHEZ);
    }
    new Suite(peers, runs).report(List.ofAll(words));
  }

  /** Removes an option from {@code words}, and gives its value. */
  private static Option<String> take(java.util.List<String> words, String option) {
    int index = words.indexOf(option);
    if (index < 0) {
      return Option.none();
    }
    require(index + 1 < words.size(), option + " needs a value");
    words.remove(index);
    return Option.some(words.remove(index));
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      System.err.println("benchmarks/run: " + otherwise);
      System.exit(2);
    }
  }

  private void report(List<String> named) {
    List<String> all = List.ofAll(expected.properties()).map(each -> each.getKey());
    List<String> stateful = all.filter(each -> each.startsWith("source3/"));
    List<String> chosen =
        named.isEmpty()
            ? all
            : named.flatMap(
                name ->
                    switch (name) {
                      case "core" -> CORE;
                      case "source3" -> stateful;
                      default -> List.of(name.endsWith(".js") ? name : name + ".js");
                    });
    chosen.forEach(
        name -> require(Files.isRegularFile(fileOf(name)), "there is no program " + name));
    List<String> headings =
        List.of("Program", "Lamina ms", "V8 ms", "V8 / Lamina")
            .appendAll(withChez ? List.of("Chez ms", "Chez / Lamina") : List.empty())
            .appendAll(List.of("Heap peak MB", "Live MB", "V8 peak MB", "Wasm bytes"))
            .appendAll(slowPeers.map(peer -> peer + " ms (peak MB)"));
    printRow(headings);
    printRow(headings.map(unused -> "---"));
    List<Ratios> ratios = chosen.map(this::measure);
    System.out.println();
    List<Ratios> core = ratios.filter(each -> CORE.contains(each.program()));
    printMeans("the core programs", core);
    ratios
        .groupBy(each -> dialectOf(fileOf(each.program())))
        .filterValues(group -> !group.equals(core))
        .forEach(Suite::printMeans);
  }

  private static void printMeans(String title, List<Ratios> group) {
    for (String peer : List.of("V8", "Chez")) {
      List<Ratios> timed = group.filter(each -> each.byPeer().containsKey(peer));
      for (Ratios least : timed.minBy(each -> each.byPeer().get(peer).get())) {
        System.out.printf(
            Locale.ROOT,
            "%s / Lamina in %s (%d): geometric mean %.2f, least %.2f on %s%n",
            peer,
            title,
            timed.size(),
            Math.exp(timed.map(each -> Math.log(each.byPeer().get(peer).get())).average().get()),
            least.byPeer().get(peer).get(),
            least.program());
      }
    }
  }

  private static Path fileOf(String name) {
    return Files.exists(PROGRAMS.resolve(name)) ? PROGRAMS.resolve(name) : Path.of(name);
  }

  /** The programs of Source §3 are in a folder whose name ends in 3. */
  static String dialectOf(Path program) {
    return program.resolveSibling("").toString().endsWith("3") ? "source3" : "source2";
  }

  /** A program that is not one of ours must give what it gives on V8. */
  private Ratios measure(String name) {
    Path file = fileOf(name);
    JsonNode ours =
        Processes.json(
            Processes.output(
                Processes.java(Measure.class, file.toString(), runs, String.valueOf(withChez))));
    String value = expected.path(name).asText(ours.at("/v8/value").asText());
    if (!ours.path("value").asText("none").equals(value)
        || !ours.at("/v8/value").asText().equals(value)) {
      throw new IllegalStateException(name + " should give " + value + ", but gave " + ours);
    }
    Map<String, Double> ratios =
        LinkedHashMap.of("V8", ours.path("v8"), "Chez", ours.path(CHEZ))
            .filterValues(peer -> peer.path("value").asText().equals(value))
            .mapValues(peer -> peer.get("runMs").asDouble() / ours.get("runMs").asDouble());
    List<String> onChez =
        ratios
            .get("Chez")
            .map(ratio -> List.of(time(ours.get(CHEZ)), ratio(ratio)))
            .getOrElse(List.of(ours.has(CHEZ) ? "wrong value" : "unsupported", ""));
    printRow(
        List.of(
                name.replace(".js", ""),
                time(ours),
                time(ours.get("v8")),
                ratio(ratios.get("V8").get()))
            .appendAll(withChez ? onChez : List.empty())
            .append(megabytes(ours.get("peakBytes")))
            .append(megabytes(ours.get("liveBytes")))
            .append(megabytes(ours.at("/v8/peakBytes")))
            .append(ours.get("wasmBytes").asText())
            .appendAll(slowPeers.map(peer -> onPeer(peer, file, value))));
    return new Ratios(name, ratios);
  }

  private static String ratio(double ratio) {
    return String.format(Locale.ROOT, "%.2f", ratio);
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
