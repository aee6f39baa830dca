package dev.lamina.passes.source.lowering.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.lamina.ir.Dump;
import dev.lamina.ir.Name;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.Lazy;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The compiled runtime: a dump for each part, under a comment with the part's name. */
public final class ImageFile implements Wasm {
  private static final String FOLDER = "/dev/lamina/passes/runtime/";
  private static final String IMAGE = "runtime.lir";
  private static final String HEADING = ";; part ";

  private ImageFile() {}

  /** Writes the parts among the compiled classes in that folder. */
  public static void write(Path classes, List<Item> parts) throws IOException {
    List<String> texts =
        parts.map(
            item -> HEADING + SourceRuntime.nameOf(item).get() + "\n" + Dump.of(Program.of(item)));
    Files.writeString(Path.of(classes.toString(), FOLDER, IMAGE), texts.mkString());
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

  /** The image, or one of the runtime's source files. */
  public static String resource(String file) {
    try (InputStream text = ImageFile.class.getResourceAsStream(FOLDER + file)) {
      return new String(
          requireNonNull(text, () -> file + " is missing; build with Maven").readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
