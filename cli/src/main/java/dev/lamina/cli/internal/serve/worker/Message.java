package dev.lamina.cli.internal.serve.worker;

import io.vavr.control.Option;

/**
 * A line between the server and a worker.
 *
 * @param id that of the request, which its answers share
 * @param kind in a request, what to do
 * @param text JSON, except in a {@link #TASK}
 */
public record Message(long id, String kind, String text) {
  /** A part of an answer. */
  public static final String MORE = "more";

  public static final String LAST = "last";

  /** Says what the worker now runs, and how long the server should wait to hear from it again. */
  public static final String TASK = "task";

  /** The JVM and native code may write lines of their own. */
  private static final String MARK = "lamina";

  public static Message task(long id, String doer, long seconds) {
    return new Message(id, TASK, seconds + " " + doer);
  }

  public static Option<Message> parse(String line) {
    String[] fields = line.split("\t", 4);
    return Option.when(
        fields.length == 4 && fields[0].equals(MARK) && fields[1].matches("\\d{1,18}"),
        () -> new Message(Long.parseLong(fields[1]), fields[2], fields[3]));
  }

  /** JSON has line breaks only between its tokens. */
  public String line() {
    String oneLine = text.strip().replace('\n', ' ').replace('\r', ' ');
    return "\n" + String.join("\t", MARK, String.valueOf(id), kind, oneLine) + "\n";
  }

  public long seconds() {
    return Long.parseLong(text.substring(0, text.indexOf(' ')));
  }

  public String doer() {
    return text.substring(text.indexOf(' ') + 1);
  }
}
