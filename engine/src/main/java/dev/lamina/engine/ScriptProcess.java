package dev.lamina.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.caoccao.javet.interop.V8Host;
import dev.lamina.engine.internal.MemoryLimit;
import dev.lamina.engine.internal.NativeLibrary;
import dev.lamina.ir.PassException;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;

/**
 * A second JVM, for modules that carry JavaScript. V8 ends its whole process if a script outgrows
 * some of its internal limits; WebAssembly cannot make it do that.
 */
final class ScriptProcess implements AutoCloseable {
  private static final String SECTION = "lamina.script";
  private static final int HEADER_BYTES = 8;

  private final Process process;
  private final DataInputStream in;
  private final DataOutputStream out;
  private boolean hasEnded;

  ScriptProcess() {
    ProcessBuilder child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-XX:+SuppressFatalErrorMessage",
                "-Xmn16m",
                // No more than its parent reserves, so that it starts under the same ulimit.
                "-Xmx" + Math.max(64, Runtime.getRuntime().maxMemory() >> 20) + "m",
                "-XX:CompressedClassSpaceSize=64m",
                "-XX:ReservedCodeCacheSize=48m",
                "-Xlog:disable",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classPath(),
                ScriptServer.class.getName())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    // These may start an agent or a log, which would write among the messages.
    List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(child.environment()::remove);
    try {
      process = child.start();
    } catch (IOException failure) {
      throw cannotStart(String.valueOf(failure.getMessage()));
    }
    in = new DataInputStream(process.getInputStream());
    out = new DataOutputStream(process.getOutputStream());
    try {
      List<String> greeting = Messages.receive(in);
      if (greeting.head().equals("misuse")) {
        close();
        throw new UsageException(greeting.get(1));
      }
    } catch (IOException ended) {
      close();
      throw cannotStart("it ended at once");
    }
  }

  private static UsageException cannotStart(String reason) {
    return new UsageException(
        "cannot start the process that runs a program's JavaScript: " + reason);
  }

  /** Whether running {@code wasm} runs the script in it. */
  static boolean isNeededFor(byte[] wasm, RunOptions options) {
    ByteBuffer bytes = ByteBuffer.wrap(wasm);
    try {
      for (int next = HEADER_BYTES; next < wasm.length; ) {
        boolean isCustom = bytes.position(next).get() == 0;
        int size = number(bytes);
        next = Math.addExact(bytes.position(), size);
        int nameLength = isCustom ? number(bytes) : 0;
        if (new String(wasm, bytes.position(), nameLength, UTF_8).equals(SECTION)) {
          return options.invocation().isEmpty();
        }
      }
      return false;
    } catch (RuntimeException malformed) {
      // V8 will say what is wrong with it.
      return false;
    }
  }

  private static int number(ByteBuffer bytes) {
    int low = bytes.get();
    return low >= 0 ? low : Math.addExact(low & 0x7f, Math.multiplyExact(number(bytes), 0x80));
  }

  /** A launcher such as Maven's keeps its class path out of the system property. */
  private static String classPath() {
    return List.<Class<?>>of(Engine.class, SourceFile.class, List.class, V8Host.class)
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .appendAll(NativeLibrary.jar())
        .flatMap(ScriptProcess::fileOf)
        .append(System.getProperty("java.class.path"))
        .mkString(File.pathSeparator);
  }

  private static Option<String> fileOf(URL url) {
    try {
      return Option.some(new File(url.toURI()).toString());
    } catch (java.net.URISyntaxException | IllegalArgumentException noFile) {
      return Option.none();
    }
  }

  Outcome run(byte[] wasm, RunOptions options, Terminal terminal, Option<Counter> counter) {
    long start = System.nanoTime();
    try {
      Messages.send(
          out,
          Base64.getEncoder().encodeToString(wasm),
          options.timeout().map(Duration::toString).getOrElse(""),
          options.maxHeapMegabytes(),
          options.maxOutputMegabytes(),
          counter.isDefined());
      while (true) {
        List<String> message = Messages.receive(in);
        switch (message.head()) {
          case "display" -> terminal.display(message.get(1));
          case "note" -> terminal.note(message.get(1));
          case "counts" -> counter.get().report = Option.some(message.get(1));
          default -> {
            return ending(message.head(), message.tail());
          }
        }
      }
    } catch (IOException ended) {
      hasEnded = true;
      return new Outcome.Failed(
          "",
          1,
          1,
          "the JavaScript host has run out of memory"
              + MemoryLimit.tightest().map(limit -> " under '" + limit + "'").getOrElse(""),
          Duration.ofNanos(System.nanoTime() - start));
    }
  }

  private static Outcome ending(String kind, List<String> fields) {
    return switch (kind) {
      case "finished" ->
          new Outcome.Finished(fields.get(1), Duration.parse(fields.head()), Outcome.HeapUse.NONE);
      case "failed" ->
          new Outcome.Failed(
              fields.get(1),
              Integer.parseInt(fields.get(2)),
              Integer.parseInt(fields.get(3)),
              fields.get(4),
              Duration.parse(fields.head()));
      case "timeout" -> new Outcome.TimedOut(Duration.parse(fields.head()));

      default -> throw new PassException(fields.head(), fields.get(1), null);
    };
  }

  /** Whether it can be trusted with another script after this outcome. */
  boolean survives(Outcome outcome) {
    return !hasEnded && !(outcome instanceof Outcome.TimedOut);
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
