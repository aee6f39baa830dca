package dev.lamina.cli.internal.plugins;

import dev.lamina.ir.SourceFile;
import io.vavr.collection.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What can be told of a Java file before it compiles. */
public final class JavaText {
  private static final Pattern NO_CODE =
      Pattern.compile(
          "(?s)//[^\n]*+|/\\*.*?\\*/|\"\"\".*?\"\"\"|\"(?:\\\\.|[^\"\\\\\n]++)*+\"|'(?:\\\\.|[^'\\\\\n])*+'");
  private static final Pattern LANDMARK =
      Pattern.compile(
          "[{}]|\\bpackage\\s+([\\w.]+)|(?<!\\.)\\b(?:class|interface|enum|record)\\s+(\\w+)");

  private JavaText() {}

  /** The qualified names of the top-level types. */
  public static List<String> classesIn(SourceFile file) {
    List<String> names = List.empty();
    String prefix = "";
    int depth = 0;
    for (Matcher found = LANDMARK.matcher(code(file)); found.find(); ) {
      if (found.group(1) != null) {
        prefix = found.group(1) + ".";
      } else if (found.group(2) == null) {
        depth += found.group().equals("{") ? 1 : -1;
      } else if (depth == 0) {
        names = names.append(prefix + found.group(2));
      }
    }
    return names;
  }

  /** Whether the code, less its comments and strings, has this word. */
  public static boolean mentions(SourceFile file, String word) {
    return Pattern.compile("\\b" + Pattern.quote(word) + "\\b").matcher(code(file)).find();
  }

  private static String code(SourceFile file) {
    return NO_CODE.matcher(file.text()).replaceAll(" ");
  }
}
