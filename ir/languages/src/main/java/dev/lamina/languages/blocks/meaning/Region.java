package dev.lamina.languages.blocks.meaning;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** The cells of one allocation. A pointer is a region and an offset. */
final class Region {
  private static final long[] NO_CELLS = {};

  final Object allocation;
  final byte tag;
  long[] bits;
  final BitSet written = new BitSet();

  /** The other halves of the pointers that it holds. */
  final @Nullable Region[] regions;

  /** The regions that are not yet freed make a ring. */
  Region previous = this;

  Region next = this;

  Region(Object allocation, byte tag, int size) {
    this.allocation = allocation;
    this.tag = tag;
    this.bits = new long[size];
    this.regions = new Region[tag == Tags.POINTER ? size : 0];
  }

  void insertBefore(Region other) {
    previous = other.previous;
    next = other;
    previous.next = this;
    other.previous = this;
  }

  boolean isFreed() {
    return bits.length == 0;
  }

  void free() {
    previous.next = next;
    next.previous = previous;
    previous = this;
    next = this;
    bits = NO_CELLS;
    Arrays.fill(regions, null);
  }
}
