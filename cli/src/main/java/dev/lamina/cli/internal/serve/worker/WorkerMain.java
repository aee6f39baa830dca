package dev.lamina.cli.internal.serve.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.faults.Rejection;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.Position;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.Map;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.function.Supplier;

/** The process that does the playground's work. It ends when its input does, as the server does. */
public final class WorkerMain {
  /** Enough for the largest program that a request can hold, yet an endless recursion ends soon. */
  private static final long STACK_BYTES = 128L << 20;

  private final PrintWriter server =
      new PrintWriter(new FileOutputStream(FileDescriptor.out), false, UTF_8);
  private final Compilations compilations;
  private final Runner runner;
  private final Fuzzer fuzzer;

  private WorkerMain(Setup setup, Path folder, Printed printed) {
    compilations = new Compilations(setup, new PassEditor(setup.plugins(), folder), printed);
    runner = new Runner(setup.limits());
    fuzzer = new Fuzzer(setup.plugins(), folder);
  }

  /** The argument is a folder for this process alone. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    Printed printed = new Printed();
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setErr(System.out);
    try {
      var messages =
          requests.lines().flatMap(line -> Message.parse(line).toJavaStream()).iterator();
      WorkerMain worker =
          new WorkerMain(Setup.of(Fields.of(messages.next().text())), folder, printed);
      messages.forEachRemaining(worker::start);
    } finally {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
      Installation.delete(folder);
      Runtime.getRuntime().halt(0);
    }
  }

  private void start(Message request) {
    Reply reply = new Reply(request.id(), this::send);
    // Here, in the order of the requests, a run gives way to whatever outdates it.
    long turn = request.kind().matches("compile|run|stop-run") ? runner.stop() : 0;
    Runnable work = () -> reply.last(orTrouble(() -> answer(request, turn, reply)));
    new Thread(null, work, "lamina", STACK_BYTES).start();
  }

  private Map<String, Object> answer(Message request, long turn, Reply reply) {
    Fields fields = Fields.of(request.text());
    Supplier<Compilation> compilation = () -> compilations.compilation(Work.of(fields), reply);
    return switch (request.kind()) {
      case "compile" -> compilations.report(Work.of(fields), reply);
      case "listing" -> compilation.get().listing(fields);
      case "graphs" -> compilation.get().graphs(fields);
      case "page" -> runner.page(compilation.get(), fields.texts("invoke"));
      case "run" -> runner.run(compilation.get(), fields.texts("invoke"), turn, reply);
      case "fuzz" -> fuzzer.fuzz(fields, reply);
      default -> LinkedHashMap.empty();
    };
  }

  private static Map<String, Object> orTrouble(Supplier<Map<String, Object>> answer) {
    try {
      return answer.get();
    } catch (UsageException mistake) {
      return LinkedHashMap.of("trouble", String.valueOf(mistake.getMessage()));
    } catch (Throwable failure) {
      // A user's pass can throw anything.
      var reasons = Rejection.explain(failure, Position.NONE).diagnostics();
      return LinkedHashMap.of("trouble", reasons.map(Diagnostic::message).mkString("\n"));
    }
  }

  private synchronized void send(Message message) {
    server.append(message.line()).flush();
  }
}
