package dev.lamina.cli.internal.profile;

import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;

/**
 * What some code cost in a run.
 *
 * @param checks how many were executed
 * @param checksInCode how many the code has, executed or not
 */
public record Figures(
    long instructions, long allocations, long allocatedBytes, long checks, long checksInCode) {
  static final Figures NONE = new Figures(0, 0, 0, 0, 0);

  Figures plus(Figures other) {
    return new Figures(
        instructions + other.instructions,
        allocations + other.allocations,
        allocatedBytes + other.allocatedBytes,
        checks + other.checks,
        checksInCode + other.checksInCode);
  }

  /** Under the names that JSON uses. */
  public Map<String, Object> fields() {
    return LinkedHashMap.of(
        "instructions", instructions,
        "allocations", allocations,
        "allocatedBytes", allocatedBytes,
        "checks", checks,
        "checksInCode", checksInCode);
  }
}
