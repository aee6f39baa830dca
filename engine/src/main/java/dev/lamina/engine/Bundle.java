package dev.lamina.engine;

import dev.lamina.engine.internal.HostFile;
import dev.lamina.engine.internal.Isolate;
import dev.lamina.engine.internal.Scripts;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Position;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.util.Base64;

/** Packs a compiled program with its host, to run where there is no Lamina. */
public final class Bundle {
  /** A script is one string to V8, which allows 2^29 characters. Base64 takes 4 for 3 bytes. */
  private static final int MOST_MEGABYTES = 360;

  private Bundle() {}

  /**
   * One script, for Node 20 or a browser.
   *
   * @throws CompileException if a host file has a syntax error, or the module is too large
   */
  public static String script(byte[] wasm, RunOptions options) {
    if (wasm.length > MOST_MEGABYTES << 20) {
      throw new CompileException(
          Position.NONE,
          "a script or page can hold a module of at most "
              + MOST_MEGABYTES
              + " MiB; write a .wasm file");
    }
    return "(function script(isWorker) {\n"
        + ScriptFiles.joined(Scripts.FOLDER, "bundle.js")
        + "\nstartBundle(script, isWorker, "
        + Scripts.settings(options, hostFiles(options))
        + ", \""
        + Base64.getEncoder().encodeToString(wasm)
        + "\");\n})(false);\n";
  }

  /**
   * An HTML page that runs the program and needs no network.
   *
   * @throws CompileException if a host file has a syntax error, or the module is too large
   */
  public static String page(String title, byte[] wasm, RunOptions options) {
    return Html.fill(
        ScriptFiles.read(Scripts.FOLDER, "page.html"),
        HashMap.of("title", Html.escape(title), "script", script(wasm, options)));
  }

  private static List<HostFile> hostFiles(RunOptions options) {
    if (options.hosts().isEmpty()) {
      return List.empty();
    }
    try (Isolate isolate = new Isolate()) {
      return isolate.call(v8 -> HostFile.prepareAll(v8, options.hosts()));
    }
  }
}
