package dev.lamina.passes.source.lowering;

import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.source.lowering.internal.ImageFile;
import dev.lamina.passes.source.lowering.internal.SourceRuntime;
import dev.lamina.passes.wrought.WroughtChain;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.io.IOException;
import java.nio.file.Path;

/** Compiles the runtime from Wrought when the project is built, so that no run has to. */
public final class RuntimeImage implements Wasm {
  private static final List<String> FILES =
      List.of("values", "collector", "strings", "ropes", "functions", "arrays", "numbers");

  private RuntimeImage() {}

  /** For the build. Takes the folder of the compiled classes. */
  public static void main(String[] arguments) throws IOException {
    FrontEnd wrought = Registry.load().frontEnd("wrought");
    Node source =
        wrought.read(
            SourceFile.library(
                "runtime.wrt", FILES.map(file -> ImageFile.resource(file + ".wrt")).mkString("\n")),
            FrontEnd.Options.DEFAULT);
    List<Item> items =
        Wasm.GRAMMAR
            .cast(new WroughtChain().pipeline(0).run(source))
            .items()
            .filter(item -> SourceRuntime.nameOf(item).isDefined());
    Prefixer prefixer = new Prefixer(items.flatMap(SourceRuntime::nameOf).toSet());
    ImageFile.write(Path.of(arguments[0]), prefixer.run(Program.of(items)).items());
  }

  /** Moves the runtime's top-level names out of the way of a program's. */
  private static final class Prefixer extends WasmRewriter {
    private final Set<Name> topLevel;

    Prefixer(Set<Name> topLevel) {
      this.topLevel = topLevel;
    }

    @Override
    protected Name name(Name name) {
      return topLevel.contains(name) ? SourceRuntime.name(name.text()) : name;
    }

    @Override
    protected Item function(Function f) {
      return super.function(
          f.withParameters(f.parameters().map(this::slot)).withLocals(f.locals().map(this::slot)));
    }

    private Slot slot(Slot slot) {
      return new Slot(name(slot.name()), slot.type());
    }
  }
}
