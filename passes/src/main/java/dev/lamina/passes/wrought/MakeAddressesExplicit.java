package dev.lamina.passes.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Ordered;
import dev.lamina.languages.wrought.OrderedToAddressed;
import dev.lamina.languages.wrought.Type;
import java.util.function.Supplier;

/**
 * Rewrites {@code p.f} to {@code p + 8}, where the field lies 8 bytes into its struct, and the size
 * of {@code n} elements to {@code n * 16}, where one takes 16 bytes. In {@code *p.f} the 8 joins
 * the offset of the access instead, which costs nothing at run time.
 */
@Register
@Translates(OrderedToAddressed.class)
@Rule("(field ,owner ,field ,p) => (apply + u32 ,p (int u32 ,offset))")
@Rule("(size-of ,element (int _ ,n)) => (int u32 ,product)")
@Rule("(size-of ,element ,n) => (apply * u32 ,n (int u32 ,size))")
public final class MakeAddressesExplicit extends MakeAddressesExplicitRules {
  private final Supplier<Layouts> layouts = analysis(program -> new Layouts(program.structs()));

  long offset(Type owner, Name field) {
    return layouts.get().member(owner, field).offset();
  }

  long size(Type element) {
    return layouts.get().size(element);
  }

  long product(Type element, long n) {
    return Integer.toUnsignedLong((int) (n * size(element)));
  }

  @Override
  protected Place part(Ordered.Part e) {
    Expr whole = expr(e.whole());
    Layouts.Member field = layouts.get().member(e.owner(), e.field());
    return whole instanceof Deref memory
        ? Deref.of(field.type(), Layouts.further(memory.offset(), field.offset()), memory.address())
        : Part.of(e.owner(), e.field(), whole);
  }
}
