package dev.lamina.frontend.source.internal.loading;

import dev.lamina.frontend.source.internal.names.AcademyModules;
import dev.lamina.frontend.source.internal.parsing.BundledFiles;
import dev.lamina.frontend.source.internal.parsing.ParsedModule;
import dev.lamina.frontend.source.internal.web.Downloader;
import dev.lamina.frontend.source.internal.web.Urls;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Diagnostic;
import dev.lamina.ir.FrontEnd;
import dev.lamina.ir.Position;
import dev.lamina.ir.SourceFile;
import dev.lamina.ir.Spelling;
import dev.lamina.ir.syntax.Problems;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Finds the module that an import directive names. */
final class ModuleFinder {
  private static final Pattern WEB = Pattern.compile("(?i)https?://");

  private final List<String> endings;
  private final FrontEnd.Options options;
  private final Option<Sandbox> sandbox;
  private final Map<URI, Option<ModuleLocation>> fetched = new HashMap<>();

  ModuleFinder(List<String> endings, FrontEnd.Options options, ModuleLocation.Local main) {
    this.endings = endings;
    this.options = options;
    this.sandbox = Option.when(options.sandboxed(), () -> new Sandbox(folders(main)));
  }

  /** Throws a {@link CompileException} if there is no such module. */
  ModuleLocation find(ParsedModule.Directive directive, ModuleLocation importer) {
    String name = directive.module();
    boolean isUrl = WEB.matcher(name).lookingAt();
    List<String> spellings = name.isEmpty() ? List.empty() : endings.prepend("").map(name::concat);
    Option<ModuleLocation> found =
        importer instanceof ModuleLocation.Local local && !isUrl
            ? onDisk(spellings, local)
            : first(spellings, each -> onWeb(each, importer, directive.position()));
    return found
        .orElse(() -> first(spellings, ModuleFinder::bundled))
        .getOrElseThrow(() -> new CompileException(absent(directive, importer, isUrl)));
  }

  /** It does not tell whether a file outside the sandbox exists. */
  private Diagnostic absent(
      ParsedModule.Directive directive, ModuleLocation importer, boolean isUrl) {
    String name = directive.module();
    if (AcademyModules.has(name)) {
      return new Diagnostic(
              directive.position(),
              Problems.quote(name) + " is a Source Academy module, which Lamina lacks")
          .withHint("run this program in Source Academy, or write a " + name + ".js of your own");
    }
    return new Diagnostic(
        directive.position(),
        "cannot find the module "
            + Problems.quote(name)
            + (options.sandboxed() ? " in the folders that --sandbox allows" : ""),
        isUrl ? Option.none() : Option.some(hint(name, importer)));
  }

  private Option<ModuleLocation> onDisk(List<String> spellings, ModuleLocation.Local importer) {
    List<Path> candidates =
        folders(importer).flatMap(folder -> spellings.flatMap(name -> resolve(folder, name)));
    return first(candidates, this::at)
        .orElse(() -> first(candidates, path -> SourceFile.locate(path).flatMap(this::at)));
  }

  private static Option<Path> resolve(Path folder, String name) {
    try {
      return Option.some(folder.resolve(name));
    } catch (InvalidPathException noPath) {
      return Option.none();
    }
  }

  private static <T> Option<ModuleLocation> first(
      List<T> candidates, Function<T, Option<ModuleLocation>> attempt) {
    return candidates.iterator().flatMap(attempt).headOption();
  }

  private List<Path> folders(ModuleLocation.Local importer) {
    return options.includeFolders().prepend(importer.path().resolveSibling(""));
  }

  /** The text that stands in for a file, if the caller gave one. */
  Option<SourceFile> given(Path path) {
    return options.files().find(file -> Path.of(file.name()).equals(path));
  }

  private Option<ModuleLocation> at(Path path) {
    try {
      if (given(path.normalize()).isDefined()) {
        return Option.some(new ModuleLocation.Local(path.normalize()));
      }
      if (!Files.isRegularFile(path) || sandbox.exists(limits -> !limits.allows(path))) {
        return Option.none();
      }
      // Dropping "x/.." would lead elsewhere if x is a symbolic link.
      Path tidy = path.normalize();
      return Option.some(
          new ModuleLocation.Local(
              Files.exists(tidy) && Files.isSameFile(path, tidy) ? tidy : path));
    } catch (IOException unreachable) {
      return Option.none();
    }
  }

  private static Option<ModuleLocation> bundled(String name) {
    return BundledFiles.PUBLIC
        .find(each -> name.equals(each) || name.equals("./" + each))
        .map(ModuleLocation.Bundled::new);
  }

  private Option<ModuleLocation> onWeb(String name, ModuleLocation importer, Position position) {
    String problem;
    try {
      URI written = new URI(name.replace(" ", "%20"));
      URI url =
          Urls.resolve(
              importer instanceof ModuleLocation.Remote base ? base.url() : written, written);
      if (!WEB.matcher(url.toString()).lookingAt()) {
        problem = "a fetched module can import only http and https URLs";
      } else if (options.sandboxed()) {
        problem = "--sandbox forbids it";
      } else if (options.offline()) {
        problem = "--offline forbids it";
      } else {
        return fetchOnce(url);
      }
    } catch (URISyntaxException malformed) {
      problem = "it is not a valid URL";
    } catch (IOException failure) {
      problem = String.valueOf(failure.getMessage());
    }
    throw new CompileException(position, "cannot fetch " + Problems.quote(name) + ": " + problem);
  }

  private Option<ModuleLocation> fetchOnce(URI url) throws IOException {
    Option<ModuleLocation> known = fetched.get(url);
    if (known == null) {
      known =
          Downloader.STANDARD
              .fetch(url)
              .map(file -> new ModuleLocation.Remote(URI.create(file.name()), file));
      fetched.put(url, known);
    }
    return known;
  }

  private String hint(String name, ModuleLocation importer) {
    String places =
        importer instanceof ModuleLocation.Local local
            ? folders(local)
                .map(
                    folder -> Problems.quote(folder.toString().isEmpty() ? "." : folder.toString()))
                .mkString("in ", ", ", "")
            : "beside this module";
    return Spelling.suggestion(name, BundledFiles.PUBLIC.map(each -> each.replace(".source", "")))
        .getOrElse(
            "looked "
                + places
                + " and in the bundled library, also with "
                + endings.init().mkString(", ")
                + " and "
                + endings.last()
                + " added");
  }
}
