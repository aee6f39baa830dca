package dev.lamina.ir;

/** Says that the compiler was asked for something it cannot do, such as a pass it does not have. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean isUnhandled;

  public UsageException(String message) {
    this(message, false);
  }

  private UsageException(String message, boolean isUnhandled) {
    super(message, null, false, false);
    this.isUnhandled = isUnhandled;
  }

  /** Says that a pass has met an {@link Added} production that it was written without. */
  public static UsageException unhandled(String message) {
    return new UsageException(message, true);
  }

  /** Whether this is from {@link #unhandled}, so that the pass may well take other programs. */
  public boolean isUnhandled() {
    return isUnhandled;
  }
}
