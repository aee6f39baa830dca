package dev.lamina.frontend.wrought;

import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import dev.lamina.ir.syntax.Token;
import dev.lamina.languages.source.Limits;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ImportName;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;

/**
 * Parses the top level of a program. After an error it goes on at the next item that it can tell.
 */
final class ItemParser implements Syntax {
  private static final int MOST_PAGES = 65_536;
  private static final int MOST_ELEMENTS = 10_000_000;

  private final WroughtTokens tokens;
  private final AnnotationParser types;
  private final BodyParser expressions;

  ItemParser(WroughtTokens tokens) {
    this.tokens = tokens;
    this.types = new AnnotationParser(tokens);
    this.expressions = new BodyParser(tokens, types);
  }

  List<Item> items() {
    ArrayList<Item> items = new ArrayList<>();
    while (!tokens.atEnd()) {
      Token first = tokens.peek();
      tokens
          .problems()
          .attempt(this::exportable)
          .onEmpty(() -> skipToItem(first))
          .forEach(some -> some.forEach(items::add));
    }
    tokens.problems().throwIfAny();
    return List.ofAll(items);
  }

  /** Stops only where no statement could start, and never at {@code failed} again. */
  private void skipToItem(Token failed) {
    while (!tokens.atEnd() && (tokens.peek().equals(failed) || !tokens.atItem())) {
      tokens.next();
    }
  }

  private List<Item> exportable() {
    boolean isExported = tokens.accept("export");
    tokens.markOpening();
    Item item = item();
    return isExported ? List.of(item, new Export(exportKind(item), item.name())) : List.of(item);
  }

  private static ExportKind exportKind(Item item) {
    if (item instanceof Syntax.Struct) {
      throw new CompileException(
          item.name().position(), "only functions, globals, memories and tables can be exported");
    } else if (item instanceof Storage) {
      return ExportKind.GLOBAL;
    } else if (item instanceof Memory) {
      return ExportKind.MEMORY;
    }
    return item instanceof Table ? ExportKind.TABLE : ExportKind.FUNCTION;
  }

  private Item item() {
    if (tokens.accept("fn")) {
      return new Function(
          tokens.name(),
          tokens.list("(", ")", this::binding),
          types.results(),
          expressions.block());
    } else if (tokens.accept("struct")) {
      return new Syntax.Struct(tokens.name(), tokens.list("{", "}", this::binding));
    }
    Item item = declaration();
    tokens.expect(";");
    return item;
  }

  /** An item that a semicolon ends. */
  private Item declaration() {
    if (tokens.accept("let")) {
      return global();
    } else if (tokens.accept("from")) {
      return imported();
    } else if (acceptMemory()) {
      return new Memory(tokens.name(), Option.none(), pages());
    } else if (tokens.accept("table")) {
      return new Table(
          tokens.name(),
          Option.none(),
          elements(),
          tokens.accept("=") ? tokens.list("[", "]", tokens::name) : List.empty());
    }
    throw tokens.expected("'fn', 'let', 'struct', 'memory', 'table' or 'from'");
  }

  private boolean acceptMemory() {
    return tokens.accept("mem") || tokens.accept("memory");
  }

  private Binding binding() {
    Token name = tokens.name();
    tokens.expect(":");
    return new Binding(name, types.type());
  }

  private Item global() {
    boolean mutable = tokens.accept("mut");
    Token name = tokens.name();
    Option<Annotation> annotation = types.annotation();
    if (!mutable && tokens.accept("@")) {
      return staticItem(name, annotation);
    } else if (mutable && annotation.isDefined() && tokens.at(";")) {
      return new Global(name, mutable, annotation, Option.none());
    }
    tokens.expect("=");
    return new Global(name, mutable, annotation, Option.some(expressions.expression()));
  }

  private Item staticItem(Token name, Option<Annotation> annotation) {
    Token memory = tokens.name();
    tokens.expect("[");
    long start = tokens.count("an address", Integer.MAX_VALUE);
    tokens.expect(":");
    long end = tokens.count("an address", Integer.MAX_VALUE);
    tokens.expect("]");
    Position place = tokens.since(memory.position());
    tokens.expect("=");
    return new Static(name, annotation, memory, place, start, end, content());
  }

  private Content content() {
    if (tokens.peek().kind() == Token.Kind.STRING) {
      return new Text(tokens.next());
    }
    return tokens.at("[")
        ? new Numbers(tokens.list("[", "]", this::number))
        : new LoneNumber(number());
  }

  private Literal number() {
    Position start = tokens.peek().position();
    boolean isNegative = tokens.accept("-");
    if (tokens.peek().kind() != Token.Kind.NUMBER) {
      throw tokens.expected("a number");
    }
    Numeral numeral = Numeral.of(tokens.next().text());
    return new Literal(tokens.since(start), isNegative ? numeral.negated() : numeral);
  }

  private Item imported() {
    Token module = tokens.name();
    tokens.expect("import");
    Token name = tokens.name();
    tokens.expect(":");
    ImportName from = new ImportName(module.text(), name.text());
    if (tokens.accept("fn")) {
      return new FunctionImport(name, from, types.list(), types.results());
    } else if (tokens.at("mut") || tokens.at("const")) {
      return new GlobalImport(name, from, tokens.next().is("mut"), types.type());
    } else if (acceptMemory()) {
      return new Memory(name, Option.some(from), pages());
    } else if (tokens.accept("table")) {
      return new Table(name, Option.some(from), elements(), List.empty());
    }
    throw tokens.expected("'fn', 'mut', 'const', 'mem' or 'table'");
  }

  private Limits pages() {
    return limits("a number of pages", MOST_PAGES);
  }

  private Limits elements() {
    return limits("a number of elements", MOST_ELEMENTS);
  }

  private Limits limits(String what, int most) {
    tokens.expect("[");
    Position start = tokens.peek().position();
    int initial = (int) tokens.count(what, most);
    Option<Integer> maximum =
        tokens.accept(",") ? Option.some((int) tokens.count(what, most)) : Option.none();
    if (maximum.exists(size -> size < initial)) {
      throw new CompileException(
          tokens.since(start), "the maximum cannot be below the initial size");
    }
    tokens.expect("]");
    return new Limits(initial, maximum);
  }
}
