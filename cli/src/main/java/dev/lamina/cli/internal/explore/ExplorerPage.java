package dev.lamina.cli.internal.explore;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lamina.cli.internal.dump.Snapshot;
import dev.lamina.cli.internal.terminal.JsonLine;
import dev.lamina.engine.Html;
import dev.lamina.engine.ScriptFiles;
import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Listing.Style;
import dev.lamina.ir.SourceFile;
import io.vavr.Tuple;
import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/** Writes the fixed page, which holds every listing. {@code explorer/packed.js} reads them. */
public final class ExplorerPage {
  public static final String FOLDER = "/dev/lamina/cli/explorer/";
  public static final int USUAL_WIDTH = 68;

  /** How long a page waits for the run that gives it a profile. */
  public static final Duration PROFILE_LIMIT = Duration.ofSeconds(2);

  /** The higher levels are many times slower on lists of small numbers. */
  private static final int COMPRESSION = 3;

  private final Exploration exploration;
  private final int width;
  private final Numbering<String> packs = new Numbering<>();

  private ExplorerPage(Exploration exploration, int width) {
    this.exploration = exploration;
    this.width = width;
  }

  /** {@code runner} is the script that runs the program, if it compiled. */
  public static String of(
      Exploration exploration,
      Option<String> runner,
      Supplier<Map<String, Object>> profile,
      int width) {
    String data = new ExplorerPage(exploration, width).data(runner, profile);
    return filled(
        "page.html",
        LinkedHashMap.of(
            "title", Html.escape(exploration.sources().main().name()),
            "style", ScriptFiles.read(FOLDER, "page.css"),
            "data", data.replace("<", "\\u003c"),
            "script", ScriptFiles.joined(FOLDER, "main.js")));
  }

  /** A page, with the parts that the fixed one and the playground share. */
  public static String filled(String page, Map<String, String> holes) {
    Map<String, String> shared =
        List.of("viewer", "settings", "measure", "keys")
            .toMap(part -> part, part -> ScriptFiles.read(FOLDER, part + ".html"));
    return Html.fill(ScriptFiles.read(FOLDER, page), holes.merge(shared));
  }

  private String data(Option<String> runner, Supplier<Map<String, Object>> profile) {
    // Each style has its own thread, since printing is most of the work.
    var printing = List.of(Style.values()).map(style -> DeepStack.start(() -> listings(style)));
    Map<String, Object> fields =
        exploration
            .outline(false)
            .put("profile", profile.get())
            .put("runner", runner.getOrElse(""));
    Map<String, Object> styles =
        List.of(Style.values())
            .zip(printing)
            .toLinkedMap(
                each -> Tuple.of(each._1().name().toLowerCase(Locale.ROOT), each._2().get()));
    return JsonLine.of(
        fields
            .put("styles", styles)
            .put("packs", packs.items())
            .put("files", exploration.sources().all().map(ExplorerPage::file)));
  }

  private Map<String, Object> listings(Style style) {
    ListingWriter writer = new ListingWriter(exploration.sources());
    return LinkedHashMap.of(
        "own",
        forEachStage(each -> pack(writer.write(each, width, false, style))),
        // The library is most of a page, and its details are in the dump already.
        "whole",
        style == Style.DETAILS
            ? List.empty()
            : forEachStage(each -> pack(writer.write(each, width, true, style))),
        "graphs",
        forEachStage(each -> graphs(each, style)),
        "places",
        pack(LinkedHashMap.of("places", writer.places())));
  }

  private int graphs(Snapshot snapshot, Style style) {
    return pack(LinkedHashMap.of("graphs", exploration.graphs(snapshot, style)));
  }

  /** An unchanged stage shares its pack with the one before it. */
  private List<Integer> forEachStage(ToIntFunction<Snapshot> packing) {
    ArrayList<Integer> indexes = new ArrayList<>();
    int index = 0;
    for (Snapshot snapshot : exploration.history().snapshots()) {
      boolean isUnchanged =
          snapshot instanceof Snapshot.Tree tree && tree.stage().exists(stage -> !stage.changed());
      index = isUnchanged ? index : packing.applyAsInt(snapshot);
      indexes.add(index);
    }
    return List.ofAll(indexes);
  }

  private static Map<String, Object> file(SourceFile file) {
    return LinkedHashMap.of(
        "name", file.name(), "text", file.text(), "isLibrary", file.isLibrary());
  }

  private int pack(Map<String, Object> fields) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(COMPRESSION);
    try (OutputStream packing = new DeflaterOutputStream(bytes, deflater)) {
      packing.write(JsonLine.of(fields).getBytes(UTF_8));
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    } finally {
      deflater.end();
    }
    return packs.indexOf(Base64.getEncoder().encodeToString(bytes.toByteArray()));
  }
}
