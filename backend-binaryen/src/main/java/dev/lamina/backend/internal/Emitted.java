package dev.lamina.backend.internal;

import dev.lamina.ir.BackEnd.Options;
import dev.lamina.ir.Node;
import io.vavr.control.Option;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;

/**
 * What a back end made from each program that is still in use. A question about a binary is then
 * answered from that very binary, and not from another that was built the same way. Programs are
 * told apart by identity, since equal ones may have different positions.
 *
 * @param <T> what was made, which must not refer to the program
 */
public final class Emitted<T> {
  private record Entry<T>(WeakReference<Node> program, Options options, T result) {
    boolean isFor(Node other, Options others) {
      return program.refersTo(other) && options.equals(others);
    }
  }

  private final ArrayDeque<Entry<T>> entries = new ArrayDeque<>();

  /** Gives {@code result}. */
  public synchronized T keep(Node program, Options options, T result) {
    entries.removeIf(entry -> entry.program.refersTo(null) || entry.isFor(program, options));
    entries.add(new Entry<>(new WeakReference<>(program), options, result));
    return result;
  }

  public synchronized Option<T> find(Node program, Options options) {
    return Option.ofOptional(
        entries.stream()
            .filter(entry -> entry.isFor(program, options))
            .findAny()
            .map(Entry::result));
  }
}
