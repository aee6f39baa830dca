package dev.lamina.engine;

import dev.lamina.ir.PassException;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The inside of a {@link ScriptProcess}. It ends when its parent does. */
final class ScriptServer implements Terminal {
  private static final long WATCH_MILLIS = 20;
  private static final Duration PARENTS_EXIT = Duration.ofSeconds(2);

  /** What the JVM, V8 and a deep stack take besides the script's own data. */
  private static final long OVERHEAD_MEGABYTES = 768;

  private static final Pattern RESIDENT = Pattern.compile("VmRSS:\\s*(\\d+) kB");

  private final DataOutputStream out =
      new DataOutputStream(new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)));
  private final Engine engine = new Engine();

  private ScriptServer() {}

  public static void main(String[] arguments) {
    // Ctrl-C reaches both. Ending first would look to the parent like the script's failure.
    Runtime.getRuntime()
        .addShutdownHook(new Thread(() -> LockSupport.parkNanos(PARENTS_EXIT.toNanos())));
    try {
      new ScriptServer().serve(new DataInputStream(System.in));
    } catch (IOException parentEnded) {
      halt();
    }
  }

  private void serve(DataInputStream in) throws IOException {
    try {
      engine.awaitStart();
      send("ready");
    } catch (UsageException unusable) {
      send("misuse", String.valueOf(unusable.getMessage()));
    }
    while (true) {
      List<String> request = Messages.receive(in);
      new Thread(() -> answer(request)).start();
    }
  }

  private void answer(List<String> request) {
    RunOptions options =
        RunOptions.DEFAULT
            .withTimeout(
                Option.when(!request.get(1).isEmpty(), () -> Duration.parse(request.get(1))))
            .withMaxHeapMegabytes(Integer.parseInt(request.get(2)))
            .withMaxOutputMegabytes(Integer.parseInt(request.get(3)));
    Thread watch = new Thread(() -> watchMemory(options.maxHeapMegabytes() + OVERHEAD_MEGABYTES));
    watch.start();
    try {
      Option<Counter> counter =
          Option.when(Boolean.parseBoolean(request.get(4)), () -> new Counter(List.empty()));
      Outcome outcome =
          engine.runHere(Base64.getDecoder().decode(request.head()), options, this, counter);
      counter.flatMap(each -> each.report).forEach(counts -> send("counts", counts));
      report(outcome);
    } catch (PassException fault) {
      send("broken", fault.pass(), fault.problem());
    } catch (RuntimeException | Error failure) {
      send("broken", "the engine", "crashed: " + failure);
    } finally {
      watch.interrupt();
    }
  }

  private void report(Outcome outcome) {
    if (outcome instanceof Outcome.Finished end) {
      send("finished", end.time(), end.value());
    } else if (outcome instanceof Outcome.Failed end) {
      send("failed", end.time(), end.file(), end.line(), end.column(), end.message());
    } else {
      send("timeout", outcome.time());
    }
  }

  /** V8 sets no limit on typed arrays. Only Linux tells a JVM its size. */
  private static void watchMemory(long megabytes) {
    try {
      while (true) {
        Thread.sleep(WATCH_MILLIS);
        Matcher size = RESIDENT.matcher(Files.readString(Path.of("/proc/self/status")));
        if (size.find() && Long.parseLong(size.group(1)) > megabytes << 10) {
          halt();
        }
      }
    } catch (InterruptedException | IOException overOrUnknown) {
      // Either way there is nothing more to watch.
    }
  }

  private synchronized void send(Object... fields) {
    try {
      Messages.send(out, fields);
    } catch (IOException parentEnded) {
      halt();
    }
  }

  private static void halt() {
    Runtime.getRuntime().halt(1);
  }

  @Override
  public void display(String text) {
    send("display", text);
  }

  @Override
  public void draw(String diagram) {
    display(diagram);
  }

  @Override
  public void note(String text) {
    send("note", text);
  }

  @Override
  public Option<String> prompt(String text) {
    return Option.none();
  }
}
