package dev.lamina.cli.internal.dump;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Listing;
import dev.lamina.ir.Listing.Span;
import dev.lamina.ir.Node;
import dev.lamina.ir.Position;
import io.vavr.collection.List;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The back end's text. It is asked for with positions, which come as comments; in a listing those
 * give way to spans that lead back to the nodes of the last tree.
 */
final class WasmText implements Snapshot {
  private static final String POSITION = ";;@";
  private static final Pattern ITEM_START = Pattern.compile("(?m)^(?= \\(| ;; \\(|\\))");
  private static final Pattern FUNCTION = Pattern.compile(" \\(func \\$(\\S+)");
  private static final Pattern SUPPORT =
      Pattern.compile(" (;; )?\\((@custom |type |global \\$runtime/|import .*\\(func \\$runtime/)");

  private final String name;
  private final String rule;
  private final Duration time;
  private final List<String> items;
  private final Map<String, Node> nodesByPosition = new HashMap<>();
  private final Map<String, Node> definitions = new HashMap<>();

  WasmText(String name, String rule, BackEnd backEnd, Node program, BackEnd.Options options) {
    this.name = name;
    this.rule = rule;
    long start = System.nanoTime();
    byte[] text = backEnd.emit(program, "wat", options.withSourceMap(""));
    this.time = Duration.ofNanos(System.nanoTime() - start);
    this.items = List.of(ITEM_START.split(new String(text, UTF_8), -1));
    for (Node node : program.descendants(Node.class)) {
      Position at = node.position();
      nodesByPosition.putIfAbsent(at.file() + ":" + at.line() + ":" + (at.column() - 1), node);
      node.definedName().forEach(defined -> definitions.put(defined.toString(), node));
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String rule() {
    return rule;
  }

  @Override
  public Duration time() {
    return time;
  }

  @Override
  public String language() {
    return "WebAssembly";
  }

  @Override
  public String ending() {
    return "wat";
  }

  @Override
  public int headingLines() {
    return 0;
  }

  /** The back end has laid the text out already, so the width plays no part. */
  @Override
  public Listing listing(int width, boolean showsLibrary, Listing.Style style) {
    return listing(items.filter(item -> showsLibrary || !isLibrary(item)));
  }

  @Override
  public List<Listing> definitions(String function, int width, Listing.Style style) {
    return List.of(listing(items.filter(item -> Snapshot.answersTo(functionName(item), function))));
  }

  private Listing listing(List<String> shown) {
    StringBuilder text = new StringBuilder();
    ArrayList<Span> spans = new ArrayList<>();
    for (String item : shown) {
      int slot = spans.size();
      int start = text.length();
      appendItem(item, text, spans);
      Node definition = definitions.get(functionName(item));
      if (definition != null && !functionName(item).isEmpty()) {
        spans.add(slot, new Span(definition, start + 1, text.length() - 1));
      }
    }
    return new Listing(text.toString(), List.ofAll(spans));
  }

  /** A position holds for each line up to the next. */
  private void appendItem(String item, StringBuilder text, Collection<Span> spans) {
    Node origin = null;
    for (String line : item.lines().toList()) {
      String code = line.stripLeading();
      if (code.startsWith(POSITION)) {
        origin = nodesByPosition.get(code.substring(POSITION.length()).strip());
        continue;
      }
      text.append(line);
      if (origin != null && code.startsWith("(") && origin.definedName().isEmpty()) {
        spans.add(new Span(origin, text.length() - code.length(), text.length()));
      }
      text.append('\n');
    }
  }

  /**
   * The types, custom sections and the runtime's own items count as library. A library function
   * stays in sight if the user's code was inlined into it.
   */
  private boolean isLibrary(String item) {
    if (SUPPORT.matcher(item).lookingAt()) {
      return true;
    }
    return definitions.containsKey(functionName(item))
        && listing(List.of(item)).spans().forAll(span -> span.node().position().file().isLibrary());
  }

  /** Empty for any other item. */
  private static String functionName(String item) {
    Matcher function = FUNCTION.matcher(item);
    return function.lookingAt() ? function.group(1) : "";
  }
}
