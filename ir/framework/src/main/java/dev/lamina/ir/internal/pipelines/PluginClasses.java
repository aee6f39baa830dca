package dev.lamina.ir.internal.pipelines;

import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;

/** Makes instances of plug-in classes, which need not be public. */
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
      throw PassException.crash(
          type.getSimpleName(), type, Objects.requireNonNullElse(failure.getCause(), failure));
    } catch (ReflectiveOperationException unusable) {
      throw new UsageException(type.getName() + " needs a constructor without parameters");
    }
  }

  public static boolean isPlugin(Class<?> type) {
    return !Objects.equals(type.getClassLoader(), PluginClasses.class.getClassLoader());
  }
}
