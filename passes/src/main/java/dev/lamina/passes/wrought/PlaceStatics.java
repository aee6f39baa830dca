package dev.lamina.passes.wrought;

import dev.lamina.ir.Register;
import dev.lamina.ir.Rule;
import dev.lamina.ir.Translates;
import dev.lamina.languages.wasm.Bytes;
import dev.lamina.languages.wrought.Layouts;
import dev.lamina.languages.wrought.Type;
import dev.lamina.languages.wrought.Wrought;
import dev.lamina.languages.wrought.WroughtToPlaced;
import io.vavr.collection.List;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * Rewrites {@code let s @ memory[8:12] = "hi";} to the data {@code 68 69 00 00} at address 8, and
 * the global {@code let s = Slice { address: 8, length: 4 };}. A static number gives a pointer
 * instead.
 */
@Register
@Translates(WroughtToPlaced.class)
@Rule(
    """
    (static ,name ,type@(_ (slice _) _...) ,address ,size _) =>
      (global ,name ,type false
        (construct ,type (initializer address (int u32 ,address))
                         (initializer length (int u32 ,length))))""")
@Rule("(static ,name ,type ,address _ _) => (global ,name ,type false (int u32 ,address))")
public final class PlaceStatics extends PlaceStaticsRules {
  private final Supplier<Layouts> layouts = analysis(program -> new Layouts(program.structs()));

  long length(Type type, int size) {
    return size / layouts.get().size(type.element());
  }

  @Rule("(program ,structs ,items...) => (program ,structs ,items... ,data...)")
  static List<Item> data(List<Wrought.Item> items) {
    return items.flatMap(item -> item.descendants(Wrought.Static.class)).map(PlaceStatics::padded);
  }

  private static Item padded(Wrought.Static it) {
    byte[] bytes = Arrays.copyOf(it.content().toArray(), it.size());
    return Data.of(it.address(), Bytes.of(bytes)).at(it.position());
  }
}
