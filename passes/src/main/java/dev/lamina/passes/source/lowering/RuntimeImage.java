package dev.lamina.passes.source.lowering;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Name;
import dev.lamina.ir.Node;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Slot;
import dev.lamina.languages.wasm.Wasm;
import dev.lamina.languages.wasm.WasmRewriter;
import dev.lamina.passes.wrought.WroughtChain;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Compiles the runtime from Wrought when the project is built, and reads its parts back when a
 * program needs them. The image is a dump for each part, under a comment with the part's name.
 */
public final class RuntimeImage implements Wasm {
  private static final String FOLDER = "/dev/lamina/passes/runtime/";
  private static final String IMAGE = "runtime.lir";
  private static final String HEADING = ";; part ";
  private static final List<String> FILES =
      List.of("values", "collector", "strings", "ropes", "functions", "numbers");

  private RuntimeImage() {}

  /** For the build. Takes the folder of the compiled classes. */
  public static void main(String[] arguments) throws IOException {
    FrontEnd wrought = Registry.load().frontEnd("wrought");
    Node source =
        wrought.read(
            SourceFile.library(
                "runtime.wrt", FILES.map(file -> resource(file + ".wrt")).mkString("\n")),
            FrontEnd.Options.DEFAULT);
    List<Item> items =
        Wasm.GRAMMAR
            .cast(new WroughtChain().pipeline(0).run(source))
            .items()
            .filter(item -> SourceRuntime.nameOf(item).isDefined());
    List<String> parts =
        new Prefixer(items.flatMap(SourceRuntime::nameOf).toSet())
            .run(Program.of(items))
            .items()
            .map(
                item ->
                    HEADING + SourceRuntime.nameOf(item).get() + "\n" + Dump.of(Program.of(item)));
    Files.writeString(Path.of(arguments[0], FOLDER, IMAGE), parts.mkString());
  }

  /** The parts by name, each parsed when it is first asked for. */
  static Map<Name, Lazy<Item>> read() {
    return List.of(resource(IMAGE).split(HEADING, -1))
        .tail()
        .toLinkedMap(
            part -> Name.of(part.substring(0, part.indexOf('\n'))),
            part ->
                Lazy.of(
                    () ->
                        Wasm.GRAMMAR
                            .parse(SourceFile.library(IMAGE, part.substring(part.indexOf('\n'))))
                            .items()
                            .head()));
  }

  private static String resource(String file) {
    try (InputStream text = RuntimeImage.class.getResourceAsStream(FOLDER + file)) {
      return new String(
          requireNonNull(text, () -> file + " is missing; build with Maven").readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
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
