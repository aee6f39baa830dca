package dev.lamina.cli.internal.serve;

import static dev.lamina.cli.internal.explore.ExplorerPage.FOLDER;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.explore.ExplorerPage;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.engine.ScriptFiles;
import dev.lamina.ir.UsageException;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.ZipFile;

/** The page, its script and its styles. They are all that the playground serves by address. */
final class Assets {
  private static final List<String> EDITOR_SCRIPTS =
      List.of(
          "lib/codemirror.js",
          "addon/comment/comment.js",
          "addon/edit/matchbrackets.js",
          "addon/mode/simple.js",
          "mode/clike/clike.js",
          "mode/javascript/javascript.js",
          "mode/rust/rust.js",
          "mode/scheme/scheme.js");

  record Asset(String type, String text) {}

  private final Map<String, Asset> byPath;

  Assets(String token) {
    String styles =
        editor(List.of("lib/codemirror.css"))
            + ScriptFiles.read(FOLDER, "page.css")
            + ScriptFiles.read(FOLDER, "playground.css");
    String page = ExplorerPage.filled("playground.html", HashMap.of("token", token));
    byPath =
        HashMap.of(
            "/", new Asset("text/html", page),
            "/playground.css", new Asset("text/css", styles),
            "/editor.js", new Asset("text/javascript", editor(EDITOR_SCRIPTS)),
            "/playground.js",
                new Asset("text/javascript", ScriptFiles.joined(FOLDER, "playground.js")));
  }

  Option<Asset> at(String path) {
    return byPath.get(path);
  }

  /** These files of CodeMirror's WebJar, joined. */
  private static String editor(List<String> files) {
    try {
      Path jar =
          Installation.classPath()
              .find(entry -> entry.toFile().getName().matches("codemirror-.*\\.jar"))
              .getOrElseThrow(() -> new IOException("it is not among the jars"));
      String version = jar.toFile().getName().replaceAll("^codemirror-|\\.jar$", "");
      StringBuilder text = new StringBuilder();
      try (ZipFile zip = new ZipFile(jar.toFile())) {
        for (String file : files) {
          var entry = zip.getEntry("META-INF/resources/webjars/codemirror/" + version + "/" + file);
          if (entry == null) {
            throw new IOException("it lacks " + file);
          }
          try (InputStream content = zip.getInputStream(entry)) {
            text.append(new String(content.readAllBytes(), UTF_8)).append('\n');
          }
        }
      }
      return text.toString();
    } catch (IOException failure) {
      throw new UsageException(
          "cannot load the editor, CodeMirror: "
              + failure.getMessage()
              + "; build or unpack Lamina again");
    }
  }
}
