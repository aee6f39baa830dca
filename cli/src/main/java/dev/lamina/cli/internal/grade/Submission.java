package dev.lamina.cli.internal.grade;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** What one student handed in: a Java file, a folder, a zip archive or a jar. */
record Submission(String student, Path place) {
  private static final int MOST_FILES = 500;
  private static final int MOST_MEGABYTES = 16;

  /** Browsers and editors add {@code .txt}. */
  private static final Pattern JAVA = Pattern.compile("(?i)\\.java(\\.txt)?$");

  /** What operating systems and tools leave lying about. */
  private static final Pattern LITTER =
      Pattern.compile("(?is)\\..*|__MACOSX|Thumbs\\.db|desktop\\.ini");

  private static final Pattern NO_PART_OF_A_PASS =
      Pattern.compile("(^|/)(target/|src/test/|module-info\\.java$)");

  private interface Content {
    InputStream open() throws IOException;
  }

  /** A file within a submission, with {@code /} between the parts of its name. */
  private record Member(String name, Content content) {}

  /** One for each entry of {@code folder}, by the students' names. */
  static List<Submission> allIn(Path folder, Predicate<Path> isOutput) {
    if (!Files.isDirectory(folder)) {
      throw new UsageException(
          "--submissions takes a folder with an entry for each student, and "
              + folder
              + (Files.exists(folder) ? " is a file; unpack it first" : " does not exist"));
    }
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> places =
          List.ofAll(entries.sorted())
              .filter(each -> !LITTER.matcher(nameOf(each)).matches() && !isOutput.test(each));
      var alike = places.groupBy(Submission::studentOf);
      return places
          .map(
              place ->
                  new Submission(
                      alike.get(studentOf(place)).get().size() == 1
                          ? studentOf(place)
                          : nameOf(place),
                      place))
          .sortBy(each -> each.student.toLowerCase(Locale.ROOT));
    } catch (IOException | UncheckedIOException failure) {
      throw new UsageException("cannot read the folder " + folder + ": " + failure);
    }
  }

  String name() {
    return nameOf(place);
  }

  boolean isJar() {
    return endsIn(".jar");
  }

  /**
   * Copies the Java files into {@code folder}, under names that any system accepts, and gives what
   * the student calls each copy.
   */
  Map<Path, String> copyTo(Path folder, String lab) throws IOException {
    if (Files.isDirectory(place)) {
      // A link within a submission may lead anywhere, even to the teacher's solution.
      Path root = place.toRealPath();
      try (Stream<Path> all = Files.walk(root)) {
        List<Path> files =
            List.ofAll(all.filter(file -> Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)));
        return copy(chosen(files.map(file -> member(root.relativize(file), file)), lab), folder);
      } catch (UncheckedIOException failure) {
        throw new IOException("a folder in it cannot be read", failure);
      }
    } else if (endsIn(".zip")) {
      // Names that are not marked as UTF-8 are in some code page, and this one reads any bytes.
      try (ZipFile zip = new ZipFile(place.toFile(), ISO_8859_1)) {
        List<Member> members =
            List.ofAll(zip.stream())
                .map(e -> new Member(e.getName().replace('\\', '/'), () -> zip.getInputStream(e)));
        return copy(chosen(members, lab), folder);
      }
    }
    boolean isJava = Files.isRegularFile(place) && JAVA.matcher(name()).find();
    Member whole = new Member("", () -> Files.newInputStream(place));
    return copy(isJava ? List.of(whole) : List.empty(), folder);
  }

  private static Member member(Path name, Path file) {
    return new Member(List.ofAll(name).mkString("/"), () -> Files.newInputStream(file));
  }

  /** Of a whole checkout, only the folder that is named after the lab counts. */
  private static List<Member> chosen(List<Member> members, String lab) {
    List<Member> java =
        members
            .filter(each -> JAVA.matcher(each.name).find())
            .filter(each -> !NO_PART_OF_A_PASS.matcher(each.name).find())
            .filter(each -> !List.of(each.name.split("/", -1)).exists(Submission::isLitter))
            .sortBy(Member::name);
    return java.filter(each -> ("/" + each.name).contains("/" + lab + "/")).orElse(java);
  }

  private static boolean isLitter(String part) {
    return !part.equals(".") && LITTER.matcher(part).matches();
  }

  private Map<Path, String> copy(List<Member> members, Path folder) throws IOException {
    if (members.isEmpty()) {
      throw new IOException("there is no Java file in it");
    } else if (members.size() > MOST_FILES) {
      throw new IOException("it has more than " + MOST_FILES + " Java files");
    }
    Map<Path, String> copies = LinkedHashMap.empty();
    int room = MOST_MEGABYTES << 20;
    for (Member member : members) {
      String shown = member.name.isEmpty() ? name() : name() + "/" + member.name;
      String stem = JAVA.matcher(shown.substring(shown.lastIndexOf('/') + 1)).replaceFirst("");
      String safe = stem.substring(0, Math.min(stem.length(), 100)).replaceAll("[^\\w-]", "_");
      Path copy =
          Files.createDirectories(folder.resolve(String.valueOf(copies.size())))
              .resolve(safe + ".java");
      try (InputStream content = member.content.open()) {
        byte[] bytes = content.readNBytes(room + 1);
        room -= bytes.length;
        if (room < 0) {
          throw new IOException("it has more than " + MOST_MEGABYTES + " MB of Java");
        }
        Files.write(copy, bytes);
      }
      copies = copies.put(copy, shown);
    }
    return copies;
  }

  private boolean endsIn(String ending) {
    return Files.isRegularFile(place) && name().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  private static String studentOf(Path place) {
    return Files.isDirectory(place)
        ? nameOf(place)
        : nameOf(place).replaceFirst("(?i)(\\.java)?\\.\\w{1,5}$", "");
  }

  private static String nameOf(Path place) {
    return String.valueOf(place.getFileName());
  }
}
