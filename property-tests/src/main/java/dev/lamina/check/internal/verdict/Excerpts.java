package dev.lamina.check.internal.verdict;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import io.vavr.collection.List;
import io.vavr.collection.SortedSet;
import io.vavr.collection.TreeSet;
import io.vavr.collection.Vector;

/** Two dumps, cut down to the first lines that differ if either is long. */
public record Excerpts(String before, String after) {
  private static final int MOST_LINES = 20;
  private static final int CONTEXT_LINES = 2;
  private static final int LONGEST_LINE = 200;

  /** Comparing takes time with the square of the number of lines that differ. */
  private static final int LINES_COMPARED = 500;

  public static Excerpts of(String before, String after) {
    Vector<String> old = Vector.ofAll(before.lines());
    Vector<String> now = Vector.ofAll(after.lines());
    Vector<String> oldKeys = keys(old);
    Vector<String> newKeys = keys(now);
    if (Math.max(old.size(), now.size()) <= MOST_LINES || oldKeys.equals(newKeys)) {
      return new Excerpts(start(before, MOST_LINES), start(after, MOST_LINES));
    }
    int alike = oldKeys.zipWith(newKeys, String::equals).prefixLength(same -> same);
    List<AbstractDelta<String>> changes =
        List.ofAll(
            DiffUtils.diff(
                    oldKeys.drop(alike).take(LINES_COMPARED).toJavaList(),
                    newKeys.drop(alike).take(LINES_COMPARED).toJavaList())
                .getDeltas());
    return new Excerpts(
        around(old, changes.map(AbstractDelta::getSource), alike, "- "),
        around(now, changes.map(AbstractDelta::getTarget), alike, "+ "));
  }

  /** The first lines of any text. */
  public static String start(String text, int most) {
    Vector<String> lines = Vector.ofAll(text.lines());
    return lines.take(most).map(Excerpts::line).mkString() + gap(lines.size() - most);
  }

  /** The heading, indentation and closing brackets change with what is around them. */
  private static Vector<String> keys(Vector<String> lines) {
    return lines.map(line -> line.strip().replaceFirst("[)\\]]++$", "")).update(0, "");
  }

  private static String around(
      Vector<String> lines, List<Chunk<String>> changes, int offset, String mark) {
    SortedSet<Integer> changed = TreeSet.ofAll(changes.flatMap(each -> places(each, offset, 0)));
    SortedSet<Integer> shown =
        TreeSet.ofAll(changes.flatMap(each -> places(each, offset, CONTEXT_LINES)))
            .add(0)
            .filter(i -> i >= 0 && i < lines.size())
            .take(MOST_LINES);
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (int i : shown) {
      text.append(gap(i - next))
          .append(changed.contains(i) ? mark : "  ")
          .append(line(lines.get(i)));
      next = i + 1;
    }
    return text + gap(lines.size() - next);
  }

  private static List<Integer> places(Chunk<String> change, int offset, int context) {
    int start = offset + change.getPosition();
    return List.range(start - context, start + change.size() + context);
  }

  private static String line(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_LINE
        ? text + "\n"
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_LINE)) + " ...\n";
  }

  private static String gap(int lines) {
    return lines <= 0 ? "" : "... " + lines + (lines == 1 ? " line\n" : " lines\n");
  }
}
