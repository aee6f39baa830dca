package dev.lamina.cli.internal.docs;

import static org.assertj.core.api.Assertions.assertThat;

import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead to files and headings that exist, and its index misses no page. */
class LinksTest {
  private static final Path DOCS = Path.of("../docs");
  private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");

  static List<Path> pages() throws IOException {
    return pagesIn(DOCS).appendAll(pagesIn(Path.of("../labs"))).append(Path.of("../README.md"));
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsSomewhere(Path page) throws IOException {
    for (String link : links(page)) {
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, page).exists();
      if (parts.length == 2) {
        assertThat(anchors(target)).as("%s in %s", link, page).contains(parts[1]);
      }
    }
  }

  @Test
  void theIndexListsEveryPage() throws IOException {
    assertThat(links(DOCS.resolve("README.md")))
        .containsAll(pagesIn(DOCS).map(page -> page.getFileName().toString()).remove("README.md"));
  }

  private static List<Path> pagesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return List.ofAll(files.filter(file -> file.toString().endsWith(".md")).sorted());
    }
  }

  private static List<String> links(Path page) throws IOException {
    return matches(LINK, withoutCodeBlocks(page).replaceAll("`[^`]*`", ""));
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return matches(HEADING, withoutCodeBlocks(page))
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-'));
  }

  private static String withoutCodeBlocks(Path page) throws IOException {
    return Files.readString(page).replaceAll("(?ms)^ *```.*?^ *```", "");
  }

  private static List<String> matches(Pattern pattern, String text) {
    return List.ofAll(pattern.matcher(text).results().map(found -> found.group(1)));
  }
}
