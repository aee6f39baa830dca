package dev.lamina.check.internal.wasm;

import dev.lamina.ir.Behaviour;
import dev.lamina.languages.wasm.Console;
import dev.lamina.languages.wasm.ImportName;
import dev.lamina.languages.wasm.Wasm;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The imports that a module expects from a host file. Without that file, a function that is named
 * like {@code print}, takes one number and gives nothing is taken to print that number.
 */
public final class ForeignImports {
  private static final Pattern PRINTING = Pattern.compile("(?i).*print.*|log|display");

  private ForeignImports() {}

  public static boolean occurIn(Wasm.Program module) {
    return module.descendants(ImportName.class).exists(ForeignImports::isForeign);
  }

  public static Wasm.Program withPrintingStoodIn(Wasm.Program module) {
    return module.items().exists(ForeignImports::seemsToPrint)
        ? module.withItems(module.items().map(ForeignImports::stoodIn))
        : module;
  }

  /**
   * A difference is no proof of a fault if the real function may print otherwise than the guess.
   */
  public static Behaviour doubting(
      Behaviour actual, Wasm.Program module, Wasm.Program linked, Behaviour source) {
    for (Wasm.Item item : module.items().filter(ForeignImports::seemsToPrint)) {
      if (!linked.items().contains(item)
          && !actual.output().equals(source.output())
          && !source.output().forAll(Restatement::isInteger)) {
        return inconclusive(((Wasm.FunctionImport) item).from());
      }
    }
    return actual;
  }

  private static Behaviour inconclusive(ImportName function) {
    String name = function.module() + "." + function.field();
    return new Behaviour(
        List.empty(),
        new Behaviour.Inconclusive("the module calls " + name + ", which needs a --host file"),
        HashMap.empty());
  }

  private static Wasm.Item stoodIn(Wasm.Item item) {
    if (item instanceof Wasm.FunctionImport function && seemsToPrint(function)) {
      String type = function.signature().parameters().head().name().toLowerCase(Locale.ROOT);
      return function.withFrom(new ImportName(Console.MODULE, "print_" + type));
    }
    return item;
  }

  private static boolean seemsToPrint(Wasm.Item item) {
    return item instanceof Wasm.FunctionImport function
        && isForeign(function.from())
        && PRINTING.matcher(function.from().field()).matches()
        && function.signature().parameters().size() == 1
        && function.signature().results().isEmpty();
  }

  private static boolean isForeign(ImportName name) {
    return !name.module().equals(Console.MODULE);
  }
}
