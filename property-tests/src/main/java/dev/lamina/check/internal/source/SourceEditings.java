package dev.lamina.check.internal.source;

import dev.lamina.check.Dice;
import dev.lamina.check.Editing;
import dev.lamina.check.TreeSamples;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.languages.source.Core;
import dev.lamina.languages.source.Functional;
import dev.lamina.languages.source.HostFunction;
import dev.lamina.languages.source.Known;
import dev.lamina.languages.source.Operation;
import dev.lamina.languages.source.Primitive;
import dev.lamina.languages.source.Promoted;
import dev.lamina.languages.source.Surface;
import dev.lamina.languages.source.Type;
import io.vavr.collection.List;
import io.vavr.control.Option;

/** The levels at which Source programs are mutated: mainly as text, and in Core. */
final class SourceEditings {
  private static final List<Primitive> WEIGHED_PRIMITIVES =
      List.of(Primitive.values())
          .filter(
              each ->
                  each.operands()
                      .forAll(List.of(Type.NUMBER, Type.STRING, Type.BOOLEAN, Type.ANY)::contains))
          .flatMap(each -> List.fill(each.operands().size() * each.operands().size(), each));

  private static final List<String> REGISTERS = List.of("PutResult", "TakeResult");
  private static final List<Primitive> CONVENTIONAL =
      List.of(Primitive.OPEN_PAIR, Primitive.SET_TAIL, Primitive.VARIADIC, Primitive.NEW_CELL);

  /**
   * The passes rely on more than the other verifiers check: that a declaration stands directly in a
   * block, and that a name which two procedures share has one representation.
   */
  private static final List<Grammar<?>> LOCAL =
      List.of(Functional.GRAMMAR, Known.GRAMMAR, Promoted.GRAMMAR);

  private SourceEditings() {}

  static Editing asText(TreeSamples samples) {
    return Editing.ofText(Surface.GRAMMAR, SourceEditings::withoutLibrary, samples)
        .withBatch(Batches::ofText)
        .withDisguise(Disguises::inText);
  }

  static Editing inCore() {
    return Editing.ofDumps(Core.GRAMMAR, SourceEditings::keepsConventions)
        .withBatch(Batches::inCore)
        .withDisguise(Disguises::inCore)
        .withModel(SourceEditings::application);
  }

  /** The more operands a primitive has, the more cases, and so the likelier it is. */
  private static Option<Node> application(Dice dice) {
    Primitive primitive = dice.oneOf(WEIGHED_PRIMITIVES);
    return Option.some(
        Core.Program.of(
            Core.Apply.of(primitive, primitive.operands().map(type -> literal(dice, type)))));
  }

  private static Core.Expr literal(Dice dice, Type type) {
    return switch (type) {
      case NUMBER -> Core.Num.of(dice.between(0, 9));
      case STRING -> Core.Text.of(dice.oneOf("ab", "b"));
      case BOOLEAN -> Core.Bool.of(true);
      case ANY ->
          literal(
              dice,
              dice.oneOf(
                  Type.NUMBER, Type.NUMBER, Type.STRING, Type.STRING, Type.BOOLEAN, Type.NULL));
      default -> Core.Null.of();
    };
  }

  /** For just the passes that read one of the other languages that are safe to mutate. */
  static List<Editing> along(Pipeline<?, ?> chain) {
    return Editing.along(chain, SourceEditings::hasNoConventions)
        .filter(editing -> LOCAL.contains(editing.language()));
  }

  private static boolean hasNoConventions(Node program) {
    return program
            .descendants(Primitive.class)
            .forAll(each -> !CONVENTIONAL.contains(each) && !each.operands().contains(Type.CELL))
        && !program.descendants(HostFunction.class).contains(HostFunction.STAMP)
        && program.descendants(Operation.class).isEmpty()
        && !program
            .descendants(Node.class)
            .exists(
                node ->
                    REGISTERS.contains(dev.lamina.check.internal.grammar.Shape.of(node).name()));
  }

  static Node withoutLibrary(Node program) {
    List<Surface.SourceModule> own =
        Surface.GRAMMAR.cast(program).modules().filter(each -> !each.position().file().isLibrary());
    List<String> paths = own.map(Surface.SourceModule::path);
    return Surface.Program.of(
        own.map(
            module ->
                Surface.SourceModule.of(
                    own.size() == 1 ? "main.js" : module.path(),
                    module.imports().filter(each -> paths.contains(each.from())),
                    module.exports(),
                    module.body())));
  }

  /** The conditions that {@link Primitive} and {@link HostFunction} state, and no run checks. */
  private static boolean keepsConventions(Core.Program program) {
    List<Core.Expr> all = program.descendants(Core.Expr.class);
    return all.forAll(SourceEditings::isConventional)
        && Confinement.holds(all)
        && all.count(SourceEditings::isCulprits)
            == all.count(e -> e instanceof Core.Fail fail && isCulprits(fail.culprit()))
        && all.flatMap(e -> e instanceof Core.Lambda f ? List.of(f) : List.empty())
            .groupBy(f -> f.origin().id())
            .values()
            .forAll(
                copies ->
                    copies.distinctBy(f -> List.of(f.origin(), f.parameters().size())).size() == 1);
  }

  private static boolean isConventional(Core.Expr e) {
    if (e instanceof Core.Apply apply) {
      return switch (apply.primitive()) {
        case OPEN_PAIR, SET_TAIL -> false;
        case VARIADIC ->
            apply.operands().head() instanceof Core.Num arity
                && List.of(0.0, 1.0, 2.0).contains(arity.value())
                && apply.operands().last() instanceof Core.Lambda ofList
                && ofList.parameters().size() == 1;
        default -> true;
      };
    } else if (e instanceof Core.Foreign call && call.function().equals(HostFunction.STAMP)) {
      return call.arguments().head() instanceof Core.Lambda;
    }
    // A register must be taken straight after the call that fills it.
    return !(e instanceof Core.PutResult || e instanceof Core.TakeResult)
        && !(e instanceof Core.Check check
            && List.of(Type.ANY, Type.SITE, Type.CELL).contains(check.type()));
  }

  private static boolean isCulprits(Core.Expr e) {
    return e instanceof Core.Apply apply && apply.primitive() == Primitive.CULPRITS;
  }
}
