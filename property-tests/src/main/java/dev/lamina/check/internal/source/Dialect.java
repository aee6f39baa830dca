package dev.lamina.check.internal.source;

/** What generated programs may use, and whether they must import the library. */
record Dialect(int chapter, boolean importsLibrary, boolean hasTypes) {
  static Dialect named(String frontEnd) {
    return new Dialect(
        Character.digit(frontEnd.charAt("source".length()), 10),
        frontEnd.endsWith("wasm"),
        frontEnd.endsWith("typed"));
  }

  boolean hasLists() {
    return chapter >= 2;
  }

  boolean hasState() {
    return chapter >= 3;
  }
}
