package dev.lamina.cli.internal.compatibility;

import dev.lamina.cli.internal.Cli;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A command, and the part of its answer that is promised: its exit status, and its JSON or the
 * options that its help names. {@code @/} stands for the release's folder.
 */
record Recording(Release release, String command, List<String> lines, int status) {
  private static final Pattern OPTION =
      Pattern.compile("(?<=^ {2,6}|, )--?[a-zA-Z][a-z-]*", Pattern.MULTILINE);

  /** A command follows {@code $}, and what it gave is on the next lines. */
  static List<Recording> in(Release release, Path file) throws IOException {
    return List.of(Files.readString(file).split("(?m)^\\$ ", -1))
        .tail()
        .map(entry -> List.ofAll(entry.strip().lines()))
        .map(
            lines ->
                new Recording(
                    release,
                    lines.head(),
                    lines.tail().reject(line -> line.startsWith("exit ")),
                    lines.last().startsWith("exit ")
                        ? Integer.parseInt(lines.last().substring(5))
                        : -1));
  }

  Cli run() {
    return Cli.run(List.of(command.split(" ", -1)).map(word -> word.replace("@/", folder())));
  }

  /** This command with another answer. */
  Recording with(Cli answer) {
    List<String> promised =
        isHelp()
            ? List.of(
                List.ofAll(OPTION.matcher(answer.out()).results().map(MatchResult::group))
                    .distinct()
                    .mkString(" "))
            : isJson() ? answer.lines().map(line -> line.replace(folder(), "@/")) : List.empty();
    return new Recording(release, command, promised, answer.status());
  }

  boolean isHelp() {
    return command.endsWith("--help");
  }

  private boolean isJson() {
    return command.contains(" --json");
  }

  private String folder() {
    return release.folder() + "/";
  }

  String text() {
    return lines.prepend("$ " + command).append("exit " + status).mkString("", "\n", "\n\n");
  }

  @Override
  public String toString() {
    return release + ": " + command.substring(0, Math.min(command.length(), 120));
  }
}
