package dev.lamina.ir;

/**
 * What a pass says that it did, or declined to do, at one place in the source.
 *
 * @param pass the name of the pass, as the command line spells it
 */
public record Remark(String pass, boolean isDone, Position position, String text) {
  /** Either {@code did} or {@code declined}. */
  public String kind() {
    return isDone ? "did" : "declined";
  }

  /** One line, such as {@code a.js:3:8: did: inlined square [inline-procedures]}. */
  @Override
  public String toString() {
    return (position.isKnown() ? position + ": " : "") + kind() + ": " + text + " [" + pass + "]";
  }
}
