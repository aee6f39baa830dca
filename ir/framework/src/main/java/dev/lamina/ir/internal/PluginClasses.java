package dev.lamina.ir.internal;

import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/** Makes instances of plug-in classes, which need not be public, and words their crashes. */
public final class PluginClasses {
  private PluginClasses() {}

  public static <T> List<T> instances(List<Class<?>> types, Class<T> service) {
    return types.filter(service::isAssignableFrom).map(type -> service.cast(instance(type)));
  }

  public static Object instance(Class<?> type) {
    try {
      Constructor<?> constructor = type.getDeclaredConstructor();
      constructor.setAccessible(true);
      return constructor.newInstance();
    } catch (InvocationTargetException | LinkageError failure) {
      throw crash(
          type.getSimpleName(), type, Objects.requireNonNullElse(failure.getCause(), failure));
    } catch (ReflectiveOperationException unusable) {
      throw new UsageException(type.getName() + " needs a constructor without parameters");
    }
  }

  public static boolean isPlugin(Class<?> type) {
    return !Objects.equals(type.getClassLoader(), PluginClasses.class.getClassLoader());
  }

  /** Names the innermost line of {@code type} itself that was running, if there was one. */
  public static PassException crash(String name, Class<?> type, Throwable failure) {
    String line =
        List.of(failure.getStackTrace())
            .find(frame -> (frame.getClassName() + "$").startsWith(type.getName() + "$"))
            .map(frame -> " at " + frame.getFileName() + ":" + frame.getLineNumber())
            .getOrElse("");
    String hint =
        failure instanceof StackOverflowError
            ? "; does a method translate the very node that it was given?"
            : line.isEmpty() && failure instanceof NullPointerException
                ? "; does a method return null?"
                : "";
    return new PassException(name, "crashed" + line + ": " + failure + hint, failure);
  }
}
