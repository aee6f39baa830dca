package dev.lamina.check.internal.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import dev.lamina.languages.wrought.WroughtRewriter;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes a program show each variable that it sets, run all its functions, and end by showing its
 * memory. The search cuts programs down, and what shows their state is the first to go.
 */
final class Watching extends WroughtRewriter {
  private static final Name INTEGER = Name.of("watch_integer");
  private static final Name REAL = Name.of("watch_real");
  private static final List<Item> WATCHERS =
      Wrought.GRAMMAR
          .parse(
              SourceFile.of(
                  "watchers.lir",
                  """
                  lamina-ir 1 Wrought
                  (program []
                    (function-import watch_integer ("host" "watch_integer") [(i64)])
                    (function-import watch_real ("host" "watch_real") [(f64)])
                    (function watch_memory [] []
                      (for word.1 u32 (int u32 0) (int u32 16)
                        (call watch_integer (deref (i64) 0 (apply * u32 word.1 (int u32 8)))))))
                  """))
          .items();

  private final Supplier<Layouts> layouts = analysis(program -> new Layouts(program.structs()));

  /** A variable is declared before it is set, so the latest of a name is the one in scope. */
  private final Map<Name, Type> types = new HashMap<>();

  /** Programs cannot share a module, so this is a batch of one. */
  static Option<Node> batch(List<Node> trees) {
    Program program = Wrought.GRAMMAR.cast(trees.head());
    return Option.when(
        trees.size() == 1
            && !program.descendants(Name.class).contains(INTEGER)
            && Wrought.GRAMMAR.verify(program).isEmpty(),
        () -> new Watching().run(program));
  }

  @Override
  protected Program program(Program p) {
    p.descendants(Global.class).forEach(global -> types.put(global.name(), global.type()));
    List<Item> items =
        items(p.items())
            .appendAll(p.descendants(Memory.class).isEmpty() ? WATCHERS.init() : WATCHERS);
    List<Item> exports =
        items
            .filter(Function.class::isInstance)
            .map(function -> Export.of(ExportKind.FUNCTION, ((Function) function).name()));
    return p.withItems(items.removeAll(exports).appendAll(exports));
  }

  @Override
  protected Item function(Function f) {
    f.parameters().forEach(parameter -> types.put(parameter.name(), parameter.type()));
    return super.function(f);
  }

  @Override
  protected Expr block(Block e) {
    return Block.of(
        e.steps()
            .flatMap(
                step -> {
                  Expr done = expr(step);
                  if (!(step instanceof Let let)) {
                    return List.of(done);
                  }
                  types.put(let.name(), let.type());
                  return shown(Use.of(let.name())).prepend(done);
                }));
  }

  @Override
  protected Expr assign(Assign e) {
    return Block.of(shown(e.target()).prepend(super.assign(e)));
  }

  @Override
  protected Expr update(Update e) {
    return Block.of(shown(e.target()).prepend(super.update(e)));
  }

  private List<Expr> shown(Expr place) {
    return place instanceof Use use && types.containsKey(use.name())
        ? shown(use, types.get(use.name()))
        : place instanceof Part part ? shown(part.whole()) : List.empty();
  }

  private List<Expr> shown(Expr value, Type type) {
    if (type.isAggregate()) {
      return layouts
          .get()
          .members(type)
          .values()
          .toList()
          .flatMap(field -> shown(Part.of(type, field.name(), value), field.type()));
    }
    Scalar scalar = type.scalar().widened();
    return List.of(
        scalar.isFloat()
            ? Call.of(REAL, Cast.of(scalar, Scalar.F64, value))
            : Call.of(INTEGER, Cast.of(scalar, Scalar.I64, value)));
  }
}
