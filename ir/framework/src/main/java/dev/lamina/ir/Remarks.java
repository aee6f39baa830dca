package dev.lamina.ir;

import io.vavr.collection.List;
import java.util.Comparator;
import java.util.LinkedHashSet;

/**
 * Gathers what the passes say while they translate one program.
 *
 * <pre>{@code
 * Remarks remarks = new Remarks();
 * pipeline.reportingTo(remarks).run(program);
 * remarks.onUsersCode().forEach(System.out::println);
 * }</pre>
 *
 * <p>A remark that is made again, in a later round or on a copy of the code, is kept once. What a
 * pass declined is kept only from its last run, since the passes between may have removed the
 * reason.
 */
public final class Remarks {
  private static final Comparator<Remark> READING_ORDER =
      Comparator.comparing((Remark each) -> each.position().file().isLibrary())
          .thenComparing(each -> !each.position().isKnown())
          .thenComparing(each -> each.position().file().name())
          .thenComparingInt(each -> each.position().start());

  private final java.util.Set<Remark> made = new LinkedHashSet<>();

  /** By file and place, with the user's code before the library's. */
  public synchronized List<Remark> all() {
    return List.ofAll(made)
        .sorted(READING_ORDER)
        .distinctBy(each -> each.position().file().isLibrary() + each.toString());
  }

  /** All but those on the library's code. */
  public List<Remark> onUsersCode() {
    return all().filter(each -> !each.position().file().isLibrary());
  }

  synchronized void startRunOf(String pass) {
    made.removeIf(each -> !each.isDone() && each.pass().equals(pass));
  }

  synchronized void add(Remark remark) {
    made.add(remark);
  }
}
