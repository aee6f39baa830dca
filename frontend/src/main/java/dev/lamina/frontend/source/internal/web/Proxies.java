package dev.lamina.frontend.source.internal.web;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code http_proxy}, {@code https_proxy} and {@code no_proxy} say, in either case. */
public record Proxies(Map<String, String> environment) {
  private static final Pattern EXCEPTION = Pattern.compile("\\*?\\.?(.*?)\\.?(?::(\\d+))?");
  private static final Pattern NETWORK =
      Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3}){3})/([12]?\\d|3[0-2])");
  private static final Pattern ADDRESS = Pattern.compile("\\d{1,3}(?:\\.\\d{1,3}){3}");

  /** The proxy through which to reach {@code url}. An exception's message is meant for the user. */
  Option<URI> serving(URI url) throws IOException {
    String variable = url.getScheme().toLowerCase(Locale.ROOT) + "_proxy";
    String setting = value(variable);
    if (setting.isEmpty()
        || List.of(value("no_proxy").split("[,\\s]+", -1)).exists(each -> excepts(each, url))) {
      return Option.none();
    }
    // No message repeats the setting, which may hold a password.
    try {
      URI proxy = new URI(setting.contains("://") ? setting : "http://" + setting);
      if ("http".equalsIgnoreCase(proxy.getScheme()) && proxy.getHost() != null) {
        return Option.some(proxy);
      }
    } catch (URISyntaxException malformed) {
      throw new IOException(variable + " is not a valid URL", malformed);
    }
    throw new IOException(variable + " must have the form http://HOST:PORT");
  }

  /** The lower-case name wins, as in curl and wget. */
  private String value(String name) {
    return environment
        .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
        .strip();
  }

  static int port(URI url) {
    return url.getPort() >= 0
        ? url.getPort()
        : "https".equalsIgnoreCase(url.getScheme()) ? 443 : 80;
  }

  private static boolean excepts(String entry, URI url) {
    String host = Objects.toString(url.getHost(), "").toLowerCase(Locale.ROOT);
    Matcher network = NETWORK.matcher(entry);
    if (network.matches() && ADDRESS.matcher(host).matches()) {
      return (bits(host) ^ bits(network.group(1)))
              >> (Integer.SIZE - Integer.parseInt(network.group(2)))
          == 0;
    }
    Matcher parts = EXCEPTION.matcher(entry.toLowerCase(Locale.ROOT));
    return entry.equals("*")
        || host.equalsIgnoreCase("[" + entry + "]")
        || (parts.matches()
            && (parts.group(2) == null || parts.group(2).equals(String.valueOf(port(url))))
            && (host.equals(parts.group(1))
                || (host.endsWith("." + parts.group(1)) && !ADDRESS.matcher(host).matches())));
  }

  private static long bits(String address) {
    return List.of(address.split("\\.", -1))
        .foldLeft(0L, (high, part) -> (high << Byte.SIZE) + Long.parseLong(part));
  }
}
