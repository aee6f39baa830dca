package dev.lamina.check.internal.search;

import dev.lamina.check.Dice;
import dev.lamina.check.Verdict;
import dev.lamina.check.internal.grammar.Mutator;
import dev.lamina.check.internal.grammar.Outline;
import dev.lamina.check.internal.search.Pool.Entry;
import dev.lamina.check.internal.search.Search.Finding;
import dev.lamina.ir.Behaviour;
import dev.lamina.ir.CompileException;
import dev.lamina.ir.Node;
import dev.lamina.ir.Pipeline.Stage;
import io.vavr.collection.HashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.control.Option;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** The search's part in one try: it learns from a generated program, and checks some mutants. */
public final class Expedition implements AutoCloseable {
  /** In the units of {@link Reach#work}. It is not time, so that a seed decides the whole run. */
  private static final int EFFORT = 150_000;

  private static final int WORK_OF_A_CHECK = 300;
  private static final int WORK_OF_VERIFYING = 50;

  /** A program that does next to nothing is so cheap that it would crowd out the others. */
  private static final long STEPS_OF_INTEREST = 3;

  private static final long FEWEST_STEPS = 2_000;
  private static final long STEPS_OF_A_SEED = 30_000;
  private static final int UNBATCHED = 6;
  private static final int SLICES = 6;
  private static final int MOST_OPERATORS = 50;
  private static final int LARGE = 70;
  private static final int MOST_NEW_NODES = 60;

  private final Search search;
  private final int index;
  private final int turn;
  private final Dice dice;
  private final Target target;
  private final List<Route> routes;
  private final Search.Judge judge;
  private final Reach ofGenerated;
  private Map<String, Pool> pools = HashMap.empty();

  /** The programs that the routes from later languages could have started with. */
  private List<Stage> entrances = List.empty();

  private List<Outline> newcomers = List.empty();
  private final java.util.Set<Node> tried = new java.util.HashSet<>();
  private Option<Finding> finding = Option.none();
  private long effort;
  private int mutants;

  Expedition(
      Search search,
      int index,
      int turn,
      long seed,
      Target target,
      List<Route> routes,
      Search.Judge judge) {
    this.search = search;
    this.index = index;
    this.turn = turn;
    this.dice = new Dice(new Random(new SplittableRandom(~seed).nextLong()));
    this.target = target;
    this.routes = routes;
    this.judge = judge;
    this.ofGenerated = new Reach(target);
  }

  /** To be shown each stage of the generated program. */
  public void observe(Stage stage) {
    ofGenerated.accept(stage);
    noteEntrance(stage);
  }

  /** Goes on from the generated program, which showed no fault. */
  public Option<Finding> explore(Node generated, Verdict verdict) {
    Map<String, Pool> known = search.memory().before(index);
    pools =
        routes.toMap(
            Route::name, route -> known.get(route.name()).map(Pool::copy).getOrElse(Pool::new));
    for (Route route : routes) {
      if (startsAtSource(route)) {
        Outline outline = Outline.of(route.editing().tree().apply(generated));
        pool(route).addDonor(outline);
        newcomers = newcomers.prepend(outline);
        keep(route, outline, ofGenerated, verdict);
      } else {
        enter(route);
      }
    }
    for (Route route : routes) {
      for (Node seed : search.seeds(target, route.editing().language()).drop(turn).take(1)) {
        entrances = List.empty();
        adopt(route, route.editing().tree().apply(seed));
        routes
            .filter(later -> startsAtSource(route) && !startsAtSource(later))
            .forEach(this::enter);
      }
    }
    // Checking every pass on the generated program is most of such a try's work already.
    long all = search.hasOneTarget() ? EFFORT : EFFORT / 4;
    for (Route route : routes) {
      effort = all * route.editing().scenarios().percent() / 100;
      all -= effort;
      tryScenarios(route);
    }
    for (Route route : routes) {
      effort = all * share(route) / routes.map(this::share).sum().longValue();
      checkTogether(route, variants(route).ofModels(), FEWEST_STEPS);
      walkFromSlices(route);
      while (effort > 0 && finding.isEmpty()) {
        effort -= WORK_OF_A_CHECK;
        pool(route).choose(dice).forEach(best -> walk(route, best.entry(), best.feature()));
      }
    }
    return finding;
  }

  private void tryScenarios(Route route) {
    List<Function<Dice, Node>> kinds = route.editing().scenarios().kinds();
    boolean triesAll = turn == 0 && search.hasOneTarget();
    while (finding.isEmpty()
        && !kinds.isEmpty()
        && (effort > 0 || (triesAll && pool(route).specialties().edges().size() < kinds.size()))) {
      int kind = pool(route).specialties().choose(dice, kinds.size());
      Option<Entry> entry = check(route, kinds.get(kind).apply(dice), 2 * STEPS_OF_A_SEED);
      pool(route).addScenario(kind, entry.map(each -> each.features).getOrElse(new int[0]));
    }
  }

  /** Most goes to the nearest language that the subject has made its own edits for. */
  private long share(Route route) {
    return route.equals(routes.findLast(each -> !each.editing().isLocal()).getOrNull()) ? 3 : 1;
  }

  /** How many valid programs it has checked. */
  public int mutants() {
    return mutants;
  }

  @Override
  public void close() {
    search.memory().report(index, pools);
  }

  private void noteEntrance(Stage stage) {
    if (routes.exists(route -> route.editing().language().equals(stage.before().grammar()))) {
      entrances = entrances.prepend(stage);
    }
  }

  private void enter(Route route) {
    List<Stage> stages =
        entrances.filter(stage -> stage.before().grammar().equals(route.editing().language()));
    List<Stage> usual =
        stages.filter(stage -> stage.step().name().equals(route.pipeline().steps().head().name()));
    if (!usual.isEmpty()) {
      // Optimizations remove much that the pass must handle all the same.
      Stage other = dice.percent(50) ? stages.last() : dice.oneOf(stages);
      for (Node program : List.of(dice.oneOf(usual).before(), other.before()).distinct()) {
        adopt(route, route.editing().tree().apply(program));
      }
    }
  }

  private void adopt(Route route, Node tree) {
    Outline outline = Outline.of(tree);
    pool(route).addDonor(outline);
    newcomers = newcomers.prepend(outline);
    check(route, tree, STEPS_OF_A_SEED, this::noteEntrance);
  }

  /**
   * Edits the best program for a feature again and again, going on from each mutant that still has
   * the feature. A large program is mostly cut, since a small one is quicker and has fewer places
   * to edit in vain.
   */
  private void walk(Route route, Entry start, int feature) {
    Mutator mutator = mutator(route);
    Entry current = start;
    if (start.hasValue) {
      long steps = FEWEST_STEPS + 2 * Math.min(start.steps, FEWEST_STEPS);
      checkTogether(route, variants(route).of(start.outline), steps);
    }
    if (start.outline.size() <= Variants.TINY && dice.percent(25)) {
      dice.distinct(MOST_OPERATORS, mutator.withOtherOperators(start.outline))
          .forEach(tree -> check(route, tree, FEWEST_STEPS));
    }
    int mostNodes = current.outline.size() + MOST_NEW_NODES;
    for (int left = dice.percent(35) ? 0 : dice.between(8, 45);
        left > 0 && effort > 0 && finding.isEmpty();
        left--) {
      Outline from = current.outline;
      effort -= 100 + from.size();
      left -= from.size() > 2 * LARGE ? 2 : 0;
      Option<Node> tree =
          dice.percent(from.size() > LARGE ? 75 : 12)
              ? (from.size() > LARGE && dice.percent(75) ? mutator.sliced(from) : mutator.cut(from))
              : edited(route, mutator, from)
                  .flatMap(
                      once ->
                          dice.percent(25)
                              ? edited(route, mutator, Outline.of(once))
                              : Option.some(once));
      long steps = FEWEST_STEPS + 2 * Math.min(current.steps, STEPS_OF_A_SEED);
      for (Entry next : tree.flatMap(each -> check(route, each, steps))) {
        if (next.has(feature)
            && next.outline.size() <= mostNodes
            && (!isDuller(next, current) || dice.percent(35))) {
          current = next;
        }
      }
    }
  }

  private Option<Node> edited(Route route, Mutator mutator, Outline from) {
    return (dice.percent(25)
            ? mutator.disguised(from, part -> route.editing().disguise().apply(dice, part))
            : Option.<Node>none())
        .orElse(() -> mutator.edited(from));
  }

  private Mutator mutator(Route route) {
    Pool pool = pool(route);
    return Mutator.borrowing(
        dice, () -> pool.donor(dice), target.probed().numbers(), !startsAtSource(route));
  }

  /** Edits of edits drift away from real programs, so each try starts from new ones too. */
  private void walkFromSlices(Route route) {
    Mutator mutator = mutator(route);
    List<Entry> slices =
        newcomers
            .filter(each -> each.program().grammar().equals(route.editing().language()))
            .flatMap(
                each ->
                    List.range(0, startsAtSource(route) ? 2 : SLICES)
                        .flatMap(unused -> mutator.sliced(each)))
            .flatMap(tree -> check(route, tree, FEWEST_STEPS));
    for (Entry start :
        slices.filter(each -> each.outline.size() <= LARGE).maxBy(each -> each.steps)) {
      effort /= 2;
      long saved = effort;
      walk(route, start, pool(route).rarest(start));
      effort += saved;
    }
  }

  private Variants variants(Route route) {
    Predicate<Node> hasValue =
        tree -> {
          effort -= WORK_OF_VERIFYING;
          return route
              .editing()
              .program()
              .apply(tree)
              .exists(each -> judge.hasValue(each, FEWEST_STEPS));
        };
    return new Variants(dice, mutator(route), route.editing(), hasValue);
  }

  /** A batch is not kept, since it would be a poor program to go on from. */
  private void checkTogether(Route route, List<Node> trees, long steps) {
    Option<Node> all = Option.of(trees).filter(List::nonEmpty).flatMap(route.editing().batch());
    for (Node tree : all) {
      judged(route, tree, steps * trees.size(), new Reach(target), stage -> {});
    }
    for (Node tree : trees.take(all.isDefined() ? 1 : UNBATCHED)) {
      Node shown =
          all.isDefined() ? tree : route.editing().batch().apply(List.of(tree)).getOrElse(tree);
      check(route, shown, steps);
    }
  }

  /** Most valid edits add code that never runs, or cut the run short. */
  private static boolean isDuller(Entry next, Entry current) {
    return (current.hasValue && !next.hasValue)
        || (next.outline.size() > current.outline.size() && next.steps <= current.steps);
  }

  private Option<Entry> check(Route route, Node tree, long steps) {
    return check(route, tree, steps, stage -> {});
  }

  private Option<Entry> check(Route route, Node tree, long steps, Consumer<Stage> observer) {
    Reach reach = new Reach(target);
    return judged(route, tree, steps, reach, observer)
        .flatMap(verdict -> keep(route, Outline.of(tree), reach, verdict));
  }

  /** None if the tree is no program, or this try has had it already. */
  private Option<Verdict> judged(
      Route route, Node tree, long steps, Reach reach, Consumer<Stage> observer) {
    effort -= WORK_OF_VERIFYING;
    for (Node program :
        finding.isEmpty() && tried.add(tree)
            ? route.editing().program().apply(tree)
            : Option.<Node>none()) {
      Verdict verdict;
      try {
        verdict = judge.check(route, program, steps, observer.andThen(reach));
      } catch (CompileException rejected) {
        return Option.none();
      } finally {
        effort -= WORK_OF_A_CHECK + reach.work(program.descendants(Node.class).size());
      }
      if (verdict instanceof Verdict.Broken broken && broken.pass().equals(route.pass())) {
        finding = judge.confirmed(route, tree);
      }
      effort -=
          verdict instanceof Verdict.Preserved good
              ? 2 * good.behaviour().steps()
              : verdict instanceof Verdict.Inconclusive ? steps : 0;
      mutants += verdict instanceof Verdict.Preserved ? 1 : 0;
      return Option.some(verdict);
    }
    return Option.none();
  }

  private Option<Entry> keep(Route route, Outline outline, Reach reach, Verdict verdict) {
    if (!(verdict instanceof Verdict.Preserved good)
        || good.behaviour().steps() < STEPS_OF_INTEREST) {
      return Option.none();
    }
    reach.note(good.behaviour(), outline.size());
    Entry entry =
        new Entry(
            outline,
            reach,
            good.behaviour().steps(),
            good.behaviour().ending() instanceof Behaviour.Value);
    pool(route).add(entry);
    return Option.some(entry);
  }

  private boolean startsAtSource(Route route) {
    return search.isFirst(route.editing().language());
  }

  private Pool pool(Route route) {
    return pools.get(route.name()).get();
  }
}
