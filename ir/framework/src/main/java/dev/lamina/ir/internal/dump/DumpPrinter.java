package dev.lamina.ir.internal.dump;

import dev.lamina.ir.Listing;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.AbstractNode;
import dev.lamina.ir.internal.Form;
import dev.lamina.ir.internal.dump.Layout.Shape;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes nodes as S-expressions, which {@link DumpParser} reads. */
public final class DumpPrinter {
  public static final String MAGIC = "lamina-ir";
  public static final int WIDTH = 100;
  static final int FORMAT_VERSION = 1;

  private final @Nullable HiddenLibrary hidden;
  private final java.util.LinkedHashMap<Object, Integer> footnotes =
      new java.util.LinkedHashMap<>();

  private DumpPrinter(@Nullable HiddenLibrary hidden) {
    this.hidden = hidden;
  }

  /** A heading, the tree, and its footnotes. */
  public static Listing listing(Node program, int width, boolean showsLibrary) {
    DumpPrinter printer = new DumpPrinter(showsLibrary ? null : new HiddenLibrary(program));
    LineBreaker lines =
        new LineBreaker(width)
            .line(MAGIC + " " + FORMAT_VERSION + " ", Layout.word(program.grammar().name()))
            .line("", printer.value(program));
    printer.writeFootnotes(lines);
    return lines.listing();
  }

  /** The tree alone. */
  public static String fragment(Node node) {
    String text =
        new LineBreaker(WIDTH).line("", new DumpPrinter(null).value(node)).listing().text();
    return text.stripTrailing();
  }

  /** The tree alone, with dots for the rest of a chain. */
  public static Listing definition(Node node, int width) {
    DumpPrinter printer = new DumpPrinter(null);
    Layout layout =
        Form.of(node.getClass()).isChained
            ? printer.link(node, unused -> Layout.word("..."))
            : printer.value(node);
    return new LineBreaker(width).line("", layout).listing();
  }

  /** Whether two trees would print alike, though they may be of different languages. */
  public static boolean sameText(Object left, Object right) {
    if (left instanceof Node a && right instanceof Node b) {
      return Form.of(a.getClass()).keyword.equals(Form.of(b.getClass()).keyword)
          && sameText(a.fieldValues(), b.fieldValues());
    }
    if (left instanceof Map<?, ?> a && right instanceof Map<?, ?> b) {
      Map<Object, ?> others = Map.narrow(b);
      return a.size() == b.size()
          && a.forAll(entry -> others.get(entry._1()).exists(other -> sameText(entry._2(), other)));
    } else if (left instanceof Set<?>) {
      return left.equals(right);
    }
    if (left instanceof io.vavr.Value<?> a && right instanceof io.vavr.Value<?> b) {
      return a.corresponds(b, DumpPrinter::sameText);
    }
    return left.equals(right);
  }

  private void writeFootnotes(LineBreaker lines) {
    // A footnote may refer to others, which are then added behind it.
    for (int written = 0; written < footnotes.size(); ) {
      for (Object note : List.ofAll(footnotes.keySet()).drop(written)) {
        lines.line("#" + ++written + " = ", form(note));
      }
    }
  }

  private Layout value(Object value) {
    if (value instanceof AbstractNode node) {
      return node(node);
    } else if (value instanceof Name
        || value instanceof Enum<?>
        || value instanceof String
        || value instanceof Number
        || value instanceof Boolean) {
      return Layout.word(Terminals.spell(value));
    } else if (value instanceof List<?> items) {
      return Layout.list(items(items));
    } else if (value instanceof Option<?> option) {
      return option.isEmpty() ? Layout.word(Terminals.NONE) : value(option.get());
    } else if (value instanceof Set<?> set) {
      return Layout.list(inOrder(set).map(this::value));
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> entries = Map.narrow(map);
      return Layout.list(
          inOrder(entries.keySet())
              .map(key -> List.of(key, entries.get(key).get()).map(this::value))
              .map(entry -> Layout.form(Shape.FIELDS, entry)));
    }
    return Form.of(value.getClass()).isFootnote
        ? Layout.word("#" + footnotes.computeIfAbsent(value, unused -> footnotes.size() + 1))
        : form(value);
  }

  /** A hash order may differ from run to run, so only a linked or sorted set keeps its own. */
  public static List<?> inOrder(Set<?> set) {
    return set.isSequential() || set.isOrdered()
        ? set.toList()
        : set.toList().sortBy(item -> item.toString());
  }

  private List<Layout> items(List<?> items) {
    return (hidden == null
            ? items
            : items.filter(item -> !(item instanceof Node node && hidden.hidesItem(node))))
        .map(this::value);
  }

  private Layout node(Node node) {
    if (!Form.of(node.getClass()).isChained) {
      return form(node).showing(node);
    }
    return hidden != null && hidden.hidesLink(node)
        ? value(node.fieldValues().last())
        : link(node, this::value);
  }

  private Layout link(Node node, Function<Object, Layout> rest) {
    List<Object> fields = node.fieldValues();
    List<Layout> own = fields.init().map(this::value);
    Layout keyword = Layout.word(Form.of(node.getClass()).keyword);
    return Layout.form(Shape.CHAIN, own.prepend(keyword).append(rest.apply(fields.last())))
        .showing(node);
  }

  private Layout form(Object value) {
    Form form = Form.of(value.getClass());
    List<Object> fields = form.fieldValues(value);
    if (form.isBare && fields.size() == 1) {
      return value(fields.head());
    }
    ArrayList<Layout> parts = new ArrayList<>();
    if (!form.isBare) {
      parts.add(Layout.word(form.keyword));
    }
    for (List<Object> rest = fields; !rest.isEmpty(); rest = rest.tail()) {
      if (form.endsInList && rest.tail().isEmpty()) {
        items((List<?>) rest.head()).forEach(parts::add);
      } else {
        parts.add(value(rest.head()));
      }
    }
    return Layout.form(form.endsInList ? Shape.SERIES : Shape.FIELDS, List.ofAll(parts));
  }
}
