package dev.lamina.cli.internal.serve.worker;

import dev.lamina.cli.internal.terminal.JsonLine;
import io.vavr.collection.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The way back to the server, for one request. */
record Reply(long id, Consumer<Message> server) {
  static final long USUAL_SECONDS = 120;

  /** A pass takes milliseconds, so one that takes this long is taken for endless. */
  private static final long SECONDS_FOR_USERS_CODE = 10;

  void more(Map<String, ?> fields) {
    server.accept(new Message(id, Message.MORE, JsonLine.of(fields)));
  }

  void last(Map<String, ?> fields) {
    server.accept(new Message(id, Message.LAST, JsonLine.of(fields)));
  }

  /** If the server hears nothing for so long, it ends this process, and blames {@code doer}. */
  void task(String doer, long seconds) {
    server.accept(Message.task(id, doer, seconds));
  }

  <T> T usersCode(String doer, Supplier<T> code) {
    task(doer, SECONDS_FOR_USERS_CODE);
    try {
      return code.get();
    } finally {
      task("the compiler", USUAL_SECONDS);
    }
  }
}
