package dev.lamina.frontend.source.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.ir.SourceFile;
import dev.lamina.ir.syntax.Problems;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.net.ProxySelector;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Fetches modules over HTTP, within limits of time and size. */
public final class Downloader {
  public static final Downloader STANDARD =
      new Downloader(Duration.ofSeconds(10), 4 << 20, new Proxies(System.getenv()));

  private static final int OK = 200;

  /** Some static hosts answer "forbidden" for what they do not have. */
  private static final Set<Integer> ABSENT = Set.of(403, 404, 410);

  private static final Set<Integer> MOVED = Set.of(301, 302, 303, 307, 308);
  private static final int MOST_REDIRECTS = 10;

  /** By the proxy that each uses, if any. */
  private final Map<Option<URI>, HttpClient> clients = new ConcurrentHashMap<>();

  private final Duration timeLimit;
  private final int mostBytes;
  private final Proxies proxies;

  public Downloader(Duration timeLimit, int mostBytes, Proxies proxies) {
    this.timeLimit = timeLimit;
    this.mostBytes = mostBytes;
    this.proxies = proxies;
  }

  /**
   * The file is named by the URL where any redirects ended; none if the server has no such file. An
   * exception's message is meant for the user.
   */
  public Option<SourceFile> fetch(URI first) throws IOException {
    long deadline = System.nanoTime() + timeLimit.toNanos();
    URI url = first;
    for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
      ByteArrayOutputStream body = new ByteArrayOutputStream();
      HttpResponse<Void> response = exchange(url, body, deadline);
      int status = response.statusCode();
      Option<String> target = Option.ofOptional(response.headers().firstValue("Location"));
      if (status == OK) {
        return Option.some(
            ResponseText.read(url, response.headers(), body.toByteArray(), mostBytes));
      } else if (ABSENT.contains(status)) {
        return Option.none();
      } else if (!MOVED.contains(status) || target.isEmpty()) {
        throw new IOException("the server answered with status " + status);
      }
      url = redirected(url, target.get());
    }
    throw new IOException("it is redirected more than " + MOST_REDIRECTS + " times");
  }

  /** A redirect may lead only to https, or from http to http. */
  private static URI redirected(URI from, String location) throws IOException {
    URI to;
    try {
      to = Urls.resolve(from, new URI(location.replace(" ", "%20")));
    } catch (URISyntaxException malformed) {
      throw new IOException("it is redirected to what is not a valid URL", malformed);
    }
    if (!"https".equals(to.getScheme()) && !from.getScheme().equals(to.getScheme())) {
      throw new IOException(
          "it is redirected to " + Problems.quote(to.toString()) + ", which is not https");
    }
    return to;
  }

  private HttpResponse<Void> exchange(URI url, ByteArrayOutputStream content, long deadline)
      throws IOException {
    Option<URI> proxy = proxies.serving(url);
    CompletableFuture<HttpResponse<Void>> pending = new CompletableFuture<>();
    try {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(url).header("Accept-Encoding", ResponseText.ENCODINGS);
      for (String user : proxy.flatMap(each -> Option.of(each.getUserInfo()))) {
        request.header(
            "Proxy-Authorization",
            "Basic " + Base64.getEncoder().encodeToString(user.getBytes(UTF_8)));
      }
      pending =
          clients
              .computeIfAbsent(proxy, Downloader::client)
              .sendAsync(
                  request.build(),
                  HttpResponse.BodyHandlers.ofByteArrayConsumer(
                      chunk -> chunk.ifPresent(bytes -> append(bytes, content))));
      // A request's own timeout would cover only the headers.
      return pending.get(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
    } catch (IllegalArgumentException malformed) {
      throw new IOException("it is not a valid URL", malformed);
    } catch (TimeoutException slow) {
      throw new IOException("it took more than " + timeLimit.toSeconds() + " seconds", slow);
    } catch (ExecutionException failure) {
      throw content.size() > mostBytes
          ? ResponseText.tooLarge(mostBytes)
          : new IOException(
              reason(
                  failure,
                  proxy.map(each -> "the proxy " + each.getHost()).getOrElse("the server")),
              failure);
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw new IOException("the download was interrupted", interruption);
    } finally {
      pending.cancel(true);
    }
  }

  private static HttpClient client(Option<URI> proxy) {
    HttpClient.Builder client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1);
    proxy.forEach(
        each ->
            client.proxy(
                ProxySelector.of(
                    InetSocketAddress.createUnresolved(each.getHost(), Proxies.port(each)))));
    return client.build();
  }

  private void append(byte[] bytes, ByteArrayOutputStream content) {
    content.writeBytes(bytes);
    if (content.size() > mostBytes) {
      throw new IllegalStateException("too large");
    }
  }

  private static String reason(ExecutionException failure, String peer) {
    Throwable cause = failure.getCause();
    return cause == null || cause instanceof ConnectException
        ? peer + " cannot be reached"
        : "the transfer failed with " + Problems.quote(String.valueOf(cause.getMessage()));
  }
}
