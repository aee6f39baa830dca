package dev.lamina.cli.internal.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.lamina.cli.Main;
import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.explore.ExplorerTest;
import java.io.File;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlaygroundTest {
  @TempDir Path folder;

  @Test
  void worksInChromium() throws Exception {
    assumeTrue(ExplorerTest.chromium().isDefined(), "there is no Chromium");
    assumeTrue(new File("../node_modules/playwright-core").exists(), "run 'npm ci' for Playwright");
    Cli browser =
        Cli.external(
            "",
            "env",
            "FOLDER=" + folder,
            "CHROMIUM=" + ExplorerTest.chromium().get(),
            "node",
            "src/test/js/playground.test.mjs",
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "--enable-native-access=ALL-UNNAMED",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    assertThat(browser.status()).as(browser.out() + browser.err()).isZero();
  }

  @Test
  void aPortInUseIsAUsageError() throws Exception {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Cli result = Cli.run("serve", "--no-open", "--port", taken.getLocalPort());
      assertThat(result.status()).isEqualTo(2);
      assertThat(result.err()).contains("cannot listen on port " + taken.getLocalPort());
    }
  }

  @Test
  void aMissingFileIsReportedBeforeAnythingStarts() {
    Cli result = Cli.run("serve", "--no-open", folder.resolve("absent.js"));
    assertThat(result.status()).isEqualTo(3);
    assertThat(result.out()).isEmpty();
  }
}
