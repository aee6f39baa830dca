package dev.lamina.passes.source.lowering.internal;

import dev.lamina.ir.Position;
import dev.lamina.languages.source.Origin;
import dev.lamina.languages.wasm.Opcode;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.List;

/** What only the host needs to know: positions, messages, and the text of functions. */
public final class HostTables implements Wasm {
  private static final int LIBRARY_BITS = 8;

  private final Numbering<String> sites = new Numbering<>();
  private final Numbering<String> libraries = new Numbering<>();
  private final Numbering<String> texts = new Numbering<>();
  private final Numbering<Origin> origins = new Numbering<>();

  public HostTables() {
    libraries.of("");
  }

  public Expr site(Position position) {
    return I32.of(
        sites.of(position.line() + ":" + position.column() + ":" + texts.of(position.file().name()))
            << LIBRARY_BITS);
  }

  public Expr within(String function, Expr site) {
    int mask = -1 << LIBRARY_BITS;
    int library = libraries.of(function);
    if ((library & mask) != 0) {
      throw new IllegalStateException("a site has room for " + ~mask + " library functions");
    }
    return site instanceof I32 known
        ? I32.of((known.value() & mask) | library)
        : Op.of(Opcode.I32_OR, Op.of(Opcode.I32_AND, site, I32.of(mask)), I32.of(library));
  }

  public Expr text(String text) {
    return I32.of(texts.of(text));
  }

  int origin(Origin origin) {
    return origins.of(origin.blaming(Origin.Blame.SELF));
  }

  public List<Item> items() {
    return List.of(
        Strings.of("lamina.sites", sites.all()),
        Strings.of("lamina.libraries", libraries.all()),
        Strings.of("lamina.texts", texts.all()),
        Strings.of(
            "lamina.functions",
            origins.all().flatMap(origin -> List.of(origin.name(), origin.text()))));
  }
}
