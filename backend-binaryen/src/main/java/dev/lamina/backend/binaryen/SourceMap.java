package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** Hands positions to Binaryen, which carries them through its passes to offsets in the binary. */
final class SourceMap {
  private static final String MAPPINGS = "\"mappings\":";

  private final Arena arena;
  private final boolean isWanted;
  private final Map<Long, Position> unattached = new LinkedHashMap<>();
  private final Map<String, Integer> indexes = new HashMap<>();
  private List<SourceFile> files = List.empty();

  SourceMap(Arena arena, boolean isWanted) {
    this.arena = arena;
    this.isWanted = isWanted;
  }

  /** Where several nodes become one expression, the innermost comes first and counts. */
  void note(long expression, Position position) {
    if (isWanted && position.isKnown()) {
      unattached.putIfAbsent(expression, position);
    }
  }

  /** Gives {@code function} the positions noted while its body was built. */
  void attachTo(long function) {
    unattached.forEach(
        (expression, at) ->
            Binaryen.locate(function, expression, indexOf(at.file()), at.line(), at.column() - 1));
    unattached.clear();
  }

  private int indexOf(SourceFile file) {
    return indexes.computeIfAbsent(
        file.name(),
        name -> {
          files = files.prepend(file);
          // The text format puts the name in a comment, which a line's end would close.
          return Binaryen.addSourceFile(arena.module, arena.text(name.replaceAll("\\R", " ")));
        });
  }

  /** Binaryen's mappings. It does not escape names or embed texts, so the rest is written here. */
  String write(long url) {
    String json = new String(Binaryen.writeSourceMap(arena.module, url), UTF_8);
    List<SourceFile> sources = files.reverse();
    return "{\"version\":3,\"sources\":"
        + array(sources.map(SourceFile::name))
        + ",\"sourcesContent\":"
        + array(sources.map(SourceFile::text))
        + ",\"names\":[],"
        + json.substring(json.lastIndexOf(MAPPINGS));
  }

  List<Position> positionsAt(List<Integer> offsets, long url) {
    String json = new String(Binaryen.writeSourceMap(arena.module, url), UTF_8);
    int start = json.indexOf('"', json.lastIndexOf(MAPPINGS) + MAPPINGS.length()) + 1;
    String[] entries = json.substring(start, json.indexOf('"', start)).split(",", -1);
    List<SourceFile> sources = files.reverse();
    return offsets.flatMap(offset -> Mappings.positionAt(offset, entries, sources));
  }

  private static String array(List<String> texts) {
    return texts.map(StringSections::quoted).mkString("[", ",", "]");
  }
}
