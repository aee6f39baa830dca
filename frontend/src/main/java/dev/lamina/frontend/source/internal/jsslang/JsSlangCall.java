package dev.lamina.frontend.source.internal.jsslang;

import dev.lamina.frontend.source.internal.types.CallRules;
import dev.lamina.frontend.source.internal.types.StaticType;
import dev.lamina.frontend.source.internal.types.StaticType.Arrow;
import dev.lamina.frontend.source.internal.types.StaticType.Basic;
import dev.lamina.frontend.source.internal.types.StaticType.ListOf;
import dev.lamina.frontend.source.internal.types.StaticType.PairOf;
import dev.lamina.frontend.source.internal.types.StaticType.Reference;
import dev.lamina.frontend.source.internal.types.StaticType.Union;
import dev.lamina.ir.Position;
import dev.lamina.languages.source.Typed.Call;
import dev.lamina.languages.source.Typed.Expr;
import dev.lamina.languages.source.Typed.Variable;
import io.vavr.Tuple;
import io.vavr.Tuple2;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.function.Function;
import java.util.regex.Pattern;

/**
 * Checks one call as js-slang does. It knows the list library by name, even where a program
 * declares that name itself, and looks at no argument of a callee that it cannot check.
 */
record JsSlangCall(JsSlangTypes types, Call call, Function<Expr, StaticType> typeOf) {
  private static final StaticType PAIR_OR_LIST =
      new Union(List.of(new PairOf(Basic.ANY, Basic.ANY), new ListOf(Basic.ANY)));
  private static final Pattern HAS_TYPE_VARIABLES =
      Pattern.compile(
          "pair|is_(pair|null|stream)|set_(head|tail)|equal|accumulate|(build|enum)_(list|stream)"
              + "|(stream_)?(length|map|for_each|append|member|remove|remove_all|filter|reverse)"
              + "|list_(ref|to_string|to_stream)|stream_(tail|ref|to_list)|integers_from|eval_stream");

  StaticType result() {
    String name = call.callee() instanceof Variable named ? named.name().text() : "";
    return switch (name) {
      case "list" -> list(call.arguments().map(typeOf));
      case "head" -> select(ListOf::element, PairOf::head);
      case "tail" -> select(JsSlangCall::rest, PairOf::tail);
      default -> apply(typeOf.apply(call.callee()), HAS_TYPE_VARIABLES.matcher(name).matches());
    };
  }

  private StaticType list(List<StaticType> elements) {
    JsSlangFit fit = new JsSlangFit(types, call.position());
    return elements.<StaticType>foldRight(Basic.NULL, PairOf::new) instanceof PairOf pairs
        ? new ListOf(
            elements.reduceLeft((some, next) -> fit.merge(List.of(some, next))), Option.some(pairs))
        : Basic.NULL;
  }

  private static StaticType rest(ListOf list) {
    return new ListOf(
        list.element(),
        list.asPair().tail() instanceof PairOf rest ? Option.some(rest) : Option.none());
  }

  private StaticType select(
      Function<ListOf, StaticType> ofList, Function<PairOf, StaticType> ofPair) {
    if (!hasCount(1)) {
      return Basic.ANY;
    }
    StaticType whole = typeOf.apply(call.arguments().head());
    return new JsSlangFit(types, call.position())
            .require(whole, PAIR_OR_LIST, CallRules.argument(call, 0))
        ? part(whole, ofList, ofPair)
        : Basic.ANY;
  }

  /** What has no parts, such as the null in a union, stays as it is. */
  private StaticType part(
      StaticType whole, Function<ListOf, StaticType> ofList, Function<PairOf, StaticType> ofPair) {
    types.step();
    if (whole instanceof Reference alias) {
      return types.within(alias, call.position(), meaning -> part(meaning, ofList, ofPair));
    } else if (whole instanceof Union union) {
      return new Union(union.members().map(member -> part(member, ofList, ofPair)));
    } else if (whole instanceof ListOf list) {
      return ofList.apply(list);
    }
    return whole instanceof PairOf pair ? ofPair.apply(pair) : whole;
  }

  private StaticType apply(StaticType callee, boolean hasVariables) {
    if (!(callee instanceof Arrow function)) {
      if (callee != Basic.ANY) {
        types
            .jsSlang()
            .refuses(
                call.position(),
                CallRules.notCallable(call, callee),
                "it calls only what has a function type that is written out, not an alias or a union");
      }
      return Basic.ANY;
    }
    if (!hasCount(function.parameters().size())) {
      return function.result();
    }
    List<StaticType> remaining = function.parameters().append(function.result());
    int index = 0;
    for (Expr argument : call.arguments()) {
      StaticType given = typeOf.apply(argument);
      if (hasVariables) {
        for (var binding : bindings(given, remaining.head(), argument.position())) {
          remaining = remaining.map(type -> types.replace(type, binding._1(), binding._2()));
        }
      }
      new JsSlangFit(types, argument.position())
          .require(given, remaining.head(), CallRules.argument(call, index++));
      remaining = remaining.tail();
    }
    return remaining.head();
  }

  /** The type that each name in {@code pattern} meets. */
  private List<Tuple2<String, StaticType>> bindings(
      StaticType given, StaticType pattern, Position use) {
    types.step();
    if (pattern instanceof Reference variable) {
      return List.of(Tuple.of(variable.name(), given));
    }
    StaticType opened = given instanceof Reference alias ? types.expand(alias, use) : given;
    if (opened instanceof ListOf a && pattern instanceof ListOf e) {
      return bindings(a.element(), e.element(), use);
    } else if (opened instanceof ListOf a && pattern instanceof PairOf) {
      return bindings(a.pairs().getOrElse(new PairOf(a.element(), a.element())), pattern, use);
    } else if (opened instanceof PairOf a && pattern instanceof PairOf e) {
      return bindings(a.head(), e.head(), use).appendAll(bindings(a.tail(), e.tail(), use));
    } else if (opened instanceof Arrow a
        && pattern instanceof Arrow e
        && a.parameters().size() == e.parameters().size()) {
      return a.parameters()
          .append(a.result())
          .zip(e.parameters().append(e.result()))
          .flatMap(each -> bindings(each._1(), each._2(), use));
    }
    return List.empty();
  }

  private boolean hasCount(int expected) {
    if (call.arguments().size() != expected) {
      types.jsSlang().refuses(call.position(), CallRules.wrongCount(call, expected));
    }
    return call.arguments().size() == expected;
  }
}
