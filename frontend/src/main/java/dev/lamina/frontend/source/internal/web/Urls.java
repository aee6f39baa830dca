package dev.lamina.frontend.source.internal.web;

import io.vavr.collection.List;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Objects;

/** Resolves references as RFC 3986 does. {@link URI#resolve} follows the older RFC 2396. */
public final class Urls {
  private Urls() {}

  /** The fragment is dropped, since it is no part of what a server is asked for. */
  public static URI resolve(URI base, URI reference) throws URISyntaxException {
    if (reference.isOpaque()) {
      return reference;
    }
    boolean hasHost = reference.isAbsolute() || reference.getRawAuthority() != null;
    String path = reference.getRawPath();
    String query = reference.getRawQuery();
    if (!hasHost && path.isEmpty()) {
      path = base.getRawPath();
      query = query == null ? base.getRawQuery() : query;
    } else if (!hasHost && !path.startsWith("/")) {
      path = base.getRawPath().substring(0, base.getRawPath().lastIndexOf('/') + 1) + path;
    }
    return new URI(
        (reference.isAbsolute() ? reference : base).getScheme().toLowerCase(Locale.ROOT)
            + "://"
            + Objects.toString((hasHost ? reference : base).getRawAuthority(), "")
            + withoutDots(path)
            + (query == null ? "" : "?" + query));
  }

  /** Above the root there is the root again. */
  private static String withoutDots(String path) {
    List<String> segments = List.of(path.replaceFirst("^/", "").split("/", -1));
    List<String> reversed = List.empty();
    for (String segment : segments) {
      reversed =
          segment.equals("..")
              ? reversed.drop(1)
              : segment.equals(".") ? reversed : reversed.prepend(segment);
    }
    boolean endsInDots = segments.last().equals(".") || segments.last().equals("..");
    return (endsInDots ? reversed.prepend("") : reversed).reverse().mkString("/", "/", "");
  }
}
