package dev.lamina.passes.wrought;

import dev.lamina.ir.Down;
import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.languages.wasm.ExportKind;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Named;
import dev.lamina.languages.wrought.NamedToFlattened;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Variable;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.util.function.Supplier;

/**
 * Rewrites each variable {@code p} of a struct or slice to one variable a scalar, {@code p.x} and
 * {@code p.y}, and each use of {@code p} to the values {@code (p.x, p.y)}. In a list of operands
 * those become an operand each.
 */
@Register
public final class FlattenVariables extends NamedToFlattened {
  private final Supplier<Layouts> layouts = analysis(program -> new Layouts(program.structs()));
  private final Down<Map<Name, Type>> types = new Down<>(HashMap.empty());

  @Override
  protected Program program(Named.Program p) {
    var own = p.descendants(Named.Global.class).map(g -> new Variable(g.name(), g.type()));
    var others = p.descendants(Named.GlobalImport.class).map(g -> new Variable(g.name(), g.type()));
    return Program.of(knowing(own.appendAll(others), () -> p.items().flatMap(this::split)));
  }

  private <T> T knowing(List<Variable> variables, Supplier<T> translation) {
    var more = variables.foldLeft(types.get(), (known, it) -> known.put(it.name(), it.type()));
    return types.with(more, translation);
  }

  private List<Item> split(Named.Item item) {
    List<Item> parts;
    if (item instanceof Named.Global it) {
      parts =
          scalars(it.name(), it.type())
              .zipWith(
                  spread(it.initial()),
                  (part, value) -> Global.of(part.name(), part.type(), it.mutable(), value));
    } else if (item instanceof Named.GlobalImport it) {
      parts = layouts.get().leaves(it.type()).map(leaf -> imported(it, leaf));
    } else if (item instanceof Named.Export it && it.kind() == ExportKind.GLOBAL) {
      parts = scalars(Named.Use.of(it.name())).map(part -> Export.of(it.kind(), part.name()));
    } else {
      parts = List.of(item(item));
    }
    return parts.map(part -> part.at(item.position()));
  }

  private static Item imported(Named.GlobalImport it, Layouts.Leaf leaf) {
    Variable part = leaf.of(it.name());
    ImportName from = new ImportName(it.from().module(), it.from().field() + leaf.path());
    return GlobalImport.of(part.name(), from, part.type(), it.mutable());
  }

  /** The locals of a function have names of their own, so one table serves its whole body. */
  @Override
  protected Item function(Named.Function f) {
    var lets = f.descendants(Named.Let.class).map(it -> new Variable(it.name(), it.type()));
    Expr body = knowing(lets.prependAll(f.parameters()), () -> expr(f.body()));
    List<Variable> parameters = f.parameters().flatMap(it -> scalars(it.name(), it.type()));
    return Function.of(f.name(), parameters, flat(f.results()), body);
  }

  @Override
  protected Item functionImport(Named.FunctionImport f) {
    return FunctionImport.of(f.name(), f.from(), flat(f.parameters()), flat(f.results()));
  }

  @Override
  protected Expr forExpr(Named.For e) {
    return knowing(List.of(new Variable(e.counter(), Type.of(e.type()))), () -> super.forExpr(e));
  }

  @Override
  protected Expr let(Named.Let e) {
    return bind(scalars(e.name(), e.type()), expr(e.initial()));
  }

  @Override
  protected Expr expr(Named.Expr e) {
    if (e instanceof Named.Place place && !(e instanceof Named.Deref)) {
      List<Variable> parts = scalars(place);
      List<Expr> uses = parts.map(part -> Use.of(part.name()));
      return several(parts.map(Variable::type), uses).at(e.position());
    }
    return super.expr(e);
  }

  @Override
  protected Place part(Named.Part scalar) {
    return Use.of(scalars(scalar).single().name());
  }

  @Override
  protected Place use(Named.Use scalar) {
    return Use.of(scalars(scalar).single().name());
  }

  /** All the new values are found before any is stored, since they may read the old ones. */
  @Override
  protected Expr assign(Named.Assign e) {
    List<Variable> targets = e.target() instanceof Named.Deref ? List.empty() : scalars(e.target());
    if (targets.size() < 2) {
      return super.assign(e);
    }
    List<Variable> news = targets.map(target -> new Variable(fresh("new"), target.type()));
    List<Expr> steps =
        targets.zipWith(news, (to, from) -> Assign.of(Use.of(to.name()), Use.of(from.name())));
    return Block.of(steps.prepend(bind(news, expr(e.value()))));
  }

  @Override
  protected Expr call(Named.Call e) {
    return Call.of(e.function(), e.arguments().flatMap(this::spread));
  }

  @Override
  protected Expr values(Named.Values e) {
    return several(flat(e.types()), e.parts().flatMap(this::spread));
  }

  private List<Expr> spread(Named.Expr operand) {
    Expr flat = expr(operand);
    return flat instanceof Values values ? values.parts() : List.of(flat);
  }

  /** The variables that stand for {@code place}, a variable or a field of one at any depth. */
  private List<Variable> scalars(Named.Place place) {
    return place instanceof Named.Part it
        ? scalars(path(it), layouts.get().member(it.owner(), it.field()).type())
        : scalars(path(place), types.get().get(path(place)).get());
  }

  private List<Variable> scalars(Name name, Type type) {
    return layouts.get().leaves(type).map(leaf -> leaf.of(name));
  }

  private static Name path(Named.Place place) {
    if (place instanceof Named.Part part) {
      Name whole = path(part.whole());
      return new Name(whole.text() + "." + part.field(), whole.number());
    }
    return ((Named.Use) place).name();
  }

  private List<Type> flat(List<Type> wholes) {
    return layouts.get().scalars(wholes).map(Type::of);
  }

  private static Expr several(List<Type> types, List<Expr> parts) {
    return parts.size() == 1 ? parts.head() : Values.of(types, parts);
  }

  private static Expr bind(List<Variable> variables, Expr values) {
    return variables.size() == 1
        ? Let.of(variables.head().name(), variables.head().type(), values)
        : LetAll.of(variables, values);
  }
}
