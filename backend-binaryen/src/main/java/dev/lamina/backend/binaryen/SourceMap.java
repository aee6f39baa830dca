package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.io.File;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;

/** Writes the source map of a binary. Files are named by URLs relative to the working folder. */
final class SourceMap {
  private final StringBuilder mappings = new StringBuilder();
  private final Map<String, Integer> indexes = new HashMap<>();
  private final ArrayList<SourceFile> files = new ArrayList<>();

  /** The offset, file, line and column so far: an entry holds only the differences. */
  private final int[] sums = new int[4];

  private SourceMap() {}

  static String of(Build build) {
    SourceMap map = new SourceMap();
    Position last = Position.NONE;
    for (Cursor code : build.binary.bodies()) {
      Body body = Body.read(code);
      java.util.List<Origin> origins = build.origins(body);
      for (int i = 0; i < origins.size(); i++) {
        Position at = origins.get(i).position();
        if (!at.equals(last)) {
          map.add(body.instructions().get(i).offset(), at);
        }
        last = at;
      }
    }
    return map.json();
  }

  private void add(int offset, Position at) {
    int[] fields =
        at.isKnown()
            ? new int[] {offset, indexOf(at.file()), at.line() - 1, utf16Column(at)}
            : new int[] {offset};
    mappings.append(mappings.isEmpty() ? "" : ",");
    for (int i = 0; i < fields.length; i++) {
      Mappings.write(fields[i] - sums[i], mappings);
      sums[i] = fields[i];
    }
  }

  private static int utf16Column(Position at) {
    String text = at.file().text();
    int start = Math.min(at.start(), text.length());
    return start - text.offsetByCodePoints(start, 1 - at.column());
  }

  private int indexOf(SourceFile file) {
    return indexes.computeIfAbsent(
        file.name(),
        name -> {
          files.add(file);
          return files.size() - 1;
        });
  }

  private String json() {
    List<SourceFile> sources = List.ofAll(files);
    return "{\"version\":3,\"sources\":"
        + array(sources.map(SourceMap::url))
        + ",\"sourcesContent\":"
        + array(sources.map(SourceFile::text))
        + ",\"names\":[],\"mappings\":\""
        + mappings
        + "\"}";
  }

  /** The bundled files are nowhere on disk, so they get a scheme of their own. */
  private static String url(SourceFile file) {
    if (file.name().matches("(?s)(https?|lamina)://.*")) {
      return file.name();
    }
    String path =
        URLEncoder.encode(file.name().replace(File.separatorChar, '/'), UTF_8)
            .replace("+", "%20")
            .replace("%2F", "/")
            .replaceAll("/+", "/");
    return file.isLibrary() ? "lamina://" + path : path;
  }

  private static String array(List<String> texts) {
    return texts.map(StringSections::quoted).mkString("[", ",", "]");
  }
}
