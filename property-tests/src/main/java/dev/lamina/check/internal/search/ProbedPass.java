package dev.lamina.check.internal.search;

import dev.lamina.ir.Node;
import dev.lamina.ir.Pass;
import dev.lamina.ir.Step;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import io.vavr.control.Try;
import java.lang.reflect.Constructor;
import java.util.LinkedHashSet;
import java.util.function.IntConsumer;

/**
 * A second copy of a pass and its helpers, which tells what code a program reaches. Its results are
 * thrown away, so a verdict never depends on it.
 *
 * @param copy none if the pass cannot be copied, as when its constructor takes arguments
 * @param numbers those that its code mentions
 */
record ProbedPass(Option<Step> copy, List<Number> numbers) {
  private static final class Loader extends ClassLoader {
    private final Map<String, byte[]> files;

    Loader(ClassLoader parent, Map<String, byte[]> files) {
      super(parent);
      this.files = files;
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
  }

  static ProbedPass of(Step pass) {
    java.util.Set<Number> numbers = new LinkedHashSet<>();
    try {
      Class<?> type = pass.type().get();
      Map<String, byte[]> files =
          PassCode.of(type).mapValues(file -> Probing.probed(file, numbers::add));
      Loader loader = new Loader(type.getClassLoader(), files);
      // Otherwise the first program to need a class would seem to reach its initializer.
      for (String name : files.keySet()) {
        Class.forName(name, true, loader);
      }
      Constructor<?> constructor = loader.loadClass(type.getName()).getDeclaredConstructor();
      constructor.setAccessible(true);
      Step copy = Step.of(() -> (Pass<?, ?>) Try.of(() -> constructor.newInstance()).get());
      return new ProbedPass(Option.some(copy), List.ofAll(numbers));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException cannotBeCopied) {
      return new ProbedPass(Option.none(), List.ofAll(numbers));
    }
  }

  void run(Node program, IntConsumer reached) {
    for (Step step : copy) {
      Hits.during(() -> Try.of(() -> step.run(program)), reached);
    }
  }
}
