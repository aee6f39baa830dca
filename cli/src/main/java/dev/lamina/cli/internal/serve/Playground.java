package dev.lamina.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.lamina.cli.internal.serve.worker.Setup;
import dev.lamina.cli.internal.terminal.JsonLine;
import io.vavr.collection.LinkedHashMap;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The playground's web server. It runs no program and no pass itself, but hands those to workers.
 * Under {@code /api/}, a request is a JSON object, and its answer is one or more on a line each.
 */
final class Playground implements AutoCloseable {
  private static final int MOST_REQUEST_BYTES = 1 << 20;
  private static final int MOST_REQUESTS_AT_ONCE = 32;
  private static final String TEXT = "text/plain";
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

  private final HttpServer server;
  private final ExecutorService threads = Executors.newFixedThreadPool(MOST_REQUESTS_AT_ONCE);
  private final Gate gate;
  private final Assets assets;
  private final Opening opening;
  private final Worker compiler;
  private final Worker fuzzer;

  Playground(int port, Opening opening, Setup setup) throws IOException {
    // Without this, each small answer waits 40 ms for the one before to be acknowledged.
    System.setProperty("sun.net.httpserver.nodelay", "true");
    // A request that is never finished must not hold a thread.
    System.setProperty("sun.net.httpserver.maxReqTime", "20");
    this.opening = opening;
    server =
        HttpServer.create(
            new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
    gate = new Gate(server.getAddress().getPort());
    assets = new Assets(gate.token());
    compiler = Worker.keptWarm(setup, opening.warmUp());
    fuzzer = Worker.forOneRequest(setup);
    server.createContext("/", this::handle);
    server.setExecutor(threads);
    server.start();
  }

  String address() {
    return origin() + "/?token=" + gate.token();
  }

  String addressForOneVisit() {
    return origin() + "/?ticket=" + gate.issueTicket();
  }

  private String origin() {
    return "http://127.0.0.1:" + server.getAddress().getPort();
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Headers headers = exchange.getResponseHeaders();
      headers.set("Content-Security-Policy", POLICY);
      headers.set("Referrer-Policy", "no-referrer");
      headers.set("X-Content-Type-Options", "nosniff");
      headers.set("Cross-Origin-Resource-Policy", "same-origin");
      headers.set("Cross-Origin-Opener-Policy", "same-origin");
      headers.set("Cache-Control", "no-store");
      String path = String.valueOf(exchange.getRequestURI().getRawPath());
      String method = path.startsWith("/api/") ? "POST" : "GET";
      Option<String> refusal = gate.refusal(exchange);
      if (gate.redeemsTicket(exchange)) {
        headers.set("Location", "/?token=" + gate.token());
        refuse(exchange, 303, "This address serves only once.");
      } else if (refusal.isDefined()) {
        refuse(exchange, 403, refusal.get());
      } else if (!exchange.getRequestMethod().equals(method)) {
        headers.set("Allow", method);
        refuse(exchange, 405, "This address takes only " + method + ".");
      } else if (method.equals("POST")) {
        post(exchange, path.substring("/api/".length()));
      } else {
        get(exchange, path);
      }
    }
  }

  private void get(HttpExchange exchange, String path) throws IOException {
    Option<Assets.Asset> asset = assets.at(path);
    if (asset.isDefined()) {
      send(exchange, 200, asset.get().type(), asset.get().text());
    } else {
      refuse(exchange, 404, "There is nothing at this address.");
    }
  }

  private void post(HttpExchange exchange, String action) throws IOException {
    byte[] bytes = exchange.getRequestBody().readNBytes(MOST_REQUEST_BYTES + 1);
    if (bytes.length > MOST_REQUEST_BYTES) {
      // A browser reads no answer until it has sent all, so a little more is let go by.
      var unused = exchange.getRequestBody().readNBytes(8 * MOST_REQUEST_BYTES);
      refuse(exchange, 413, "The playground takes at most 1 MB. Use 'lamina explore' for more.");
      return;
    }
    String body = new String(bytes, UTF_8);
    switch (action) {
      case "compile", "listing", "graphs", "run", "stop-run", "page" ->
          relay(exchange, compiler, action, body);
      case "fuzz" -> relay(exchange, fuzzer, action, body);
      case "stop-compile" -> acknowledge(exchange, compiler::stop);
      case "stop-fuzz" -> acknowledge(exchange, fuzzer::stop);
      case "keep" -> acknowledge(exchange, () -> opening.keep(body));
      case "open" -> send(exchange, 200, TEXT, JsonLine.of(opening.fields()));
      default -> refuse(exchange, 404, "There is nothing at this address.");
    }
  }

  private static void acknowledge(HttpExchange exchange, Runnable action) throws IOException {
    action.run();
    send(exchange, 200, TEXT, JsonLine.of(LinkedHashMap.empty()));
  }

  private static void relay(HttpExchange exchange, Worker worker, String action, String body)
      throws IOException {
    exchange.getResponseHeaders().set("Content-Type", "application/x-ndjson; charset=utf-8");
    exchange.sendResponseHeaders(200, 0);
    OutputStream out = exchange.getResponseBody();
    worker.ask(
        action,
        body,
        line -> {
          out.write((line + "\n").getBytes(UTF_8));
          out.flush();
        });
  }

  private static void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    exchange.getResponseHeaders().set("Connection", "close");
    send(exchange, status, TEXT, reason + "\n");
  }

  private static void send(HttpExchange exchange, int status, String type, String text)
      throws IOException {
    byte[] bytes = text.getBytes(UTF_8);
    boolean hasBody = !exchange.getRequestMethod().equals("HEAD");
    exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
    exchange.sendResponseHeaders(status, hasBody ? bytes.length : -1);
    if (hasBody) {
      exchange.getResponseBody().write(bytes);
    }
  }

  @Override
  public void close() {
    compiler.close();
    fuzzer.close();
    server.stop(0);
    threads.shutdownNow();
  }
}
