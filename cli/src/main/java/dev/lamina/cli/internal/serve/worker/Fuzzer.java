package dev.lamina.cli.internal.serve.worker;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.check.Subject;
import dev.lamina.check.Verdict;
import dev.lamina.cli.internal.LaminaCommand;
import dev.lamina.cli.internal.check.Subjects;
import dev.lamina.cli.internal.plugins.PluginLoader;
import dev.lamina.cli.internal.terminal.Streams;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.Dump;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Pipeline;
import dev.lamina.ir.Registry;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.UsageException;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/** Runs {@code lamina fuzz} on the Java in the second editor. */
record Fuzzer(List<Path> plugins, Path folder) {
  /** With several passes the search has no time limit of its own. */
  private static final String TRIES_FOR_SEVERAL = "200";

  private static final int TRIES_FOR_TEXT = 1000;
  private static final Duration TIME_FOR_TEXT = Duration.ofSeconds(5);

  /** Passes on each line that the command writes about its progress. */
  private static final class Progress extends ByteArrayOutputStream {
    private final Reply reply;
    private String all = "";

    Progress(Reply reply) {
      this.reply = reply;
    }

    @Override
    public synchronized void flush() {
      if (size() > 0) {
        all += toString(UTF_8);
        reply.more(LinkedHashMap.of("progress", toString(UTF_8).strip()));
        reset();
      }
    }
  }

  Map<String, Object> fuzz(Fields request, Reply reply) {
    reply.task("the search", Reply.USUAL_SECONDS);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Progress progress = new Progress(reply);
    var unused =
        LaminaCommand.execute(
            Streams.of(InputStream.nullInputStream(), out, progress),
            command(request).toJavaArray(String[]::new));
    if (out.size() == 0) {
      throw new UsageException(progress.all.strip());
    }
    Fields verdict = Fields.of(out.toString(UTF_8));
    Map<String, Object> found =
        List.of("status", "pass", "message", "source", "expected", "actual", "tries", "mutants")
            .toLinkedMap(name -> name, verdict::text);
    return Dump.isDump(SourceFile.of("", verdict.text("source")))
        ? inSource(request, verdict.text("pass"), reply)
            .map(each -> each.merge(found))
            .getOrElse(found)
        : found;
  }

  /** A mutant is IR, and a class would rather see a program that one of them might have written. */
  private Option<Map<String, Object>> inSource(Fields request, String pass, Reply reply) {
    reply.more(LinkedHashMap.of("progress", "Found a fault. Looking for it in a program's text."));
    Work work = Work.of(request);
    Registry registry = Registry.load().with(PluginLoader.load(withOwn(work), name -> false));
    FrontEnd frontEnd = registry.frontEnd(work.language());
    Pipeline<?, ?> pipeline =
        registry.pipeline(pipeline(request), registry.pipeline(frontEnd.language(), work.level()));
    if (!pipeline.steps().exists(step -> step.includes(pass))) {
      return Option.none();
    }
    Subject.Options options = new Subject.Options(work.backEndOptions(), List.empty());
    return Subjects.preservation(
            pipeline, Subject.of(registry, frontEnd, options), frontEnd, registry)
        .seed(request.number("seed"))
        .only(pass)
        .tries(TRIES_FOR_TEXT)
        .within(TIME_FOR_TEXT)
        .run()
        .counterexample()
        .filter(each -> !Dump.isDump(each.sample().files().last()))
        .map(each -> behaviours(each.verdict()).put("source", each.sample().toString()));
  }

  private static Map<String, Object> behaviours(Verdict.Broken broken) {
    return LinkedHashMap.of(
        "pass",
        broken.pass(),
        "message",
        broken.problem(),
        "expected",
        describe(broken.expected(), broken.actual()),
        "actual",
        describe(broken.actual(), broken.expected()));
  }

  private static String describe(Option<Behaviour> one, Option<Behaviour> other) {
    return one.map(each -> each.describeAgainst(other.getOrElse(each))).getOrElse("");
  }

  /** With its heading, it is never taken for the name of a file. */
  private static String pipeline(Fields request) {
    return "lamina-pipeline 1;" + request.texts("pipeline").mkString(",");
  }

  private List<Path> withOwn(Work work) {
    return plugins.append(saved(work.pass()));
  }

  private List<String> command(Fields request) {
    Work work = Work.of(request);
    List<String> passes = request.texts("passes");
    List<String> pipeline = request.texts("pipeline");
    if (passes.isEmpty() || !pipeline.forAll(name -> name.matches("[\\p{L}\\d_$(),-]+"))) {
      throw new UsageException("there is no pass to fuzz");
    }
    return List.of("fuzz", "--json", "--sandbox", "--lang=" + work.language(), "-O" + work.level())
        .append("--seed=" + request.number("seed"))
        .append("--passes=" + pipeline(request))
        .append(passes.size() == 1 ? "--pass=" + passes.head() : "--tries=" + TRIES_FOR_SEVERAL)
        .appendAll(withOwn(work).map(plugin -> "--plugin=" + plugin));
  }

  private Path saved(String java) {
    SourceFile file = PassEditor.fileOf(java);
    try {
      return Files.writeString(folder.resolve(file.name()), java);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
