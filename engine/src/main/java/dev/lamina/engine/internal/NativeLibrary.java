package dev.lamina.engine.internal;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import com.caoccao.javet.enums.JSRuntimeType;
import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.interop.V8Host;
import com.caoccao.javet.interop.loader.IJavetLibLoadingListener;
import com.caoccao.javet.interop.loader.JavetLibLoader;
import com.caoccao.javet.interop.options.V8RuntimeOptions;
import dev.lamina.ir.Cache;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Loads V8 once a process, from a cached copy: Javet would unpack it at every start. */
public final class NativeLibrary {
  /**
   * The stack size is in KB, and leaves room on {@link Isolate}'s thread for calls into Java.
   * Source programs are many small functions, which gain from more inlining than V8 does by
   * default.
   */
  private static final String FLAGS =
      "--stack-size=400000 --wasm-inlining-factor=10 --wasm-inlining-min-budget=500";

  /** Held here, since a logger that is collected forgets its level. */
  private static final Logger JAVET_LOG = Logger.getLogger("com.caoccao.javet");

  private static @Nullable V8Host host;
  private static long scriptHeapMegabytes;

  private NativeLibrary() {}

  /** Throws a {@link UsageException} that says how to mend it if V8 is missing or unusable. */
  public static synchronized V8Host load() {
    if (host == null) {
      scriptHeapMegabytes = MemoryLimit.scriptHeapMegabytes();
      JAVET_LOG.setLevel(Level.OFF);
      JAVET_LOG.setUseParentHandlers(false);
      V8RuntimeOptions.V8_FLAGS
          .setUseStrict(false)
          .setCustomFlags(FLAGS + " --max-old-space-size=" + scriptHeapMegabytes);
      try {
        host = loadFromJar();
      } catch (JavetException | IOException | UnsatisfiedLinkError failure) {
        Throwable reason = Objects.requireNonNullElse(failure.getCause(), failure);
        throw new UsageException(
            "cannot load V8: "
                + reason.getMessage()
                + "\nTo mend this, delete libjavet* from the folder lamina in your cache, or set"
                + " XDG_CACHE_HOME to a folder that programs may run from. V8 needs Linux with"
                + " glibc, or macOS.");
      }
    }
    return host;
  }

  /** The limit that leaves no room for another isolate, if there is one. */
  public static synchronized Option<MemoryLimit> limitInTheWay(boolean followsClosedOne) {
    return List.of(MemoryLimit.values())
        .find(limit -> !limit.fitsAnIsolate(host == null, followsClosedOne));
  }

  static synchronized long scriptHeapMegabytes() {
    return scriptHeapMegabytes;
  }

  /** The jar that holds the library, if there is one. */
  public static Option<URL> jar() {
    try {
      URL packed = JavetLibLoader.class.getResource(resourceName());
      return packed != null && packed.openConnection() instanceof JarURLConnection entry
          ? Option.some(entry.getJarFileURL())
          : Option.none();
    } catch (JavetException | IOException unsupported) {
      return Option.none();
    }
  }

  private static String resourceName() throws JavetException {
    return new JavetLibLoader(JSRuntimeType.V8).getResourceFileName();
  }

  private static V8Host loadFromJar() throws JavetException, IOException {
    String resource = resourceName();
    URL packed = JavetLibLoader.class.getResource(resource);
    if (packed == null) {
      throw new UsageException(
          "cannot load V8: this installation has no "
              + resource.substring(1)
              + "\nTo mend this, use the archive for this system, or build Lamina on it with"
              + " scripts/build.");
    }
    Path library = unpack(packed, resource.substring(1), Cache.folder(""));
    JavetLibLoader.setLibLoadingListener(new Unpacked(library.toFile().getParentFile()));
    V8Host loaded = V8Host.getV8Instance();
    if (!loaded.isLibraryLoaded()) {
      throw loaded.getLastException();
    }
    return loaded;
  }

  /** Gives a copy in {@code cache}, or if there is none, one that lasts until exit. */
  static Path unpack(URL packed, String name, Option<Path> cache) throws IOException {
    if (cache.isDefined()) {
      return copy(packed, cache.get().resolve(name));
    }
    Path folder = Files.createTempDirectory("lamina");
    folder.toFile().deleteOnExit();
    folder.resolve(name).toFile().deleteOnExit();
    return copy(packed, folder.resolve(name));
  }

  /** Another process sees the whole file or none. */
  private static Path copy(URL packed, Path target) throws IOException {
    if (target.toFile().length() == packed.openConnection().getContentLengthLong()) {
      return target;
    }
    Path partial = Files.createTempFile(target.getParent(), "unpacking", null);
    try {
      try (InputStream input = packed.openStream();
          OutputStream output = Files.newOutputStream(partial)) {
        input.transferTo(output);
      }
      return Files.move(partial, target, ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(partial);
    }
  }

  private record Unpacked(File folder) implements IJavetLibLoadingListener {
    @Override
    public File getLibPath(JSRuntimeType type) {
      return folder;
    }

    @Override
    public boolean isDeploy(JSRuntimeType type) {
      return false;
    }
  }
}
