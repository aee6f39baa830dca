package dev.lamina.cli.internal.files;

import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The jars that this Lamina consists of, and the file work that goes with them. */
public final class Installation {
  private Installation() {}

  /**
   * The class path, and then the annotation processors. The build keeps those in {@code tools},
   * beside {@code lib}, where they cost an ordinary run nothing.
   */
  public static List<Path> classPath() throws IOException {
    List<Path> running =
        List.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .filter(entry -> !entry.isEmpty())
            .map(entry -> Path.of(entry).toAbsolutePath());
    File[] tools = tools().toFile().listFiles(File::isFile);
    return tools == null ? running : running.appendAll(List.of(tools).sorted().map(File::toPath));
  }

  /** The poms and Java sources of Lamina's modules, laid out as in a checkout. */
  public static Path sources() {
    return tools().resolve("sources");
  }

  /** The folder of example programs, in an archive or in a checkout. */
  public static Option<Path> examples() {
    return List.of("../examples", "../../examples")
        .map(folder -> tools().resolve(folder).normalize())
        .find(folder -> Files.exists(folder.resolveSibling("lamina")) && Files.isDirectory(folder));
  }

  /** This class is in a jar in {@code lib}, or under Maven in the folder {@code classes}. */
  private static Path tools() {
    Path own =
        Path.of(
            URI.create(
                Installation.class.getProtectionDomain().getCodeSource().getLocation().toString()));
    return own.resolveSibling(Files.isDirectory(own) ? "tools" : "../tools").normalize();
  }

  /** The files at any depth of a folder, in order; a file itself; nothing if it is missing. */
  public static List<Path> filesIn(Path place) throws IOException {
    if (!Files.exists(place)) {
      return List.empty();
    }
    try (Stream<Path> all = Files.walk(place, java.nio.file.FileVisitOption.FOLLOW_LINKS)) {
      return List.ofAll(all.filter(Files::isRegularFile).sorted());
    }
  }

  public static void delete(Path folder) {
    File[] entries = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    if (entries != null) {
      List.of(entries).forEach(entry -> delete(entry.toPath()));
    }
    folder.toFile().delete();
  }

  /** A jar of the files under these folders. The same files give the same bytes. */
  public static byte[] zip(List<Path> folders) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream jar = new ZipOutputStream(bytes)) {
      for (Path folder : folders) {
        for (Path file : filesIn(folder)) {
          ZipEntry entry =
              new ZipEntry(folder.relativize(file).toString().replace(File.separatorChar, '/'));
          entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
          jar.putNextEntry(entry);
          Files.copy(file, jar);
        }
      }
    }
    return bytes.toByteArray();
  }

  public static String digest(String algorithm, byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance(algorithm).digest(content));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
