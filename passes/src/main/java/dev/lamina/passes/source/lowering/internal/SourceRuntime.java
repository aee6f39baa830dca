package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Name;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Signature;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** The runtime, as generated code names, imports and links it. The program brings the memory. */
public final class SourceRuntime implements Wasm {
  /** No Source name and no host namespace has a slash, so this clashes with none. */
  private static final String MODULE = "runtime/";

  private static final Lazy<Map<Name, Lazy<Item>>> PARTS = Lazy.of(ImageFile::read);

  private SourceRuntime() {}

  public static Name name(String name) {
    return Name.of(MODULE + name);
  }

  public static boolean has(Name name) {
    return name.text().startsWith(MODULE);
  }

  public static Expr call(String function, Expr... arguments) {
    return Call.of(name(function), arguments);
  }

  /** An import of each part that {@code program} mentions. */
  public static List<Item> importsFor(Program program) {
    return program
        .descendants(Name.class)
        .filter(SourceRuntime::has)
        .distinct()
        .flatMap(SourceRuntime::part)
        .map(SourceRuntime::importOf);
  }

  public static boolean isImported(Item item) {
    return item.fieldValues()
        .exists(field -> field instanceof ImportName from && from.module().equals(MODULE));
  }

  /** The parts with these names, and all that they use. */
  public static List<Item> partsReachedFrom(List<Name> names) {
    Set<Name> reached =
        FixedPoint.reachable(
            names, name -> part(name).toList().flatMap(item -> item.descendants(Name.class)));
    return PARTS.get().keySet().toList().filter(reached::contains).flatMap(SourceRuntime::part);
  }

  /** The name of a function or a global. */
  public static Option<Name> nameOf(Item item) {
    if (item instanceof GlobalImport imported) {
      return Option.some(imported.name());
    }
    return item instanceof FunctionImport imported
        ? Option.some(imported.name())
        : item instanceof Global global ? Option.some(global.name()) : item.definedName();
  }

  private static Option<Item> part(Name name) {
    return PARTS.get().get(name).map(Lazy::get);
  }

  private static Item importOf(Item item) {
    Name name = nameOf(item).get();
    ImportName from = new ImportName(MODULE, name.text().substring(MODULE.length()));
    if (item instanceof Function function) {
      return FunctionImport.of(
          name, from, new Signature(function.parameters().map(Slot::type), function.results()));
    }
    return item instanceof Global global
        ? GlobalImport.of(name, from, global.type(), global.mutable())
        : ((FunctionImport) item).withFrom(from);
  }
}
