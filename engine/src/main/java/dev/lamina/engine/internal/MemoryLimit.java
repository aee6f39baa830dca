package dev.lamina.engine.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.lamina.ir.UsageException;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A limit that {@code ulimit} puts on this process. V8 ends the process when the system refuses it
 * memory, so we look first. Only Linux enforces these, and only it has the files that are read.
 */
public enum MemoryLimit {
  ADDRESS_SPACE("-v", "Max address space", "VmSize"),
  DATA("-d", "Max data size", "VmData");

  /** To start, V8 asks for 32 GB in one piece, and keeps an aligned half for its C++ objects. */
  private static final long CAGE_MEGABYTES = 32L << 10;

  private static final long STACK_MEGABYTES = Isolate.STACK_BYTES >> 20;

  /** Its thread's stack, and its space for machine code. */
  private static final long ISOLATE_MEGABYTES = STACK_MEGABYTES + 512;

  /** A Source program's shadow stack, and room for the compilers of V8 and Java to work. */
  private static final long RUN_MEGABYTES = 256 + 128;

  private static final long LEAST_HEAP_MEGABYTES = 64;
  private static final long MOST_HEAP_MEGABYTES = 2048;

  private final String flag;
  private final String usage;

  /** In bytes, or -1 if there is no limit. */
  private final long bytes;

  MemoryLimit(String flag, String limit, String usage) {
    this.flag = flag;
    this.usage = usage;
    bytes = numberAfter(limit, "/proc/self/limits");
  }

  private static long numberAfter(String label, String file) {
    try (InputStream input = new FileInputStream(file)) {
      Matcher number =
          Pattern.compile(label + ":?\\s+(\\d{1,18})\\s")
              .matcher(new String(input.readAllBytes(), ISO_8859_1));
      return number.find() ? Long.parseLong(number.group(1)) : -1;
    } catch (IOException unknown) {
      return -1;
    }
  }

  /** The limit that leaves the least room, if any is set. */
  public static Option<MemoryLimit> tightest() {
    return List.of(values()).filter(limit -> limit.bytes >= 0).minBy(MemoryLimit::freeMegabytes);
  }

  private long freeMegabytes() {
    return ((bytes >> 10) - numberAfter(usage, "/proc/self/status")) >> 10;
  }

  /** The C library keeps the stack of a thread that has ended, and gives it to the next. */
  boolean fitsAnIsolate(boolean isFirst, boolean followsClosedOne) {
    return bytes < 0
        || freeMegabytes() + (followsClosedOne ? STACK_MEGABYTES : 0) >= neededMegabytes(isFirst);
  }

  private long neededMegabytes(boolean isFirst) {
    long cage = isFirst && this == ADDRESS_SPACE ? CAGE_MEGABYTES : 0;
    // The margin on the first keeps a batch from failing halfway, when a little has been used up.
    return cage + ISOLATE_MEGABYTES + RUN_MEGABYTES + (isFirst ? 4 : 2) * LEAST_HEAP_MEGABYTES;
  }

  /** What to tell the user when an isolate does not fit. */
  UsageException tooLow() {
    // Under a higher limit Java takes more too, and some commands start several isolates.
    long gigabytes = (((bytes >> 20) - freeMegabytes() + neededMegabytes(true)) >> 10) + 5;
    return new UsageException(
        "V8, which runs programs, cannot start under '"
            + this
            + "', since it reserves far more memory than it uses"
            + "\nTo mend this, raise the limit to "
            + (gigabytes << 20)
            + " ("
            + gigabytes
            + " GB) or remove it. To bound what a program really uses, give --max-heap, or set a"
            + " container's memory limit."
            + (this == ADDRESS_SPACE
                ? " A compiled script runs within 4 GB, with 'node --disable-wasm-trap-handler'."
                : ""));
  }

  /** For JavaScript's own objects, which get twice as much while a script is being stopped. */
  static long scriptHeapMegabytes() {
    long share =
        tightest()
            .map(it -> (it.freeMegabytes() - ISOLATE_MEGABYTES) / 8)
            .getOrElse(MOST_HEAP_MEGABYTES);
    return Math.max(LEAST_HEAP_MEGABYTES, Math.min(MOST_HEAP_MEGABYTES, share));
  }

  /** How far a module's heap can grow from now on, and still leave V8 what it needs. */
  public long moduleHeapMegabytes() {
    return Math.max(1, freeMegabytes() - RUN_MEGABYTES - 2 * NativeLibrary.scriptHeapMegabytes());
  }

  /** As it is typed. */
  @Override
  public String toString() {
    return "ulimit " + flag + " " + (bytes >> 10);
  }
}
