package dev.lamina.check.internal.search;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lamina.ir.FixedPoint;
import dev.lamina.ir.Node;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.HashMap;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/** Finds the class files of a pass and of its helpers, which leaves out those of its languages. */
public final class PassCode {
  private static final int CLASS_ENTRY = 7;
  private static final Pattern IN_DESCRIPTOR = Pattern.compile("L([\\w/$]+)[;<]");

  /** A user's edited copy of one of our passes still calls our helpers. */
  private static final String OUR_PASSES = "dev/lamina/passes/";

  private final ClassLoader loader;
  private final String home;
  private final java.util.Map<String, Option<byte[]>> files = new HashMap<>();

  private PassCode(Class<?> pass) {
    this.loader = pass.getClassLoader();
    this.home = homeOf(pass.getName().replace('.', '/'));
  }

  /** The files by the names of their classes. */
  public static Map<String, byte[]> of(Class<?> pass) {
    PassCode code = new PassCode(pass);
    Set<String> all = code.reachedFrom(List.of(pass.getName().replace('.', '/')));
    return all.removeAll(code.reachedFrom(all.filter(code::isNode).toList()))
        .toSortedMap(name -> name.replace('/', '.'), name -> code.file(name).get());
  }

  private Set<String> reachedFrom(List<String> classes) {
    return io.vavr.collection.HashSet.ofAll(
        FixedPoint.reachable(classes.filter(name -> file(name).isDefined()), this::mentionedBy));
  }

  private List<String> mentionedBy(String name) {
    byte[] file = file(name).get();
    ClassReader reader = new ClassReader(file);
    char[] buffer = new char[reader.getMaxStringLength()];
    return List.range(1, reader.getItemCount())
        .map(reader::getItem)
        .filter(offset -> offset > 0 && reader.readByte(offset - 1) == CLASS_ENTRY)
        .map(offset -> reader.readUTF8(offset, buffer))
        .appendAll(
            IN_DESCRIPTOR
                .matcher(new String(file, ISO_8859_1))
                .results()
                .map(each -> each.group(1))
                .toList())
        .filter(each -> file(each).isDefined());
  }

  private boolean isNode(String name) {
    try {
      return Node.class.isAssignableFrom(loader.loadClass(name.replace('/', '.')));
    } catch (ClassNotFoundException | LinkageError unusable) {
      return false;
    }
  }

  /** None for a class from another jar or folder. */
  private Option<byte[]> file(String name) {
    return files.computeIfAbsent(
        name,
        unused ->
            name.startsWith("java/") || !(name.startsWith(OUR_PASSES) || homeOf(name).equals(home))
                ? Option.none()
                : read(name));
  }

  private Option<byte[]> read(String name) {
    try (InputStream file = loader.getResourceAsStream(name + ".class")) {
      return file == null ? Option.none() : Option.some(file.readAllBytes());
    } catch (IOException unreadable) {
      return Option.none();
    }
  }

  private String homeOf(String name) {
    URL url = loader.getResource(name + ".class");
    return url == null ? "" : url.toString().replace(name + ".class", "");
  }
}
