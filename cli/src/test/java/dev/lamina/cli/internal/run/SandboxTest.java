package dev.lamina.cli.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SandboxTest {
  @TempDir Path folder;

  @BeforeEach
  void writeModules() throws IOException {
    for (String name :
        List.of("work/own", "work/deep/own", "library/shared", "secret", "work2/near")) {
      Cli.write(folder, "--- " + name + ".js\nexport const x = 1;");
    }
    Cli.write(folder, "--- work/deep/up.js\nimport { x } from '../own'; export { x };");
    Cli.write(folder, "--- library/out.js\nimport { x } from '../secret'; export { x };");
    Files.createSymbolicLink(folder.resolve("work/link.js"), folder.resolve("secret.js"));
    Files.createSymbolicLink(folder.resolve("work/door"), folder);
  }

  private Cli importing(String name, Object... options) {
    String module = name.replace("ROOT", folder.toString());
    Path main = Cli.write(folder, "--- work/main.js\nimport { x } from '" + module + "'; x;");
    return Cli.run("run", main, "-I", folder.resolve("library"), List.of(options));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"own", "deep/own", "deep/up", "shared", "../library/shared", "ROOT/work/own"})
  void theProgramsFolderAndTheIncludedOnesAreOpen(String name) {
    assertThat(importing(name, "--sandbox").out()).isEqualTo("1\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../secret",
        "../secret.JS",
        "ROOT/secret.js",
        "../work2/near",
        "link",
        "door/secret",
        "out"
      })
  void allElseIsClosed(String name) {
    assertThat(importing(name).out()).isEqualTo("1\n");
    Cli refused = importing(name, "--sandbox");
    assertThat(refused.status()).isEqualTo(3);
    assertThat(refused.err()).contains("in the folders that --sandbox allows");
  }

  @Test
  void nothingIsFetched() throws IOException {
    try (var server = new java.net.ServerSocket(0, 1, java.net.InetAddress.getLoopbackAddress())) {
      assertThat(
              importing("http://127.0.0.1:" + server.getLocalPort() + "/m.js", "--sandbox").err())
          .contains("--sandbox forbids it");
      server.setSoTimeout(1);
      assertThatThrownBy(server::accept).isInstanceOf(java.net.SocketTimeoutException.class);
    }
  }
}
