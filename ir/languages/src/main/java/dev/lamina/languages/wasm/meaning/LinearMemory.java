package dev.lamina.languages.wasm.meaning;

import dev.lamina.languages.wasm.Access;
import io.vavr.control.Option;

/** A module's memory. Like an engine's, it costs nothing until it is touched. */
public final class LinearMemory {
  private static final int PAGE_BITS = 16;
  private static final int CHUNK_BITS = 10;
  private static final int MOST_PAGES = 1 << 16;

  private final ModuleInstance module;
  private final java.util.Map<Long, byte[]> chunks = new java.util.HashMap<>();
  private long pages;
  private long maximum;

  LinearMemory(ModuleInstance module) {
    this.module = module;
  }

  public void declare(int initial, Option<Integer> limit) {
    pages = initial;
    maximum = limit.getOrElse(MOST_PAGES);
  }

  public long pages() {
    return pages;
  }

  /** Gives the earlier size, or -1. */
  public long grow(long more) {
    if (pages + more > maximum) {
      return -1;
    }
    pages += more;
    return pages - more;
  }

  public long load(Access access, long address) {
    checkBounds(address, access.bytes());
    long bits = 0;
    for (int i = access.bytes() - 1; i >= 0; i--) {
      bits = (bits << 8) | (chunk(address + i)[within(address + i)] & 0xFF);
    }
    int spare = Long.SIZE - 8 * access.bytes();
    return access.isSigned() || access.bytes() >= Integer.BYTES ? (bits << spare) >> spare : bits;
  }

  public void store(Access access, long address, long bits) {
    checkBounds(address, access.bytes());
    for (int i = 0; i < access.bytes(); i++) {
      chunk(address + i)[within(address + i)] = (byte) (bits >> (8 * i));
    }
  }

  public void write(long address, byte[] bytes) {
    checkBounds(address, bytes.length);
    for (int i = 0; i < bytes.length; i++) {
      chunk(address + i)[within(address + i)] = bytes[i];
    }
  }

  public void copy(long to, long from, long size) {
    checkBounds(Math.max(to, from), size);
    for (long done = 0; done < size; done++) {
      long i = to <= from ? done : size - 1 - done;
      module.execution().step(this);
      store(Access.I32_U8, to + i, load(Access.I32_U8, from + i));
    }
  }

  public void fill(long to, long value, long size) {
    checkBounds(to, size);
    for (long i = 0; i < size; i++) {
      module.execution().step(this);
      store(Access.I32_U8, to + i, value);
    }
  }

  private void checkBounds(long address, long size) {
    if (address + size > pages << PAGE_BITS) {
      throw module.trap("memory access out of bounds");
    }
  }

  private byte[] chunk(long address) {
    return chunks.computeIfAbsent(address >> CHUNK_BITS, unused -> new byte[1 << CHUNK_BITS]);
  }

  private static int within(long address) {
    return (int) address & ((1 << CHUNK_BITS) - 1);
  }
}
