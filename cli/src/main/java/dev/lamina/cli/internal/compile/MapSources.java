package dev.lamina.cli.internal.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.vavr.collection.List;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A back end does not know where its source map will be written, and a reader resolves the map's
 * {@code sources} against that place.
 */
final class MapSources {
  private static final String STRING = "\"(?:[^\"\\\\]|\\\\.)*+\"";
  private static final Pattern SOURCES =
      Pattern.compile("\"sources\":\\[(?:" + STRING + ",?)*+\\]");

  /** An entry that is an escaped path, and so has no scheme. */
  private static final Pattern PATH =
      Pattern.compile("(?<=[\\[,]\")(?:[\\w./*-]|%\\p{XDigit}{2})++(?=\")");

  private MapSources() {}

  /** {@code json}, whose paths start from the working folder, as it should be in {@code map}. */
  static String relativeTo(Path map, String json) {
    Path folder = requireNonNull(map.toAbsolutePath().normalize().getParent());
    return SOURCES
        .matcher(json)
        .replaceFirst(
            sources ->
                Matcher.quoteReplacement(
                    PATH.matcher(sources.group()).replaceAll(url -> from(folder, url.group()))));
  }

  private static String from(Path folder, String url) {
    Path source = Path.of(URLDecoder.decode(url, UTF_8)).toAbsolutePath().normalize();
    return List.ofAll(folder.relativize(source))
        .map(part -> escaped(part.toString()))
        .mkString("/");
  }

  /** A file's name as a part of a URL. */
  static String escaped(String name) {
    return URLEncoder.encode(name, UTF_8).replace("+", "%20");
  }
}
