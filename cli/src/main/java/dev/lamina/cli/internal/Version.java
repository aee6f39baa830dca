package dev.lamina.cli.internal;

import dev.lamina.engine.Engine;
import dev.lamina.ir.BackEnd;
import dev.lamina.ir.Registry;
import io.vavr.collection.List;
import java.util.Objects;

/** What {@code --version} says: this release, and what it runs on. */
public final class Version {
  private Version() {}

  /** From the jar's manifest, which a folder of classes lacks. */
  private static String ofLamina() {
    return Objects.requireNonNullElse(
        Version.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  /** It loads each native library, so a {@link UsageException} says if one is unusable. */
  public static List<String> lines() {
    return Registry.load()
        .backEnds()
        .flatMap(BackEnd::version)
        .prepend("Lamina " + ofLamina())
        .append("V8 " + Engine.version())
        .append(
            "Java "
                + Runtime.version()
                + " on "
                + System.getProperty("os.name")
                + " "
                + System.getProperty("os.arch"));
  }
}
