import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Writes NOTICES.txt and notices/ into an archive's folder, and fails if something there has no
 * notice. Run it as {@code java WriteNotices.java THIS_FOLDER ARCHIVE_FOLDER}.
 */
final class WriteNotices {
  private static final String NOTICE = "(?i)(.*/)?[^/]*(LICEN[CS]E|NOTICE)[^/]*(?<!\\.class)";

  /** The long licences, each as the product whose jar has it, and its name there. */
  private static final Map<String, String> BORROWED =
      Map.of(
          "Apache-2.0.txt", "jackson-core-/LICENSE", "EPL-2.0.txt", "junit-platform-/LICENSE.md");

  private record Product(
      String pattern, String name, String makers, String licence, String source, String texts) {
    static Product of(String line) {
      String[] fields = line.split("\\s*\\|\\s*", -1);
      return new Product(fields[0], fields[1], fields[2], fields[3], fields[4], fields[5]);
    }

    boolean includes(String file) {
      return file.startsWith(pattern.replace("*", ""));
    }
  }

  private WriteNotices() {}

  public static void main(String[] arguments) throws IOException {
    Path own = Path.of(arguments[0]);
    Path archive = Path.of(arguments[1]);
    List<Product> products =
        Files.readAllLines(own.resolve("bundled.txt")).stream()
            .filter(line -> !line.isBlank() && !line.startsWith("#"))
            .map(Product::of)
            .toList();
    List<Path> bundled = bundledIn(archive);
    StringBuilder index = new StringBuilder("Lamina bundles this software of others.\n");
    for (Path file : bundled) {
      String name = file.getFileName().toString();
      Optional<Product> product = products.stream().filter(it -> it.includes(name)).findFirst();
      Map<String, byte[]> texts =
          product.isEmpty() ? Map.of() : textsOf(file, product.get(), own, bundled);
      if (texts.isEmpty()) {
        System.err.println("lamina: " + name + " has no notice. Add one to notices/bundled.txt.");
        System.exit(1);
      }
      Path folder = Files.createDirectories(archive.resolve("notices").resolve(name));
      for (Map.Entry<String, byte[]> text : texts.entrySet()) {
        Files.write(folder.resolve(text.getKey()), text.getValue());
      }
      Product found = product.get();
      index.append(
          "\n%s\n  %s, by %s, under %s\n  Source: %s\n  Notices: %s/\n"
              .formatted(
                  archive.relativize(file),
                  found.name,
                  found.makers,
                  found.licence,
                  found.source,
                  archive.relativize(folder)));
    }
    Files.writeString(archive.resolve("NOTICES.txt"), index);
  }

  /** The jars and native libraries that are not Lamina's own. */
  private static List<Path> bundledIn(Path archive) throws IOException {
    try (Stream<Path> files = Files.walk(archive)) {
      return files
          .filter(Files::isRegularFile)
          .filter(
              file ->
                  file.getFileName().toString().matches("(?!lamina-).*\\.(jar|dylib|so[.\\d]*)"))
          .sorted()
          .toList();
    }
  }

  private static Map<String, byte[]> textsOf(
      Path file, Product product, Path own, List<Path> bundled) throws IOException {
    Map<String, byte[]> texts = noticesIn(file);
    for (String name : product.texts.isBlank() ? new String[0] : product.texts.split(" ", -1)) {
      texts.put(
          name,
          BORROWED.containsKey(name)
              ? borrowed(name, bundled)
              : Files.readAllBytes(own.resolve(name)));
    }
    return texts;
  }

  private static byte[] borrowed(String name, List<Path> bundled) throws IOException {
    String[] place = BORROWED.get(name).split("/", -1);
    for (Path file : bundled) {
      byte[] text =
          file.getFileName().toString().startsWith(place[0]) ? noticesIn(file).get(place[1]) : null;
      if (text != null) {
        return text;
      }
    }
    throw new IOException("no jar has the text of " + name);
  }

  private static Map<String, byte[]> noticesIn(Path file) throws IOException {
    Map<String, byte[]> texts = new TreeMap<>();
    if (file.toString().endsWith(".jar")) {
      try (ZipFile jar = new ZipFile(file.toFile())) {
        for (ZipEntry entry : Collections.list(jar.entries())) {
          if (entry.getName().matches(NOTICE)) {
            try (InputStream text = jar.getInputStream(entry)) {
              texts.put(entry.getName().replaceFirst(".*/", ""), text.readAllBytes());
            }
          }
        }
      }
    }
    return texts;
  }
}
