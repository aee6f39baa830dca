package dev.lamina.frontend.bril;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Register;
import dev.lamina.languages.bril.Bril;
import io.vavr.collection.List;

/** Writes Bril, as text or as JSON. */
@Register
public class BrilBackEnd implements BackEnd {
  @Override
  public String name() {
    return "bril";
  }

  @Override
  public Grammar<?> language() {
    return Bril.GRAMMAR;
  }

  @Override
  public List<String> formats() {
    return List.of("bril", "bril-json");
  }

  @Override
  public byte[] emit(Node program, String format, Options options) {
    Bril.Program bril = Bril.GRAMMAR.cast(program);
    boolean isText = format.equals("bril");
    Written written = new Speller(isText).program(bril);
    return (isText ? Writers.text(written) : Writers.json(written)).getBytes(UTF_8);
  }
}
