package dev.lamina.engine.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.control.Option;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NativeLibraryTest {
  @TempDir Path folder;

  private Path unpackInto(Path cache) throws IOException {
    URL packed = Files.writeString(folder.resolve("packed"), "library").toUri().toURL();
    return NativeLibrary.unpack(packed, "v8.so", Option.of(cache));
  }

  @Test
  void unpacksOnceUnlessTheCopyIsCutShort() throws IOException {
    Path cache = Files.createDirectory(folder.resolve("cache"));
    Path copy = unpackInto(cache);
    assertThat(copy).hasParent(cache).hasContent("library");
    Files.writeString(copy, "LIBRARY");
    assertThat(unpackInto(cache)).hasContent("LIBRARY");
    Files.writeString(copy, "lib");
    assertThat(unpackInto(cache)).hasContent("library");
    assertThat(cache.toFile().list()).containsExactly("v8.so");
  }

  @Test
  void fallsBackToATemporaryFolder() throws IOException {
    assertThat(unpackInto(null)).hasContent("library");
  }
}
