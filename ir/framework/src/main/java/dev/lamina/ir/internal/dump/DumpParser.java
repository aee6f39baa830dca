package dev.lamina.ir.internal.dump;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.internal.Form;
import dev.lamina.ir.internal.Production;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Vector;
import io.vavr.control.Option;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.concurrent.ConcurrentHashMap;

/** Reads what {@link DumpPrinter} writes, guided by the types of the fields. */
public final class DumpParser {
  /** The productions of one nonterminal. */
  private record Choices(List<Form> all, Map<String, Form> byKeyword) {
    Choices(List<Form> all) {
      this(all, all.filter(form -> !form.isBare).toMap(form -> form.keyword, form -> form));
    }
  }

  // Keyed by a nonterminal's or an enum's class. Checking a pass parses thousands of dumps.
  private static final java.util.Map<Class<?>, Choices> CHOICES = new ConcurrentHashMap<>();
  private static final java.util.Map<Class<?>, Map<String, Object>> CONSTANTS =
      new ConcurrentHashMap<>();

  private static final int MOST_ERRORS = 50;

  private final Vector<Production> productions;
  private final ArrayList<Diagnostic> errors = new ArrayList<>();
  private final java.util.HashMap<String, DumpItem> footnotes = new java.util.HashMap<>();

  private DumpParser(Vector<Production> productions) {
    this.productions = productions;
  }

  public static Grammar<?> languageOf(SourceFile dump, List<Grammar<?>> languages) {
    DumpItem name = heading(new DumpScanner(dump));
    return languages
        .find(language -> language.name().equals(name.text()))
        .getOrElseThrow(() -> name.unexpected("one of the languages " + languages.mkString(", ")));
  }

  public static <T> T parse(
      SourceFile dump, String language, Class<T> root, Vector<Production> productions) {
    DumpScanner reader = new DumpScanner(dump);
    DumpItem name = heading(reader);
    if (!name.text().equals(language)) {
      throw name.unexpected("the language " + language);
    }
    try {
      DumpItem program = reader.next();
      DumpParser parser = new DumpParser(productions);
      parser.readFootnotes(reader);
      return root.cast(parser.whole(root, program));
    } catch (StackOverflowError overflow) {
      throw new CompileException(name.position(), "this dump is nested too deeply");
    }
  }

  /** Checks the format and its version, and gives the language's name. */
  private static DumpItem heading(DumpScanner reader) {
    DumpItem magic = reader.next();
    if (!magic.text().equals(DumpPrinter.MAGIC)) {
      throw magic.unexpected("a dump, which starts with '" + DumpPrinter.MAGIC + "'");
    }
    DumpItem version = reader.next();
    if (!version.text().equals(String.valueOf(DumpPrinter.FORMAT_VERSION))) {
      throw version.unexpected("format version " + DumpPrinter.FORMAT_VERSION);
    }
    return reader.next();
  }

  private void readFootnotes(DumpScanner reader) {
    while (reader.hasNext()) {
      DumpItem label = reader.next();
      if (!label.text().matches("#\\d+")
          || !reader.next().text().equals("=")
          || footnotes.put(label.text(), reader.next()) != null) {
        throw label.unexpected("the end of the dump, or a new footnote such as '#1 = ...'");
      }
    }
  }

  private Object whole(Class<?> root, DumpItem program) {
    try {
      return values(List.of(root), List.of(program)).head();
    } catch (CompileException noted) {
      throw new CompileException(List.ofAll(errors).distinct());
    }
  }

  /** Reads each item even if one before it is wrong, so that one run reports many errors. */
  private List<Object> values(Iterable<Type> types, List<DumpItem> items) {
    int before = errors.size();
    List<Object> reversed = List.empty();
    Iterator<Type> wanted = types.iterator();
    for (DumpItem item : items) {
      try {
        reversed = reversed.prepend(value(wanted.next(), item));
      } catch (CompileException mistake) {
        mistake.diagnostics().forEach(errors::add);
        if (errors.size() >= MOST_ERRORS) {
          break;
        }
      }
    }
    if (errors.size() > before) {
      throw new CompileException(List.empty());
    }
    return reversed.reverse();
  }

  private Object value(Type type, DumpItem datum) {
    if (type instanceof ParameterizedType container) {
      if (container.getRawType().equals(Option.class)) {
        return Option.when(!datum.text().equals(Terminals.NONE), () -> value(element(type), datum));
      }
      if (!datum.text().equals("[")) {
        throw datum.unexpected("a list in square brackets");
      }
      if (container.getRawType().equals(Map.class)) {
        return map(List.of(container.getActualTypeArguments()), datum);
      }
      List<Object> items =
          values(io.vavr.collection.Iterator.continually(element(type)), datum.items());
      return container.getRawType().equals(List.class) ? items : items.toLinkedSet();
    }
    Class<?> expected = (Class<?>) type;
    try {
      if (Node.class.isAssignableFrom(expected)) {
        return ((Node) form(choose(expected, datum), datum)).at(datum.position());
      }
      return expected.isRecord() && !expected.equals(Name.class)
          ? terminalRecord(Form.of(expected), datum)
          : terminal(expected, datum);
    } catch (NumberFormatException malformed) {
      throw datum.unexpected("a number that fits in a " + type.getTypeName());
    } catch (IllegalArgumentException malformed) {
      throw new CompileException(
          datum.position(),
          "this is not a valid " + expected.getSimpleName() + ": " + malformed.getMessage());
    }
  }

  private Map<Object, Object> map(List<Type> keyAndValue, DumpItem entries) {
    Map<Object, Object> map = LinkedHashMap.empty();
    for (DumpItem entry : entries.items()) {
      if (!entry.text().equals("(") || entry.items().size() != 2) {
        throw entry.unexpected("an entry of a map, as (key value)");
      }
      List<Object> both = values(keyAndValue, entry.items());
      if (map.containsKey(both.head())) {
        throw new CompileException(entry.position(), "this map has this key already");
      }
      map = map.put(both.head(), both.last());
    }
    return map;
  }

  private Form choose(Class<?> expected, DumpItem datum) {
    Choices known =
        CHOICES.computeIfAbsent(
            expected,
            type ->
                new Choices(
                    productions
                        .filter(each -> type.isAssignableFrom(each.type()))
                        .map(Production::form)
                        .toList()));
    if (!expected.isInterface()) {
      return known.all().head();
    }
    Option<Form> form =
        datum.text().equals("(")
            ? datum.items().headOption().flatMap(first -> known.byKeyword().get(first.text()))
            : known.all().find(each -> each.isBare && fits(each.fieldTypes.head(), datum));
    return form.getOrElseThrow(
        () ->
            datum.unexpected(
                expected.getSimpleName()
                    + " ("
                    + known.all().map(each -> each.keyword).mkString(", ")
                    + ")"));
  }

  private Object terminalRecord(Form form, DumpItem datum) {
    if (form.isFootnote && datum.text().startsWith("#")) {
      DumpItem note = footnotes.get(datum.text());
      if (note == null) {
        throw new CompileException(datum.position(), "there is no footnote " + datum.text());
      }
      return form(form, note);
    }
    return form(form, datum);
  }

  private Object form(Form form, DumpItem datum) {
    if (form.isBare && form.fieldTypes.size() == 1) {
      return form.build(List.of(value(form.fieldTypes.head(), datum)));
    }
    if (!(form.isBare ? datum.text().equals("(") : opensWith(form, datum))) {
      throw datum.unexpected(GrammarText.spell(form));
    }
    List<DumpItem> items = form.isBare ? datum.items() : datum.items().tail();
    int fixed = form.fieldTypes.size() - (form.endsInList ? 1 : 0);
    if (form.endsInList && items.size() >= fixed) {
      items = items.take(fixed).append(new DumpItem("[", items.drop(fixed), datum.position()));
    }
    if (items.size() != form.fieldTypes.size()) {
      throw new CompileException(
          datum.position(), "wrong number of fields; expected " + GrammarText.spell(form));
    }
    return form.build(values(form.fieldTypes, items));
  }

  private Object terminal(Class<?> type, DumpItem datum) {
    String word = datum.text();
    if (type.isEnum()) {
      Map<String, Object> spelt =
          CONSTANTS.computeIfAbsent(
              type,
              unused ->
                  List.<Object>of(type.getEnumConstants())
                      .toLinkedMap(
                          constant -> Keywords.of((Enum<?>) constant), constant -> constant));
      return spelt
          .get(word)
          .getOrElseThrow(() -> datum.unexpected("one of " + spelt.keySet().mkString(", ")));
    }
    if (!fits(type, datum)) {
      throw datum.unexpected("a " + type.getSimpleName());
    }
    if (type.equals(Name.class)) {
      return Terminals.name(word);
    }
    return switch (type.getSimpleName()) {
      case "String" -> Terminals.unquote(word);
      case "boolean", "Boolean" -> Boolean.valueOf(word);
      case "int", "Integer" -> Integer.valueOf(word);
      case "long", "Long" -> Long.valueOf(word);
      case "float", "Float" -> Float.valueOf(Terminals.javaNumber(word));
      default -> Double.valueOf(Terminals.javaNumber(word));
    };
  }

  /** Whether {@code datum} is the kind of word that spells a terminal of {@code type}. */
  private static boolean fits(Type type, DumpItem datum) {
    String word = datum.text();
    if (datum.isGroup() || word.startsWith("#")) {
      return false;
    } else if (word.startsWith("\"")) {
      return type.equals(String.class);
    }
    boolean wantsBoolean = type.equals(boolean.class) || type.equals(Boolean.class);
    if (Terminals.isNumber(word)) {
      return !wantsBoolean && !type.equals(String.class) && !type.equals(Name.class);
    }
    return Terminals.isBoolean(word) ? wantsBoolean : type.equals(Name.class);
  }

  private static boolean opensWith(Form form, DumpItem datum) {
    return datum.text().equals("(")
        && datum.items().headOption().exists(first -> first.text().equals(form.keyword));
  }

  static Type element(Type container) {
    return ((ParameterizedType) container).getActualTypeArguments()[0];
  }
}
