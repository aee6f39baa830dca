package dev.lamina.ir;

import dev.lamina.ir.internal.pipelines.PipelineText;
import dev.lamina.ir.internal.pipelines.PluginClasses;
import io.vavr.Lazy;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;
import java.util.ServiceLoader;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * The passes, chains, front ends and back ends that {@link ServiceLoader} finds. Of two with one
 * name, the first on the class path wins.
 */
public final class Registry {
  private static final int HIGHEST_LEVEL = 3;

  private final ClassLoader loader;
  private final List<Class<?>> pluginClasses;
  private final Map<Class<?>, String> replacements;
  private final List<Step> addedPasses;
  private final List<Step> pluginPasses;

  /** The passes that the plug-ins' own chains mention. */
  private final List<Step> chained;

  private final Placement placement;

  /** By chain and level. Each plug-in is looked for in them, and placing many takes long. */
  private final java.util.Map<Tuple2<Chain, Integer>, List<Step>> placedChains =
      new ConcurrentHashMap<>();

  private final Lazy<List<Step>> passes;
  private final Lazy<List<Chain>> chains;
  private final Lazy<List<FrontEnd>> frontEnds;
  private final Lazy<List<BackEnd>> backEnds;

  private Registry(
      ClassLoader loader,
      List<Class<?>> plugins,
      Map<Class<?>, String> replacements,
      List<Step> addedPasses) {
    this.addedPasses = addedPasses;
    this.loader = loader;
    this.replacements = replacements;
    pluginClasses = plugins;
    List<Class<?>> passClasses = plugins.filter(Pass.class::isAssignableFrom);
    pluginPasses =
        passClasses
            .map(type -> Step.of(() -> (Pass<?, ?>) PluginClasses.instance(type)))
            .appendAll(addedPasses);
    Lazy<List<Step>> found = Lazy.of(() -> loadPasses(loader));
    chained =
        PluginClasses.instances(plugins, Chain.class)
            .flatMap(chain -> List.rangeClosed(0, HIGHEST_LEVEL).map(chain::pipeline))
            .flatMap(Pipeline::steps)
            .flatMap(Step::passes);
    passes =
        Lazy.of(
            () -> pluginPasses.appendAll(chained).appendAll(found.get()).distinctBy(Step::name));
    chains = Lazy.of(() -> services(Chain.class));
    frontEnds = Lazy.of(() -> withDumpReaders(services(FrontEnd.class)).distinctBy(FrontEnd::name));
    backEnds = Lazy.of(() -> services(BackEnd.class).distinctBy(BackEnd::name));
    placement =
        pluginPasses.isEmpty()
            ? new Placement(List.empty(), List.empty())
            : placement(pluginPasses.flatMap(Step::type), found.get());
  }

  /** An instance of each plug-in and each registered class that is a {@code service}. */
  public <T> List<T> services(Class<T> service) {
    return PluginClasses.instances(pluginClasses, service)
        .appendAll(ServiceLoader.load(service, loader));
  }

  /** A plug-in's first language that has no front end is read from dumps. */
  private List<FrontEnd> withDumpReaders(List<FrontEnd> written) {
    if (pluginClasses.isEmpty()) {
      return written;
    }
    List<Step> own = chained.appendAll(pluginPasses);
    Set<Grammar<?>> reached =
        own.appendAll(loadPasses(loader))
            .filter(step -> !step.from().equals(step.to()))
            .<Grammar<?>>map(Step::to)
            .appendAll(written.map(FrontEnd::language))
            .toSet();
    return written.appendAll(
        own.<Grammar<?>>map(Step::from).distinct().removeAll(reached).map(DumpReader::new));
  }

  private Placement placement(List<Class<?>> passClasses, List<Step> found) {
    // A pass that a plug-in's own chain mentions has its place there.
    var loose =
        pluginPasses.zip(passClasses).filter(pass -> !chained.exists(step -> step.isOf(pass._2())));
    for (Step step : loose.map(Tuple2::_1)) {
      if (loose.count(other -> other._1().name().equals(step.name())) > 1) {
        throw new UsageException("two plug-in passes are called " + step + "; rename one");
      }
    }
    List<Step> known = chained.distinctBy(Step::name).appendAll(found);
    List<Placement.Request> requests = loose.map(pass -> request(pass._1(), pass._2(), known));
    for (Placement.Request request : requests.filter(each -> !each.anchor().isEmpty())) {
      try {
        named("pass", request.anchor(), passes(), Step::name);
      } catch (UsageException unknown) {
        throw new UsageException("cannot place " + request.step() + ": " + unknown.getMessage());
      }
    }
    return new Placement(requests, known);
  }

  private Placement.Request request(Step step, Class<?> type, List<Step> known) {
    // A pass over a plug-in's own language has nothing to do with one of ours of the same name.
    List<Step> related =
        known.exists(each -> each.from().equals(step.from()) && !chained.contains(each))
            ? known.filter(each -> chained.contains(each) || areKin(each.from(), step.from()))
            : known.filter(chained::contains);
    return replacements
        .get(type)
        .map(pass -> new Placement.Request(step, Placement.Kind.REPLACING, pass))
        .getOrElse(
            () ->
                Placement.Request.of(step, Option.of(type.getAnnotation(Register.class)), related));
  }

  /** A pass that a user wrote for one compiler keeps working when another gains one of its name. */
  private static boolean areKin(Grammar<?> one, Grammar<?> other) {
    return one.root().getPackageName().equals(other.root().getPackageName());
  }

  @SuppressWarnings("unchecked") // A class literal cannot carry the wildcards.
  private static List<Step> loadPasses(ClassLoader loader) {
    Class<Pass<?, ?>> service = (Class<Pass<?, ?>>) (Class<?>) Pass.class;
    return List.ofAll(ServiceLoader.load(service, loader).stream().map(Step::of))
        .distinctBy(Step::name);
  }

  /** Everything on the framework's own class path. */
  public static Registry load() {
    return load(Registry.class.getClassLoader());
  }

  public static Registry load(ClassLoader loader) {
    return new Registry(loader, List.empty(), HashMap.empty(), List.empty());
  }

  /**
   * This registry with more passes, chains, front ends and back ends, which come first. Each pass
   * joins the default pipelines as {@link Register} describes, or a {@link UsageException} says
   * where it would fit.
   */
  public Registry with(List<Class<?>> plugins) {
    return new Registry(loader, pluginClasses.appendAll(plugins), replacements, addedPasses)
        .withAllPlaced();
  }

  /** This registry with passes that have no class of their own, such as {@link Filter}s. */
  public Registry withPasses(List<Step> steps) {
    for (Step step : steps) {
      if (steps.appendAll(passes()).count(each -> each.name().equals(step.name())) > 1) {
        throw new UsageException(
            "there is a pass called " + step + " already; choose another name");
      }
    }
    return new Registry(loader, pluginClasses, replacements, addedPasses.appendAll(steps));
  }

  /** This registry with {@code type} in the place of the pass called {@code pass}. */
  public Registry replacing(String pass, Class<?> type) {
    return new Registry(
            loader,
            pluginClasses.append(type).distinct(),
            replacements.put(type, pass),
            addedPasses)
        .withAllPlaced();
  }

  private Registry withAllPlaced() {
    for (Step pass : pluginPasses.filter(each -> !chained.exists(step -> step.includes(each)))) {
      Step standing = placement.standingFor(pass);
      if (!pipeline(pass.from(), HIGHEST_LEVEL).steps().exists(step -> step.includes(standing))
          && !chains.get().exists(chain -> steps(chain, HIGHEST_LEVEL).contains(standing))) {
        throw new UsageException(
            "cannot place " + pass + ": the pass that it names is in no chain with " + pass.from());
      }
    }
    return this;
  }

  /** The passes that {@link #with} has added. */
  public List<Step> pluginPasses() {
    return pluginPasses;
  }

  public List<Step> passes() {
    return passes.get();
  }

  /** These include a reader of dumps for each first language of a plug-in that has no other. */
  public List<FrontEnd> frontEnds() {
    return frontEnds.get();
  }

  /** Every language that something registered reads or writes, those of the chains first. */
  public List<Grammar<?>> languages() {
    List<Step> steps =
        chains.get().flatMap(chain -> chain.pipeline(HIGHEST_LEVEL).steps()).appendAll(passes());
    return steps
        .<Grammar<?>>flatMap(step -> List.of(step.from(), step.to()))
        .appendAll(frontEnds().map(FrontEnd::language))
        .appendAll(backEnds.get().map(BackEnd::language))
        .distinct();
  }

  public List<BackEnd> backEnds() {
    return backEnds.get();
  }

  /** The pass of this name, or the plug-in that replaces it. */
  public Step pass(String name) {
    return placement.standingFor(named("pass", name, passes(), Step::name));
  }

  public FrontEnd frontEnd(String name) {
    return frontEnds()
        .find(each -> each.name().equals(name))
        .orElse(
            () ->
                frontEnds()
                    .find(each -> each instanceof DumpReader && each.name().equalsIgnoreCase(name)))
        .getOrElse(() -> named("language", name, frontEnds(), FrontEnd::name));
  }

  public Grammar<?> language(String name) {
    return named("intermediate language", name, languages(), Grammar::name);
  }

  /** The usual back end for a language: a plug-in's only if there is no other. */
  public BackEnd backEnd(Grammar<?> language) {
    return backEnds
        .get()
        .sortBy(backEnd -> pluginClasses.contains(backEnd.getClass()))
        .find(backEnd -> backEnd.language().equals(language))
        .getOrElseThrow(
            () ->
                new UsageException(
                    "the passes end in "
                        + language
                        + ", but the back ends read "
                        + backEnds.get().map(BackEnd::language).mkString(", ")));
  }

  /**
   * The default passes for a program in {@code language}, which may be from the middle of a chain.
   */
  public Pipeline<?, ?> pipeline(Grammar<?> language, int level) {
    return Pipeline.of(
        language,
        rest(language, chain -> steps(chain, level)).orElse(() -> unchained(language, level)));
  }

  /**
   * Likewise, but as its chain was written, with no plug-in added to it or put in a pass's place.
   */
  public Pipeline<?, ?> pipelineAsWritten(Grammar<?> language, int level) {
    return Pipeline.of(
        language,
        rest(language, chain -> chain.pipeline(level).steps())
            .orElse(() -> pipeline(language, level).steps()));
  }

  /**
   * What follows {@code language} in the first chain that starts from it, or else goes on from it.
   */
  private List<Step> rest(Grammar<?> language, Function<Chain, List<Step>> stepsOf) {
    return chains
        .get()
        .iterator()
        .filter(chain -> chain.firstLanguage().equals(language))
        .concat(chains.get().iterator())
        .map(chain -> stepsOf.apply(chain).dropUntil(step -> step.from().equals(language)))
        .find(rest -> !rest.isEmpty())
        .getOrElse(List.empty());
  }

  private List<Step> steps(Chain chain, int level) {
    Pipeline<?, ?> own = chain.pipeline(level);
    return pluginPasses.isEmpty()
        ? own.steps()
        : placedChains.computeIfAbsent(
            Tuple.of(chain, level),
            unused ->
                placement.into(own.from(), own.steps(), chain.pipeline(HIGHEST_LEVEL).steps()));
  }

  /** With no chain of its own, a language follows plug-in passes, and then any chain they reach. */
  private List<Step> unchained(Grammar<?> language, int level) {
    if (pluginPasses.isEmpty()) {
      return List.empty();
    }
    Set<Grammar<?>> chained =
        chains
            .get()
            .flatMap(chain -> chain.pipeline(0).steps())
            .<Grammar<?>>map(Step::from)
            .toSet();
    List<Step> route = placement.route(language, chained);
    Grammar<?> reached = route.isEmpty() ? language : route.last().to();
    return placement.into(
        language,
        route.appendAll(rest(reached, chain -> chain.pipeline(level).steps())),
        route.appendAll(rest(reached, chain -> chain.pipeline(HIGHEST_LEVEL).steps())));
  }

  /**
   * The pipeline that {@code text} spells: a list of passes, or edits of {@code defaults} such as
   * {@code insert a after b; remove c}. A {@link UsageException} says what would fit where
   * something does not.
   */
  public Pipeline<?, ?> pipeline(String text, Pipeline<?, ?> defaults) {
    return Pipeline.of(
        defaults.from(),
        PipelineText.read(text, this, defaults, placement.additions()),
        (misfit, language) ->
            "\n  what would fit there: "
                + passes().filter(step -> step.from().equals(language)).mkString(", ")
                + "\n  "
                + misfit
                + " fits after: "
                + passes().filter(step -> step.to().equals(misfit.from())).mkString(", "));
  }

  private static <T> T named(String kind, String name, List<T> all, Function<T, String> nameOf) {
    return all.find(each -> nameOf.apply(each).equals(name))
        .getOrElseThrow(
            () ->
                new UsageException(
                    "there is no "
                        + kind
                        + " '"
                        + name
                        + "'; "
                        + Spelling.suggestion(name, all.map(nameOf))
                            .getOrElse(() -> "choose from " + all.map(nameOf).mkString(", "))));
  }
}
