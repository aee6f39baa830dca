package dev.lamina.passes.wrought;

import static dev.lamina.languages.wrought.Layouts.further;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.wrought.Assigned;
import dev.lamina.languages.wrought.AssignedToScattered;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Scalar;
import dev.lamina.languages.wrought.Type;
import io.vavr.collection.List;
import java.util.function.Supplier;

/**
 * Rewrites a load of a whole struct, {@code *p}, to {@code (*p.x, *p.y)}, and a store, {@code *p =
 * v}, to {@code p.x = v.x; p.y = v.y}. Both {@code p} and {@code v} are evaluated once, first.
 */
@Register
@Translates(AssignedToScattered.class)
@Rule("(deref ,type ,offset ,p) => (deref ,type.scalar ,offset ,p)")
public final class SplitMemoryAccesses extends SplitMemoryAccessesRules {
  private final Supplier<Layouts> layouts = analysis(program -> new Layouts(program.structs()));

  @Override
  protected Expr expr(Assigned.Expr e) {
    return e instanceof Assigned.Deref whole && whole.type().isAggregate()
        ? load(whole).at(e.position())
        : super.expr(e);
  }

  private Expr load(Assigned.Deref whole) {
    Let address = Let.of(fresh("address"), Type.of(Scalar.U32), expr(whole.address()));
    List<Type> types = layouts.get().scalars(List.of(whole.type())).map(Type::of);
    return Block.of(address, Values.of(types, List.narrow(cells(whole, address))));
  }

  @Override
  protected Expr assign(Assigned.Assign e) {
    if (!(e.target() instanceof Assigned.Deref whole && whole.type().isAggregate())) {
      return super.assign(e);
    }
    Let address = Let.of(fresh("address"), Type.of(Scalar.U32), expr(whole.address()));
    Let value = Let.of(fresh("value"), whole.type(), expr(e.value()));
    List<Expr> parts = parts(whole.type(), Use.of(value.name()));
    List<Expr> stores = cells(whole, address).zipWith(parts, Assign::of);
    return Block.of(stores.prepend(value).prepend(address));
  }

  /** Where each scalar of {@code whole} lies. */
  private List<Place> cells(Assigned.Deref whole, Let address) {
    Use base = Use.of(address.name());
    List<Layouts.Leaf> leaves = layouts.get().leaves(whole.type());
    return leaves.map(it -> Deref.of(it.scalar(), further(whole.offset(), it.offset()), base));
  }

  /** Each scalar of {@code value}, in the same order. */
  private List<Expr> parts(Type type, Expr value) {
    List<Layouts.Member> fields = layouts.get().members(type).values().toList();
    return type.isAggregate()
        ? fields.flatMap(field -> parts(field.type(), Part.of(type, field.name(), value)))
        : List.of(value);
  }
}
