package dev.lamina.check.internal.search;

import dev.lamina.ir.Pass;
import dev.lamina.ir.Step;
import io.vavr.collection.Map;
import io.vavr.control.Try;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import org.jspecify.annotations.Nullable;

/** Loads a pass a second time, from edited class files of it and its helpers. */
public final class PassCopy extends ClassLoader {
  private final Map<String, byte[]> files;

  private PassCopy(ClassLoader parent, Map<String, byte[]> files) {
    super(parent);
    this.files = files;
  }

  /** {@code files} are by the names of their classes, as {@link PassCode} gives them. */
  public static Step of(Class<?> pass, Map<String, byte[]> files)
      throws ReflectiveOperationException {
    PassCopy loader = new PassCopy(pass.getClassLoader(), files);
    // Otherwise the first program to need a class would seem to reach its initializer.
    for (String name : files.keySet()) {
      Class.forName(name, true, loader);
    }
    Constructor<?> constructor = loader.loadClass(pass.getName()).getDeclaredConstructor();
    constructor.setAccessible(true);
    return Step.of(() -> (Pass<?, ?>) Try.of(() -> constructor.newInstance()).get());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    synchronized (getClassLoadingLock(name)) {
      for (byte[] file : files.get(name)) {
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, file, 0, file.length);
      }
      return name.equals(Hits.class.getName()) ? Hits.class : super.loadClass(name, resolve);
    }
  }

  /** So that a copy of the copy has the same edits. */
  @Override
  public @Nullable InputStream getResourceAsStream(String name) {
    for (byte[] file : files.get(name.replaceFirst("\\.class$", "").replace('/', '.'))) {
      return new ByteArrayInputStream(file);
    }
    return super.getResourceAsStream(name);
  }
}
