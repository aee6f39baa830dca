package dev.lamina.cli.internal.serve.worker;

import dev.lamina.cli.internal.explore.Executable;
import dev.lamina.cli.internal.explore.Exploration;
import dev.lamina.cli.internal.explore.ExplorerPage;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.engine.Engine;
import dev.lamina.engine.Outcome;
import dev.lamina.engine.RunOptions;
import dev.lamina.engine.Terminal;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.time.Duration;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs programs on the embedded engine, one at a time, and then again to count what they do. */
final class Runner {
  private static final Map<String, Object> STOPPED = LinkedHashMap.of("isStopped", true);

  private final RunOptions limits;
  private final Object engineLock = new Object();
  private @Nullable Engine engine;
  private long turn;
  private @Nullable Thread running;

  Runner(RunOptions limits) {
    this.limits = limits;
  }

  /** Stops the run there is, or that is about to start, and gives the next one's turn. */
  synchronized long stop() {
    if (running != null) {
      running.interrupt();
      // A script's process is deaf to that.
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
    return ++turn;
  }

  /** The output comes in parts, then the outcome, and last the profile. */
  Map<String, Object> run(Compilation compiled, List<String> invocation, long turn, Reply reply) {
    Executable program =
        compiled
            .executable()
            .getOrElseThrow(() -> new UsageException("the passes gave no module to run"));
    RunOptions options = limits.withInvocation(invocation);
    long seconds = limits.timeout().map(Duration::toSeconds).getOrElse(0L);
    reply.task("the program", seconds + Reply.USUAL_SECONDS);
    Option<Outcome> outcome =
        inTurn(turn, own -> own.run(program.wasm(), options, new Output(reply)));
    if (outcome.isEmpty()) {
      return STOPPED;
    }
    Outcome placed = program.lowered().placed(outcome.get(), program.options());
    reply.more(LinkedHashMap.of("outcome", fields(placed, compiled.text, seconds)));
    Option<Map<String, Object>> profile =
        placed instanceof Outcome.TimedOut
            ? Option.some(Exploration.noProfile("the run takes too long"))
            : inTurn(turn, own -> program.profile(compiled.trees, own, options));
    return profile
        .<Map<String, Object>>map(it -> LinkedHashMap.of("profile", it))
        .getOrElse(STOPPED);
  }

  /** None if it was stopped. */
  private <T> Option<T> inTurn(long own, Function<Engine, T> work) {
    synchronized (engineLock) {
      Engine current = engine == null ? new Engine() : engine;
      engine = current;
      if (!enter(own, Thread.currentThread())) {
        return Option.none();
      }
      try {
        T result = work.apply(current);
        return Option.when(enter(own, null), result);
      } catch (RuntimeException failure) {
        if (enter(own, null)) {
          throw failure;
        }
        return Option.none();
      } finally {
        if (!enter(own, null)) {
          var unused = Thread.interrupted();
          current.close();
          engine = null;
        }
      }
    }
  }

  /** Notes who is on the engine, and says whether it is still their turn. */
  private synchronized boolean enter(long own, @Nullable Thread thread) {
    running = own == turn ? thread : null;
    return own == turn;
  }

  private static Map<String, Object> fields(Outcome outcome, ProgramText text, long seconds) {
    Map<String, Object> timed =
        LinkedHashMap.of("milliseconds", JsonLine.milliseconds(outcome.time()));
    if (outcome instanceof Outcome.Finished finished) {
      return timed.put("value", finished.value());
    } else if (outcome instanceof Outcome.Failed failed) {
      String elsewhere = failed.file().isEmpty() ? "" : failed.file() + ":" + failed.line() + ": ";
      return text.parts()
          .find(part -> part.name().equals(failed.file()))
          .map(part -> part.at(failed.line(), failed.column()).start())
          .map(start -> timed.put("error", failed.message()).put("start", start))
          .getOrElse(timed.put("error", elsewhere + failed.message()));
    }
    return timed.put("error", "the program did not end within " + seconds + " seconds");
  }

  /** The page that {@code explore} would write. */
  Map<String, Object> page(Compilation compiled, List<String> invocation) {
    RunOptions options = limits.withInvocation(invocation);
    Option<Executable> program = compiled.executable();
    try (Engine own = new Engine()) {
      RunOptions brief = options.withTimeout(ExplorerPage.PROFILE_LIMIT);
      String page =
          ExplorerPage.of(
              compiled.whole(),
              program.map(each -> each.script(options.withTimeout(Option.none()))),
              () ->
                  program
                      .map(each -> each.profile(compiled.whole(), own, brief))
                      .getOrElse(Exploration.noProfile("the program was not run")),
              ExplorerPage.USUAL_WIDTH);
      return LinkedHashMap.of("page", page);
    }
  }

  /** Sends as much as a page can show. A program that prompts gets no input. */
  private static final class Output implements Terminal {
    private static final int MOST_ENTRIES = 2000;
    private static final int MOST_CHARACTERS = 500_000;

    private final Reply reply;
    private int entries;
    private int room = MOST_CHARACTERS;

    Output(Reply reply) {
      this.reply = reply;
    }

    private void show(String kind, String text) {
      if (room >= 0) {
        reply.more(
            LinkedHashMap.of(
                "kind", kind, "text", text.substring(0, Math.min(room, text.length()))));
        room = ++entries == MOST_ENTRIES ? -1 : room - text.length();
        if (room < 0) {
          reply.more(LinkedHashMap.of("kind", "note", "text", "Further output is not shown."));
        }
      }
    }

    @Override
    public void display(String text) {
      show("display", text);
    }

    @Override
    public void draw(String diagram) {
      show("drawing", diagram);
    }

    @Override
    public void note(String text) {
      show("note", text);
    }

    @Override
    public Option<String> prompt(String text) {
      show("note", text + " (The playground gives no input.)");
      return Option.none();
    }
  }
}
