package dev.lamina.generator;

import dev.lamina.generator.RuleTerm.Group;
import dev.lamina.generator.RuleTerm.Hole;
import dev.lamina.generator.RuleTerm.Repeat;
import dev.lamina.generator.RuleTerm.Word;
import dev.lamina.generator.RuleTerm.Wrong;
import io.vavr.collection.List;
import io.vavr.control.Option;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** Reads the text of a rule. */
final class RuleReader {
  /** A rule without a template has its method's result. */
  record Sides(RuleTerm pattern, Option<RuleTerm> template) {}

  private static final Pattern TOKEN =
      Pattern.compile(
          "\"(\\\\.|[^\"\\\\])*+\"|'(\\\\.|[^'\\\\])*+'|\\.\\.\\.|,\\w+\\.\\w+\\(?|,\\w*@?|((?!\\.\\.\\.)[^\\s()\\[\\]\"',])++|\\S");

  private List<String> tokens;

  private RuleReader(String text) {
    tokens = List.ofAll(TOKEN.matcher(text).results().map(MatchResult::group));
  }

  static Sides read(String text) {
    RuleReader reader = new RuleReader(text);
    RuleTerm pattern = reader.term();
    Option<RuleTerm> template = Option.when(reader.accept("=>"), reader::term);
    if (reader.tokens.nonEmpty()) {
      throw new Wrong(
          "expected %s, but found '%s'"
              .formatted(template.isEmpty() ? "'=>'" : "the rule's end", reader.tokens.head()));
    }
    return new Sides(pattern, template);
  }

  private RuleTerm term() {
    if (tokens.isEmpty()) {
      throw new Wrong("this rule ends too early; is a closing bracket missing?");
    }
    String token = tokens.head();
    tokens = tokens.tail();
    if (token.equals("(") || token.equals("[")) {
      return group(token.equals("["));
    } else if (token.startsWith(",") && token.contains(".")) {
      String[] names = token.substring(1).split("[.(]", -1);
      List<RuleTerm> arguments = token.endsWith("(") ? group(false).items() : List.empty();
      return new RuleTerm.Call(new Hole(names[0], Option.none()), names[1], arguments);
    } else if (token.startsWith(",")) {
      String name = token.replaceAll("[,@]", "");
      if (!SourceVersion.isIdentifier(name) || name.equals("_")) {
        throw new Wrong("a hole is a comma and a name, as in ,body");
      }
      return new Hole(name, Option.when(token.endsWith("@"), this::term));
    } else if (List.of(")", "]", "...", "\"", "'").contains(token)) {
      throw new Wrong("this rule has a stray " + token);
    }
    return new Word(token);
  }

  private Group group(boolean isList) {
    List<RuleTerm> items = List.empty();
    while (!accept(isList ? "]" : ")")) {
      RuleTerm item = term();
      items = items.append(accept("...") ? new Repeat(item) : item);
    }
    return new Group(isList, items);
  }

  private boolean accept(String token) {
    boolean isNext = tokens.headOption().contains(token);
    tokens = isNext ? tokens.tail() : tokens;
    return isNext;
  }
}
