package dev.lamina.cli.internal.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.check.Subject;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.cli.internal.grade.Lab;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Cache;
import dev.lamina.ir.Chain;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Pass;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import dev.lamina.ir.graphs.DataFlow;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** Loads what {@code --plugin} names: Java files, folders of them, and jars. */
public final class PluginLoader extends URLClassLoader {
  public static final String NAME = "plug-in";

  private static final List<String> SERVICES =
      List.of(
              Pass.class,
              Chain.class,
              FrontEnd.class,
              BackEnd.class,
              DataFlow.class,
              Subject.Provider.class)
          .map(Class::getName);

  private final Option<Path> compiled;
  private final Predicate<String> isWithheld;

  private PluginLoader(Option<Path> compiled, List<Path> jars, Predicate<String> isWithheld)
      throws IOException {
    super(NAME, new URL[0], PluginLoader.class.getClassLoader());
    this.compiled = compiled;
    this.isWithheld = isWithheld;
    for (Path place : jars.prependAll(compiled)) {
      addURL(place.toUri().toURL());
    }
  }

  /** The registered classes. They cannot reach those of Lamina's whose names are withheld. */
  public static List<Class<?>> load(List<Path> plugins, Predicate<String> isWithheld) {
    return load(plugins, List.empty(), Cache.folder("plugins"), isWithheld);
  }

  /** Likewise, with {@code unsaved} sources besides, and with the classes kept in {@code cache}. */
  public static List<Class<?>> load(
      List<Path> plugins,
      List<SourceFile> unsaved,
      Option<Path> cache,
      Predicate<String> isWithheld) {
    try {
      var jarsAndRest = plugins.partition(PluginLoader::isJar);
      List<Path> jars = jarsAndRest._1();
      jars.forEach(PluginLoader::requireJar);
      List<SourceFile> sources = List.empty();
      for (Path plugin : jarsAndRest._2()) {
        sources = replacing(sources, javaFiles(plugin).map(SourceFile::read));
      }
      sources =
          replacing(sources, unsaved)
              .distinctBy(file -> Path.of(file.name()).toAbsolutePath().normalize());
      Option<Path> compiled =
          sources.isEmpty()
              ? Option.none()
              : Option.some(PluginCache.classesOf(sources, jars, cache));
      List<Class<?>> classes = new PluginLoader(compiled, jars, isWithheld).registered();
      if (classes.isEmpty()) {
        throw new UsageException(
            "there is no pass, chain, front end or back end in "
                + plugins.mkString(", ")
                + (jars.isEmpty()
                    ? "; 'lamina new pass NAME' writes one"
                    : "; a jar lists them in META-INF/services, as @Register does"));
      }
      return classes;
    } catch (IOException failure) {
      throw new UsageException("cannot load the plug-ins: " + failure.getMessage());
    }
  }

  /** A student's edited copy of a file stands in for the teacher's. */
  private static List<SourceFile> replacing(List<SourceFile> earlier, List<SourceFile> later) {
    Set<String> declared = later.flatMap(JavaText::classesIn).toSet();
    return earlier
        .filter(
            file ->
                JavaText.classesIn(file).isEmpty()
                    || !declared.containsAll(JavaText.classesIn(file)))
        .appendAll(later);
  }

  public static boolean hasLoaded(Class<?> type) {
    return type.getClassLoader() instanceof PluginLoader;
  }

  /** The Java files among {@code plugins} and in their folders. */
  public static List<SourceFile> sourcesIn(List<Path> plugins) {
    return plugins
        .filter(path -> !isJar(path))
        .flatMap(path -> Try.ofCallable(() -> javaFiles(path)).get())
        .map(SourceFile::read);
  }

  private static boolean isJar(Path plugin) {
    return plugin.toString().toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  static List<Path> javaFiles(Path plugin) throws IOException {
    Predicate<Path> isJava = file -> file.toString().endsWith(".java");
    if (Files.isDirectory(plugin)) {
      return Installation.filesIn(plugin)
          .filter(isJava)
          .filter(file -> !isSetApart(file.getParent(), plugin));
    } else if (!isJava.test(plugin)) {
      throw new UsageException(
          "--plugin takes a .java file, a folder of them or a .jar, not '" + plugin + "'");
    }
    return List.of(requirePresent(plugin));
  }

  /**
   * What Maven has generated, and the starter files of labs, are no part of a folder of plug-ins.
   */
  private static boolean isSetApart(@Nullable Path folder, Path plugin) {
    return folder != null
        && !folder.equals(plugin)
        && ((folder.endsWith("target") && Files.exists(folder.resolveSibling("pom.xml")))
            || Files.exists(folder.resolve(Lab.COMPILER))
            || isSetApart(folder.getParent(), plugin));
  }

  private static Path requirePresent(Path plugin) {
    if (!Files.exists(plugin)) {
      throw new UsageException("cannot load the plug-in " + plugin + ": there is no such file");
    }
    return plugin;
  }

  private static void requireJar(Path jar) {
    try {
      new ZipFile(requirePresent(jar).toFile()).close();
    } catch (IOException unreadable) {
      throw new UsageException("cannot load the plug-in " + jar + ": it is not a readable jar");
    }
  }

  private List<Class<?>> registered() throws IOException {
    List<String> names = List.empty();
    for (String service : SERVICES) {
      for (URL list : Collections.list(findResources("META-INF/services/" + service))) {
        URLConnection connection = list.openConnection();
        // A jar may have been rebuilt since this process last read it.
        connection.setUseCaches(false);
        try (InputStream text = connection.getInputStream()) {
          names = names.appendAll(new String(text.readAllBytes(), UTF_8).lines().toList());
        }
      }
    }
    return names
        .map(line -> line.replaceFirst("#.*", "").strip())
        .filter(name -> !name.isEmpty())
        .distinct()
        .map(this::registered);
  }

  private Class<?> registered(String name) {
    try {
      return loadClass(name);
    } catch (ClassNotFoundException | LinkageError failure) {
      throw new UsageException("cannot load the plug-in " + name + ": " + failure);
    }
  }

  /** A user's source comes first, so that an edited copy of one of our files takes effect. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      if (isCompiled(name.replace('.', '/') + ".class")) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : findClass(name);
      } else if (isWithheld.test(name)) {
        throw new ClassNotFoundException(name);
      }
      return super.loadClass(name, resolve);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    return isCompiled(name) ? findResource(name) : super.getResource(name);
  }

  private boolean isCompiled(String file) {
    return compiled.exists(folder -> Files.isRegularFile(folder.resolve(file)));
  }
}
