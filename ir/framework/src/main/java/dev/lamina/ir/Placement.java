package dev.lamina.ir;

import io.vavr.collection.LinkedHashMap;
import io.vavr.collection.List;
import io.vavr.collection.Map;
import io.vavr.collection.Set;
import io.vavr.control.Option;

/** Puts plug-in passes into chains, each at the place that it declares or that its type implies. */
final class Placement {
  /** In the order in which they are carried out, since the later may rest on the earlier. */
  enum Kind {
    REPLACING,
    BY_LANGUAGE,
    AFTER,
    BEFORE
  }

  /** Where a pass asks to go. {@code anchor} names a pass, unless it goes by its language. */
  record Request(Step step, Kind kind, String anchor) {
    /** A pass that declares no place, and has the name of one of {@code known}, replaces that. */
    static Request of(Step step, Option<Register> declared, List<Step> known) {
      List<Request> places =
          declared
              .toList()
              .flatMap(
                  place ->
                      List.of(
                          new Request(step, Kind.REPLACING, place.replacing()),
                          new Request(step, Kind.AFTER, place.after()),
                          new Request(step, Kind.BEFORE, place.before())))
              .filter(request -> !request.anchor.isEmpty());
      if (places.size() > 1) {
        throw new UsageException(step + " may declare only one of after, before and replacing");
      }
      if (!known.exists(each -> each.name().equals(step.name()))) {
        return places.getOrElse(new Request(step, Kind.BY_LANGUAGE, ""));
      }
      Request inItsStead = new Request(step, Kind.REPLACING, step.name());
      if (!places.forAll(inItsStead::equals)) {
        throw new UsageException("there is a pass called " + step + " already; rename the class");
      }
      return inItsStead;
    }

    boolean replaces(Step other) {
      return kind == Kind.REPLACING
          ? anchor.equals(other.name()) && step.from().equals(other.from())
          : kind == Kind.BY_LANGUAGE && changesLanguage(step) && areAlike(List.of(step), other);
    }
  }

  private final List<Request> requests;
  private final List<Step> known;

  /** The plug-ins of no chain that others replace, each with its replacement. */
  private final Map<Step, Step> displaced;

  /** {@code known} are the passes that the chains were written with. */
  Placement(List<Request> given, List<Step> known) {
    List<Request> left = given;
    Map<Step, Step> successors = LinkedHashMap.empty();
    // A pass that replaces another plug-in takes over that one's request.
    for (Request original : given.filter(each -> each.kind == Kind.REPLACING)) {
      Step current = successors.getOrElse(original.step, original.step);
      Request request = new Request(current, Kind.REPLACING, original.anchor);
      for (Request earlier :
          left.find(each -> !each.step.equals(request.step) && request.replaces(each.step))
              .filter(each -> areAlike(List.of(request.step), each.step))) {
        left =
            left.remove(request)
                .replace(earlier, new Request(request.step, earlier.kind, earlier.anchor));
        successors = successors.put(earlier.step, request.step);
      }
    }
    this.requests = left;
    this.displaced = successors;
    this.known = known.appendAll(successors.keySet());
  }

  /** What runs where a chain, or a user, says {@code pass}. */
  Step standingFor(Step pass) {
    return displaced
        .get(pass)
        .map(this::standingFor)
        .orElse(() -> requests.find(request -> request.replaces(pass)).map(Request::step))
        .getOrElse(pass);
  }

  /** The names of the passes that are there in addition to a chain's own. */
  Set<String> additions() {
    return requests
        .filter(request -> request.kind != Kind.REPLACING && !changesLanguage(request.step))
        .map(request -> request.step.name())
        .toSet();
  }

  /** The plug-in passes that lead on from {@code language} until one of {@code goals}, if ever. */
  List<Step> route(Grammar<?> language, Set<Grammar<?>> goals) {
    return goals.contains(language)
        ? List.empty()
        : requests
            .map(Request::step)
            .find(step -> step.from().equals(language) && changesLanguage(step))
            .map(step -> route(step.to(), goals.add(language)).prepend(step))
            .getOrElse(List.empty());
  }

  /**
   * {@code chain} with the plug-ins that belong in it. {@code fullest} is the same chain at the
   * highest level, which tells where a pass would be that this level leaves out.
   */
  List<Step> into(Grammar<?> first, List<Step> chain, List<Step> fullest) {
    for (Step pass : fullest) {
      List<Step> rivals = requests.filter(each -> each.replaces(pass)).map(Request::step);
      if (rivals.size() > 1) {
        throw new UsageException(rivals.mkString(" and ") + " each replace " + pass + "; pick one");
      }
    }
    return ordered(placeAll(first, chain, fullest), placeAll(first, fullest, fullest));
  }

  /** Additions that only a lower level makes neighbours keep their order of the highest. */
  private List<Step> ordered(List<Step> steps, List<Step> highest) {
    if (steps.isEmpty()) {
      return steps;
    }
    Set<String> added = additions();
    int run = Math.max(1, steps.prefixLength(step -> added.contains(step.name())));
    return steps.take(run).sortBy(highest::indexOf).appendAll(ordered(steps.drop(run), highest));
  }

  private List<Step> placeAll(Grammar<?> first, List<Step> chain, List<Step> fullest) {
    List<Step> steps = chain;
    List<Request> waiting = requests.sortBy(Request::kind);
    // A pass may rest on one that is placed later, so go round until nothing more finds a place.
    for (int left = -1; left != waiting.size(); ) {
      left = waiting.size();
      for (Request request : waiting) {
        if (!steps.contains(request.step)) {
          steps = place(request, first, steps, fullest);
        }
      }
      List<Step> placed = steps;
      waiting = waiting.filter(request -> !placed.contains(request.step));
    }
    return steps;
  }

  private List<Step> place(
      Request request, Grammar<?> first, List<Step> steps, List<Step> fullest) {
    List<Grammar<?>> languages = steps.<Grammar<?>>map(Step::to).prepend(first);
    List<Step> route = route(request.step.to(), languages.toSet()).prepend(request.step);
    if (request.kind == Kind.BY_LANGUAGE) {
      return byLanguage(route, steps, languages);
    }
    Step named =
        known
            .appendAll(requests.map(Request::step))
            .filter(each -> each.name().equals(request.anchor))
            .minBy(
                each ->
                    each.from().equals(route.head().from()) || each.to().equals(route.head().from())
                        ? 0
                        : 1)
            .get();
    Step anchor = request.kind == Kind.REPLACING ? named : standingFor(named);
    int firstRun = steps.indexWhere(each -> each.includes(anchor));
    int wouldBe = fullest.indexWhere(each -> each.includes(anchor));
    if (firstRun < 0 && wouldBe < 0) {
      return steps;
    }
    requireFit(request, route, anchor);
    if (firstRun < 0) {
      return steps.insertAll(gapFor(wouldBe, fullest, steps), route);
    }
    return switch (request.kind) {
      case REPLACING -> Step.replacing(steps, anchor.name(), route);
      case BEFORE -> steps.insertAll(firstRun, route);
      default -> insert(steps, steps.lastIndexWhere(each -> each.includes(anchor)) + 1, route);
    };
  }

  /** Where {@code steps} lack {@code fullest[index]}: before the first that comes only later. */
  private int gapFor(int index, List<Step> fullest, List<Step> steps) {
    List<String> names = fullest.map(step -> standingFor(step).name());
    Set<String> later = names.drop(index).toSet().removeAll(names.take(index));
    return steps.prefixLength(step -> !later.contains(step.name()));
  }

  private List<Step> byLanguage(List<Step> route, List<Step> steps, List<Grammar<?>> languages) {
    Grammar<?> from = route.head().from();
    Grammar<?> to = route.last().to();
    if (!languages.contains(from)) {
      return steps;
    } else if (from.equals(to)) {
      return insert(steps, languages.indexOf(from), route);
    }
    int start = languages.lastIndexOf(from);
    int end = languages.indexOf(to, start);
    if (end >= 0) {
      return steps.patch(start, route, end - start);
    } else if (!languages.contains(to) && start == steps.size()) {
      return steps.appendAll(route);
    }
    throw new UsageException(
        describe(route)
            + ", but the chain does not go on from "
            + from
            + " to "
            + to
            + "\n  what would fit: a pass from "
            + from
            + " to "
            + languages.drop(start).distinct().take(2).mkString(" or ")
            + ", or one more plug-in that leads back from "
            + to);
  }

  /** Behind the additions that are there already, so that plug-ins run in the order given. */
  private List<Step> insert(List<Step> steps, int index, List<Step> route) {
    Set<String> added = additions();
    int earlier = steps.drop(index).prefixLength(step -> added.contains(step.name()));
    return steps.insertAll(index + earlier, route);
  }

  private void requireFit(Request request, List<Step> route, Step anchor) {
    Grammar<?> from = route.head().from();
    Grammar<?> there = request.kind == Kind.AFTER ? anchor.to() : anchor.from();
    boolean keepsLanguage = from.equals(route.last().to());
    if (request.kind == Kind.REPLACING
        ? areAlike(route, anchor)
        : keepsLanguage && from.equals(there)) {
      return;
    }
    List<String> places =
        known
            .filter(each -> keepsLanguage && changesLanguage(each) && each.to().equals(from))
            .map(each -> "after = \"" + each + "\"")
            .appendAll(
                known
                    .filter(each -> areAlike(route, each))
                    .map(each -> (keepsLanguage ? "after" : "replacing") + " = \"" + each + "\""));
    throw new UsageException(
        describe(route)
            + (request.kind == Kind.REPLACING
                ? ", so it cannot replace "
                    + anchor
                    + ", which is from "
                    + anchor.from()
                    + " to "
                    + anchor.to()
                : ", so it cannot go "
                    + (request.kind == Kind.AFTER ? "after " : "before ")
                    + anchor
                    + ", where the program is in "
                    + there)
            + (places.isEmpty() ? "" : "\n  what would fit: " + places.mkString(", ")));
  }

  private static String describe(List<Step> route) {
    return route.mkString(" then ")
        + " is from "
        + route.head().from()
        + " to "
        + route.last().to();
  }

  private static boolean areAlike(List<Step> route, Step step) {
    return route.head().from().equals(step.from()) && route.last().to().equals(step.to());
  }

  private static boolean changesLanguage(Step step) {
    return !step.from().equals(step.to());
  }
}
