package dev.lamina.ir.internal.notation;

import dev.lamina.ir.Listing;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.dump.DumpPrinter;
import dev.lamina.ir.internal.dump.HiddenLibrary;
import dev.lamina.ir.internal.dump.Terminals;
import dev.lamina.ir.internal.notation.Part.Hole;
import dev.lamina.ir.internal.notation.Part.Nested;
import dev.lamina.ir.internal.notation.Part.Several;
import dev.lamina.ir.internal.notation.Part.Single;
import dev.lamina.ir.internal.notation.Part.Word;
import dev.lamina.ir.internal.notation.Phrase.Shape;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.collection.Traversable;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes nodes in the notations that their productions declare. */
public final class NotationPrinter {
  private static final Pattern KEYWORD = Pattern.compile("\\p{L}[\\p{L}\\p{N}_-]*");

  private final @Nullable HiddenLibrary hidden;
  private final boolean showsDetails;
  private final ShortNames names = new ShortNames();
  private final LinkedHashMap<Object, Integer> footnotes = new LinkedHashMap<>();
  private int region = ShortNames.EVERYWHERE;
  private int regions;

  private NotationPrinter(@Nullable HiddenLibrary hidden, boolean showsDetails) {
    this.hidden = hidden;
    this.showsDetails = showsDetails;
  }

  /** A line that names the language, the program, and its footnotes. */
  public static Listing listing(Node program, int width, boolean showsLibrary, boolean details) {
    var printer = new NotationPrinter(showsLibrary ? null : new HiddenLibrary(program), details);
    Page page = new Page(width);
    page.line(Doc.text("; " + program.grammar().name()));
    page.line(printer.rehearsed(() -> printer.value(program)));
    // A footnote may refer to others, which are then added behind it.
    for (int written = 0; written < printer.footnotes.size(); ) {
      for (Object note : List.ofAll(printer.footnotes.keySet()).drop(written)) {
        Doc content = printer.record(note, true).atLeast(Tightness.LOOSE).doc();
        page.line(Doc.join(Doc.text("#" + ++written + " = "), content));
      }
    }
    return page.listing();
  }

  /** One node, with dots for the rest of a chain. */
  public static Listing definition(Node node, int width, boolean details) {
    NotationPrinter printer = new NotationPrinter(null, details);
    node.definedName().forEach(printer.names::keepNumber);
    Page page = new Page(width);
    page.line(printer.rehearsed(() -> printer.node(node, false)));
    return page.listing();
  }

  /** The words that the notations of these nodes supply. */
  public static Set<String> keywords(List<Node> nodes) {
    return nodes
        .map(Template::of)
        .toSet()
        .flatMap(Template::words)
        .flatMap(word -> KEYWORD.matcher(word).results().map(MatchResult::group).toList());
  }

  /** Names decide where lines break, so a first round only learns which names are shown. */
  private Doc rehearsed(Supplier<Phrase> printing) {
    Phrase unused = printing.get();
    names.settle();
    return printing.get().statement();
  }

  private Phrase value(Object value) {
    if (value instanceof Node node) {
      return hidden != null && Template.of(node).form.isChained && hidden.hidesLink(node)
          ? value(node.fieldValues().last())
          : node(node, true);
    } else if (value instanceof Name name) {
      names.see(name, region);
      return Phrase.terminal(names.spell(name, showsDetails), Shape.TERMINAL);
    } else if (value instanceof Option<?> option) {
      return option.isEmpty() ? Phrase.terminal("#none", Shape.TERMINAL) : value(option.get());
    } else if (value instanceof Traversable<?> items) {
      return Phrase.closed(Series.bracketed('[', items(items), false));
    } else if (value instanceof Enum<?> constant) {
      return Phrase.terminal(Template.spelling(constant), Shape.CONSTANT);
    } else if (!(value instanceof Record)) {
      return Phrase.terminal(Terminals.spell(value), Shape.TERMINAL);
    } else if (Template.of(value).form.isFootnote) {
      int number = footnotes.computeIfAbsent(value, unused -> footnotes.size() + 1);
      return Phrase.terminal("#" + number, Shape.TERMINAL);
    }
    return record(value, true);
  }

  private List<Phrase> items(Traversable<?> items) {
    if (items instanceof Map<?, ?> map) {
      Map<Object, Object> entries = Map.narrow(map);
      return DumpPrinter.inOrder(entries.keySet()).map(key -> entry(key, entries.get(key).get()));
    }
    return (items instanceof Set<?> set ? DumpPrinter.inOrder(set) : items.toList())
        .filter(item -> !(hidden != null && item instanceof Node node && hidden.hidesItem(node)))
        .map(this::value);
  }

  private Phrase entry(Object key, Object content) {
    Doc label = value(key).atLeast(Tightness.OR).doc();
    Doc doc = Doc.join(label, Doc.text(": "), value(content).atLeast(Tightness.LOOSE).doc());
    return new Phrase(doc, Tightness.LOOSE, Shape.PLAIN, null);
  }

  private Phrase node(Node node, boolean showsRest) {
    Template template = Template.of(node);
    int outer = region;
    if (template.defines && !template.form.isChained && outer == ShortNames.EVERYWHERE) {
      node.definedName().forEach(name -> names.see(name, outer));
      region = ++regions;
    }
    Phrase phrase = record(node, showsRest);
    region = outer;
    Shape shape =
        phrase.shape() == Shape.TERMINAL || phrase.shape() == Shape.CONSTANT
            ? Shape.PLAIN
            : phrase.shape();
    return new Phrase(phrase.open().showing(node), phrase.tightness(), shape, phrase.source());
  }

  private Phrase record(Object owner, boolean showsRest) {
    Template template = Template.of(owner);
    if (template.parts.size() == 1 && template.parts.head() instanceof Word word) {
      names.reserve(word.text());
    }
    ArrayList<Part> filled = new ArrayList<>();
    new Filling(owner, template, showsRest).fill(template.parts, false, filled);
    return new Composer(template).lines(List.ofAll(filled));
  }

  /** Puts the fields of one record into its template. */
  private final class Filling {
    private final Object owner;
    private final Template template;
    private final List<Object> fields;
    private final boolean showsRest;

    Filling(Object owner, Template template, boolean showsRest) {
      this.owner = owner;
      this.template = template;
      this.fields = template.form.fieldValues(owner);
      this.showsRest = showsRest;
    }

    /** Adds to {@code filled}, and tells whether any of the fields had something in it. */
    boolean fill(List<Part> parts, boolean isOptional, Collection<Part> filled) {
      boolean hasContent = false;
      for (Part part : parts) {
        if (part instanceof Hole hole) {
          hasContent |= fill(hole, isOptional, filled);
        } else if (!(part instanceof Nested nested)) {
          filled.add(part);
        } else if (nested.open() == Template.DETAIL) {
          hasContent |= showsDetails && fill(nested.parts(), isOptional, filled);
        } else {
          boolean opensOption = nested.open() == Template.OPTIONAL;
          ArrayList<Part> inner = new ArrayList<>();
          boolean isNeeded = fill(nested.parts(), isOptional || opensOption, inner);
          if (!opensOption) {
            filled.add(new Nested(nested.open(), List.ofAll(inner)));
          } else if (isNeeded) {
            filled.addAll(inner);
          }
          hasContent |= isNeeded;
        }
      }
      return hasContent;
    }

    private boolean fill(Hole hole, boolean isOptional, Collection<Part> filled) {
      Object field = fields.get(hole.field());
      boolean isRest = template.form.isChained && hole.field() == fields.size() - 1;
      if (isRest && !showsRest) {
        return filled.add(new Word("..."));
      } else if (field instanceof Traversable<?> all) {
        List<Phrase> items = items(all).map(item -> label(item, all.head()));
        return !items.isEmpty() && filled.add(new Several(items, hole.separator()));
      } else if (isOptional && field instanceof Boolean isSet) {
        return isSet && filled.add(new Word(template.form.fieldNames.get(hole.field())));
      } else if (template.parts.size() == 1
          && field instanceof Name name
          && name.number() == 0
          && names.isReserved(name)) {
        return filled.add(new Single(Phrase.terminal("'" + name + "'", Shape.TERMINAL)));
      }
      Phrase phrase = label(value(field), field instanceof Option.Some<?> s ? s.get() : field);
      filled.add(new Single(isRest && owner instanceof Node ? phrase.map(Doc::asRest) : phrase));
      return !(phrase.isEmpty()
          || field.equals(Option.none())
          || field.equals("")
          || field.equals(0)
          || field.equals(0L));
    }

    /** A terminal record in a node is a label, such as a type, which no operator can split. */
    private Phrase label(Phrase phrase, Object value) {
      return owner instanceof Node && value instanceof Record && phrase.shape() == Shape.PLAIN
          ? new Phrase(
              phrase.open(),
              phrase.tightness() == Tightness.LOOSE ? Tightness.OR : phrase.tightness(),
              Shape.TERMINAL,
              null)
          : phrase;
    }
  }
}
