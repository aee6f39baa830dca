package dev.lamina.cli.internal.serve;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicBoolean;

/** Decides who is let in. The playground runs Java for them, so this is all that guards it. */
final class Gate {
  private static final int SECRET_BYTES = 24;
  private static final int IMPLIED_PORT = 80;

  private final String token = secret();
  private final String ticket = secret();
  private final AtomicBoolean isTicketValid = new AtomicBoolean();
  private final List<String> hosts;

  Gate(int port) {
    List<String> names = List.of("127.0.0.1", "localhost");
    hosts =
        names.map(name -> name + ":" + port).appendAll(names.filter(it -> port == IMPLIED_PORT));
  }

  private static String secret() {
    byte[] bytes = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(bytes);
    return HexFormat.of().formatHex(bytes);
  }

  String token() {
    return token;
  }

  /** Stands for the token once. Other users can read the command that starts a browser. */
  String issueTicket() {
    isTicketValid.set(true);
    return ticket;
  }

  boolean redeemsTicket(HttpExchange request) {
    return stranger(request).isEmpty()
        && parameter(request, "ticket").exists(given -> isSame(given, ticket))
        && isTicketValid.getAndSet(false);
  }

  /** Why a request is refused, if it is. */
  Option<String> refusal(HttpExchange request) {
    boolean hasToken =
        headers(request, "X-Lamina-Token")
            .appendAll(parameter(request, "token"))
            .exists(given -> isSame(given, token));
    return stranger(request)
        .orElse(Option.when(!hasToken, "Open the whole address that 'lamina serve' printed."));
  }

  /** The host gives away a site whose name was made to lead here, and the origin any other site. */
  private Option<String> stranger(HttpExchange request) {
    List<String> host = headers(request, "Host").map(name -> name.toLowerCase(Locale.ROOT));
    if (host.size() != 1 || !hosts.contains(host.head())) {
      return Option.some("The playground answers only to " + hosts.head() + ".");
    }
    return Option.when(
        !headers(request, "Origin").forAll(("http://" + host.head())::equals),
        "The playground answers no other site.");
  }

  private static List<String> headers(HttpExchange request, String name) {
    return Option.of(request.getRequestHeaders().get(name)).toList().flatMap(values -> values);
  }

  private static Option<String> parameter(HttpExchange request, String name) {
    return Option.of(request.getRequestURI().getRawQuery())
        .flatMap(query -> List.of(query.split("&", -1)).find(it -> it.startsWith(name + "=")))
        .map(pair -> pair.substring(name.length() + 1));
  }

  /** In a time that does not tell how much of a guess was right. */
  private static boolean isSame(String given, String secret) {
    return MessageDigest.isEqual(secret.getBytes(UTF_8), given.getBytes(UTF_8));
  }
}
