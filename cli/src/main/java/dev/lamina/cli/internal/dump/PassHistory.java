package dev.lamina.cli.internal.dump;

import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Grammar;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.function.Consumer;

/**
 * A program after each step, as far as the steps got.
 *
 * @param lowest the last tree
 * @param failure why the next step gave nothing
 */
public record PassHistory(List<Snapshot> snapshots, Node lowest, Option<RuntimeException> failure) {
  public static final String BUILDING =
      "Builds the module in Binaryen, instruction for instruction.";
  public static final String OPTIMIZING =
      "Runs Binaryen's own passes. This is the final WebAssembly.";

  static final String READ = "read";

  public static PassHistory of(Node program, Pipeline<?, ?> pipeline) {
    return new PassHistory(
            List.of(new Snapshot.Tree(program, Option.none())), program, Option.none())
        .continued(
            add ->
                pipeline.run(
                    program,
                    stage -> add.accept(new Snapshot.Tree(stage.after(), Option.some(stage)))));
  }

  /** The names of the steps that {@link #throughBackEnd} adds. */
  static List<String> backEndSteps(Registry registry, Grammar<?> language) {
    return backEnd(registry, language)
        .filter(backEnd -> backEnd.formats().contains("wat"))
        .toList()
        .flatMap(unused -> List.of("binaryen-input", "binaryen-output"));
  }

  /** A pipeline may stop short of every back end. */
  public static Option<BackEnd> backEnd(Registry registry, Grammar<?> language) {
    try {
      return Option.some(registry.backEnd(language));
    } catch (UsageException none) {
      return Option.none();
    }
  }

  /** Adds the Wasm before and after it is optimized, if there is a back end to write that. */
  public PassHistory throughBackEnd(Registry registry, BackEnd.Options options) {
    List<String> names = backEndSteps(registry, lowest.grammar());
    if (names.isEmpty()) {
      return this;
    }
    BackEnd backEnd = registry.backEnd(lowest.grammar());
    BackEnd.Options plain = BackEnd.Options.atLevel(0);
    return continued(
        add -> {
          add.accept(new WasmText(names.head(), BUILDING, backEnd, lowest, plain));
          add.accept(new WasmText(names.last(), OPTIMIZING, backEnd, lowest, options));
        });
  }

  private PassHistory continued(Consumer<Consumer<Snapshot>> steps) {
    if (failure.isDefined()) {
      return this;
    }
    ArrayList<Snapshot> all = new ArrayList<>(snapshots.asJava());
    Option<RuntimeException> stopped = Option.none();
    try {
      steps.accept(all::add);
    } catch (RuntimeException reported) {
      stopped = Option.some(reported);
    }
    Node last = all.get(all.size() - 1) instanceof Snapshot.Tree tree ? tree.program() : lowest;
    return new PassHistory(List.ofAll(all), last, stopped);
  }

  /** What the snapshot at {@code index} can be compared with: the one before, if of its kind. */
  public Option<Snapshot> before(int index) {
    return Option.when(index > 0, () -> snapshots.get(index - 1))
        .filter(before -> before.ending().equals(snapshots.get(index).ending()));
  }

  public void throwIfFailed() {
    if (failure.isDefined()) {
      throw failure.get();
    }
  }
}
