package dev.lamina.backend.binaryen;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.Cache;
import dev.lamina.ir.UsageException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.zip.CRC32;

/** Loads the native side of {@link Binaryen}, which the build puts beside this class. */
final class Shim {
  private static final String FILE = System.mapLibraryName("lamina-binaryen");
  private static boolean loaded;

  private Shim() {}

  static synchronized void load() {
    if (loaded) {
      return;
    }
    try (InputStream resource = Shim.class.getResourceAsStream(FILE)) {
      if (resource == null) {
        throw unusable("this build of Lamina has no " + FILE);
      }
      // The system then takes this for the library that the shim asks for by name.
      String bundled = System.getProperty("lamina.binaryen");
      if (bundled != null) {
        System.load(bundled);
      }
      load(resource.readAllBytes());
      if (!Binaryen.isTheLibraryBuiltAgainst()) {
        throw unusable("it is not the version that Lamina was built against, " + version());
      }
    } catch (IOException | UnsatisfiedLinkError failure) {
      throw unusable(String.valueOf(failure.getMessage()));
    }
    loaded = true;
  }

  /** The system loads only files. Keeping one is quicker than making up a temporary name. */
  private static void load(byte[] library) throws IOException {
    try {
      System.load(cached(library).toString());
    } catch (IOException | InvalidPathException | UnsatisfiedLinkError unusableCache) {
      Path temporary = Files.createTempFile("lamina-", FILE);
      try {
        System.load(Files.write(temporary, library).toAbsolutePath().toString());
      } finally {
        Files.delete(temporary);
      }
    }
  }

  private static Path cached(byte[] library) throws IOException {
    CRC32 checksum = new CRC32();
    checksum.update(library);
    Path folder =
        Cache.folder("shim/" + Long.toHexString(checksum.getValue()))
            .getOrElseThrow(() -> new IOException("there is no cache"));
    Path file = folder.resolve(FILE);
    if (!Files.isRegularFile(file) || !Arrays.equals(Files.readAllBytes(file), library)) {
      Path partial = Files.createTempFile(folder, "partial", "");
      Files.move(Files.write(partial, library), file, StandardCopyOption.ATOMIC_MOVE);
    }
    return file;
  }

  /** Binaryen cannot be asked, so the build notes which one it found. */
  static String version() {
    try (InputStream note = Shim.class.getResourceAsStream("version.txt")) {
      return note == null ? "unknown" : new String(note.readAllBytes(), UTF_8).strip();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static UsageException unusable(String reason) {
    String fix =
        System.getProperty("lamina.binaryen") != null
            ? "unpack Lamina's archive again. If it was made for another system, build Lamina on"
                + " this one."
            : "run scripts/build in Lamina's folder, or 'mvn install' there if you use its Maven"
                + " artifacts. That gets Binaryen if it is missing, and builds against it.";
    return new UsageException("cannot load Binaryen: " + reason + "\nTo mend this, " + fix);
  }
}
