package dev.lamina.frontend.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.lamina.frontend.source.internal.web.Downloader;
import dev.lamina.frontend.source.internal.web.Proxies;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.SourceFile;
import dev.lamina.languages.source.Surface.Program;
import dev.lamina.languages.source.Surface.SourceModule;
import io.vavr.collection.List;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class UrlImportsTest {
  @TempDir Path folder;

  private final AtomicInteger requests = new AtomicInteger();
  private final CountDownLatch finished = new CountDownLatch(1);
  private HttpServer server;
  private String site;

  @BeforeEach
  void start() throws IOException {
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
    server.start();
    site = "http://127.0.0.1:" + server.getAddress().getPort();
  }

  @AfterEach
  void stop() {
    finished.countDown();
    server.stop(0);
  }

  /** With a redirecting status, {@code text} is the target. */
  private void serve(String path, int status, String text) {
    server.createContext(
        path,
        exchange -> {
          try (exchange) {
            boolean isAskedFor = exchange.getRequestURI().getPath().equals(path);
            requests.addAndGet(isAskedFor ? 1 : 0);
            if (status == 302) {
              exchange.getResponseHeaders().add("Location", text);
            }
            exchange.sendResponseHeaders(isAskedFor ? status : 404, 0);
            exchange.getResponseBody().write(text.getBytes(UTF_8));
          }
        });
  }

  private Program importing(String path, boolean offline) {
    SourceFile main =
        SourceFile.of(
            folder.resolve("main.js").toString(), "import {} from '" + site + path + "';");
    return Sources.read("source2", main, new FrontEnd.Options(List.of(folder), offline));
  }

  private List<String> errors(String path) {
    return Sources.errors(() -> importing(path, false));
  }

  @Test
  void relativeNamesResolveAgainstTheUrlAndThenInTheLibrary() {
    serve(
        "/lib/a.source",
        200,
        "import {} from '../b'; import {} from '/b.js'; import { math_E } from 'std/math';");
    serve("/b.js", 200, "1;");
    assertThat(importing("/lib/a", false).modules().init().map(SourceModule::path))
        .containsExactly(site + "/b.js", "lamina://std/math.source", site + "/lib/a.source");
    assertThat(requests).hasValue(2);
  }

  @Test
  void aRedirectMovesTheBase() {
    serve("/old", 302, "/new/a");
    serve("/new/a", 200, "import {} from 'b';");
    serve("/new/b", 200, "1;");
    assertThat(importing("/old", false).modules().init().map(SourceModule::path))
        .containsExactly(site + "/new/b", site + "/new/a");
  }

  @Test
  void aFetchedModuleNeverReachesLocalFiles() {
    Sources.write(folder, "local.js", "1;");
    Path local = folder.resolve("local.js");
    serve("/relative", 200, "import {} from 'local.js';");
    serve("/absolute", 200, "import {} from '" + local + "';");
    serve("/scheme", 200, "import {} from '" + local.toUri() + "';");
    serve("/redirect", 302, local.toUri().toString());
    Sources.assertOneError(errors("/relative"), "cannot find");
    Sources.assertOneError(errors("/absolute"), "cannot find");
    Sources.assertOneError(errors("/scheme"), "only http and https");
    Sources.assertOneError(errors("/redirect"), "cannot fetch");
  }

  @Test
  void offlineAsksNothing() {
    serve("/a", 200, "1;");
    Sources.assertOneError(Sources.errors(() -> importing("/a", true)), "--offline");
    assertThat(requests).hasValue(0);
  }

  @Test
  void failuresAreReportedAtTheDirective() {
    serve("/broken", 500, "");
    serve("/loop", 302, "/loop");
    serve("/cycle", 200, "import {} from './cycle';");
    serve("/large", 200, " ".repeat(5 << 20));
    Sources.assertOneError(errors("/missing"), "1:16 cannot find the module");
    Sources.assertOneError(errors("/broken"), "1:16 cannot fetch", "status 500");
    Sources.assertOneError(errors("/loop"), "cannot fetch");
    Sources.assertOneError(errors("/cycle"), "form a cycle");
    Sources.assertOneError(errors("/large"), "more than 4194304 bytes");
    Sources.assertOneError(errors("/%"), "not a valid URL");
  }

  @Test
  void aStalledBodyRunsOutOfTime() {
    server.createContext(
        "/stalled",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().flush();
            finished.await();
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        });
    assertThatThrownBy(
            () ->
                new Downloader(Duration.ofSeconds(1), 100, new Proxies(java.util.Map.of()))
                    .fetch(URI.create(site + "/stalled")))
        .hasMessageContaining("took more than");
  }
}
