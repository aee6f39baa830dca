package dev.lamina.frontend.source.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import dev.lamina.ir.SourceFile;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One server on loopback plays both the site and the proxy. */
class DownloaderTest {
  private static final int MOST_BYTES = 1_000;

  private final java.util.List<String> asked = new CopyOnWriteArrayList<>();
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
    server.stop(0);
  }

  /** Redirects a request without a query, if the header is {@code Location}. */
  private void serve(byte[] body, String header, String value) {
    server.createContext(
        "/",
        exchange -> {
          try (exchange) {
            asked.add(
                exchange.getRequestURI()
                    + " "
                    + exchange.getRequestHeaders().getFirst("Proxy-Authorization"));
            exchange.getResponseHeaders().add(header, value);
            exchange.sendResponseHeaders(
                header.equals("Location") && exchange.getRequestURI().getQuery() == null
                    ? 302
                    : 200,
                0);
            exchange.getResponseBody().write(body);
          }
        });
  }

  private SourceFile fetch(Map<String, String> environment) throws IOException {
    Downloader downloader =
        new Downloader(Duration.ofSeconds(10), MOST_BYTES, new Proxies(environment));
    return downloader.fetch(URI.create(site + "/lib/m.js")).get();
  }

  private static byte[] compress(String encoding, byte[] plain) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream output =
        encoding.equals("gzip")
            ? new GZIPOutputStream(bytes)
            : new DeflaterOutputStream(bytes, new Deflater(9, encoding.equals("raw")))) {
      output.write(plain);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({
    "ISO-8859-1, windows-1252, é€",
    "\"koi8-r\", KOI8-R, ж",
    "Shift_JIS, Shift_JIS, 日本",
    "utf-16le, UTF-16LE, 日本",
    "latin1, x-UTF-16LE-BOM, ж",
    "nonsense, UTF-8, ж"
  })
  void theCharsetDecodes(String said, String real, String text) throws IOException {
    serve(text.getBytes(real), "Content-Type", "text/javascript; Charset=" + said);
    SourceFile file = fetch(Map.of());
    assertThat(file.text()).isEqualTo(text);
    assertThat(file.warning()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"gzip, gzip", "gzip, X-GZIP", "zlib, deflate", "raw, deflate"})
  void aCompressedBodyIsDecoded(String real, String said) throws IOException {
    serve(compress(real, "1;".getBytes(UTF_8)), "Content-Encoding", said);
    assertThat(fetch(Map.of()).text()).isEqualTo("1;");
  }

  @Test
  void theLimitIsOnTheDecodedBytes() throws IOException {
    serve(
        compress("gzip", compress("zlib", " ".repeat(MOST_BYTES + 1).getBytes(UTF_8))),
        "Content-Encoding",
        "deflate, gzip");
    assertThatThrownBy(() -> fetch(Map.of())).hasMessage("it has more than 1000 bytes");
  }

  @ParameterizedTest
  @CsvSource({"gzip, compression is damaged", "br, cannot decode"})
  void aBodyThatCannotBeDecodedIsRefused(String encoding, String message) {
    serve("1;".getBytes(UTF_8), "Content-Encoding", encoding);
    assertThatThrownBy(() -> fetch(Map.of())).hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"?v=2, /lib/m.js?v=2", "../../../n.js?v#top, /n.js?v"})
  void aRedirectIsResolved(String location, String target) throws IOException {
    serve(new byte[0], "Location", location);
    assertThat(fetch(Map.of()).name()).isEqualTo(site + target);
  }

  @ParameterizedTest
  @CsvSource({
    "'', /a/b/c?q",
    "?y, /a/b/c?y",
    "., /a/b/",
    ".., /a/",
    "../../../g, /g",
    "/../g, /g",
    "g/./h/.., /a/b/g/",
    "..g, /a/b/..g",
    "g//h, /a/b/g//h",
    "g?x/../y, /a/b/g?x/../y",
    "%2E, /a/b/%2E"
  })
  void referencesResolveAsInRfc3986(String reference, String target) throws Exception {
    assertThat(Urls.resolve(new URI(site + "/a/b/c?q"), new URI(reference)))
        .hasToString(site + target);
  }

  /** A proxy is asked for the whole URL, and a site only for the path. */
  @ParameterizedTest
  @ValueSource(strings = {"http_proxy", "HTTP_PROXY"})
  void aProxyIsUsed(String variable) throws IOException {
    serve(new byte[0], "Server", "both");
    fetch(Map.of(variable, site.replace("http://", "")));
    fetch(Map.of(variable, site.replace("//", "//u:p@")));
    fetch(Map.of(variable, site, "NO_PROXY", "127.0.0.1"));
    fetch(Map.of("https_proxy", site));
    assertThat(asked)
        .containsExactly(
            site + "/lib/m.js null",
            site + "/lib/m.js Basic dTpw",
            "/lib/m.js null",
            "/lib/m.js null");
  }

  @Test
  void httpsGoesThroughATunnel() throws Exception {
    try (ServerSocket proxy = new ServerSocket(0, 1, server.getAddress().getAddress())) {
      FutureTask<String> request =
          new FutureTask<>(
              () -> {
                try (Socket client = proxy.accept()) {
                  String line =
                      new BufferedReader(new InputStreamReader(client.getInputStream(), UTF_8))
                          .readLine();
                  client
                      .getOutputStream()
                      .write("HTTP/1.1 502 No\r\nContent-Length: 0\r\n\r\n".getBytes(UTF_8));
                  return line;
                }
              });
      new Thread(request).start();
      site = site.replace("http", "https");
      assertThatThrownBy(() -> fetch(Map.of("HTTPS_PROXY", "127.0.0.1:" + proxy.getLocalPort())))
          .isInstanceOf(IOException.class);
      assertThat(request.get(10, TimeUnit.SECONDS))
          .startsWith("CONNECT " + site.replace("https://", ""));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "*, a.test, true",
    "'x, .b.test', a.b.test, true",
    "b.test, ab.test, false",
    "B.test, b.test, true",
    "b.test:81, b.test, false",
    "b.test:80, b.test, true",
    "127.0.0.0/8, 127.1.2.3, true",
    "127.0.0.0/24, 127.1.2.3, false",
    "::1, [::1], true",
    "'', b.test, false"
  })
  void noProxyListsExceptions(String exceptions, String host, boolean isDirect) throws IOException {
    Proxies proxies = new Proxies(Map.of("http_proxy", site, "no_proxy", exceptions));
    assertThat(proxies.serving(URI.create("http://" + host + "/")).isEmpty()).isEqualTo(isDirect);
  }

  @Test
  void aProxyOfAnotherKindIsRefused() {
    assertThatThrownBy(() -> fetch(Map.of("http_proxy", site.replace("http", "socks5"))))
        .hasMessage("http_proxy must have the form http://HOST:PORT");
  }
}
