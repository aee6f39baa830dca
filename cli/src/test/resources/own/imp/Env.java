import dev.lamina.ir.*;
import io.vavr.collection.*;
import java.util.function.Function;

/** The interpreter's environment. */
public record Env(
    Execution run, Map<Name, Function<List<Long>, Long>> functions, Map<Name, long[]> cells) {
  Env bind(Name x, long v) {
    return new Env(run, functions, cells.put(x, new long[] {v}));
  }

  long[] cell(Name x) {
    return cells.get(x).getOrElseThrow(() -> run.stuck(x + " has no value"));
  }
}
