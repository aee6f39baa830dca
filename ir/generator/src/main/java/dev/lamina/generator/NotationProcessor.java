package dev.lamina.generator;

import io.vavr.collection.List;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;

/** Checks each {@code @Notation} against the fields of its record. */
@SupportedAnnotationTypes("dev.lamina.ir.Notation")
public final class NotationProcessor extends AbstractProcessor {
  private static final String OPENERS = "([{~`";
  private static final String CLOSERS = ")]}~`";

  /** A field, perhaps with a separator; or one character, perhaps escaped. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "\\$([\\p{L}_][\\p{L}\\p{N}_]*+)( ?[^\\s$()\\[\\]{}~`]*? ?\\.\\.\\.(?!\\$))?|\\$?.");

  /** A bracket that is still open, and how many fields came before it. */
  private record Opened(int kind, int fieldsBefore) {}

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(java.util.Set<? extends TypeElement> annotations, RoundEnvironment round) {
    for (TypeElement annotation : annotations) {
      for (Element owner : round.getElementsAnnotatedWith(annotation)) {
        for (String text : Annotations.strings(owner, Api.NOTATION, "value")) {
          Mistake.reporting(processingEnv, () -> check(owner, text));
        }
      }
    }
    return false;
  }

  private static void check(Element owner, String text) {
    boolean isConstant = owner.getKind() == ElementKind.ENUM_CONSTANT;
    if (owner.getKind() != ElementKind.RECORD && !isConstant) {
      throw mistake(owner, "only a record or a constant of an enum has a notation");
    } else if (text.isBlank() || text.chars().anyMatch(Character::isISOControl)) {
      throw mistake(owner, "write a notation as one line of text; a ';' in it starts a new line");
    } else if (isConstant) {
      return;
    }
    ArrayList<String> seen = new ArrayList<>();
    ArrayDeque<Opened> opened = new ArrayDeque<>();
    for (Matcher tokens = TOKEN.matcher(text); tokens.find(); ) {
      String token = tokens.group();
      if (tokens.group(1) != null) {
        checkField(owner, tokens.group(1), tokens.group(2) != null, seen);
        seen.add(tokens.group(1));
      } else if (token.equals("$")) {
        throw mistake(owner, "a field's name must follow '$'; write $$ for the sign itself");
      } else if (!opened.isEmpty() && CLOSERS.charAt(opened.getFirst().kind()) == token.charAt(0)) {
        if (opened.pop().fieldsBefore() == seen.size() && token.equals("~")) {
          throw mistake(owner, "no field stands between the two '~', so that text is never shown");
        }
      } else if (OPENERS.indexOf(token.charAt(0)) >= 0) {
        opened.push(new Opened(OPENERS.indexOf(token.charAt(0)), seen.size()));
      } else if (CLOSERS.indexOf(token.charAt(0)) >= 0) {
        throw unmatched(
            owner, opened.isEmpty() ? token.charAt(0) : OPENERS.charAt(opened.getFirst().kind()));
      }
    }
    if (!opened.isEmpty()) {
      throw unmatched(owner, OPENERS.charAt(opened.getFirst().kind()));
    }
    for (String left : names(owner).removeAll(seen)) {
      throw mistake(
          owner,
          "the notation leaves out $%s; to fold it away until it is asked for, write `$%s`"
              .formatted(left, left));
    }
  }

  private static void checkField(
      Element owner, String name, boolean isSeparated, java.util.List<String> seen) {
    List<String> names = names(owner);
    if (!names.contains(name)) {
      throw mistake(
          owner,
          owner.getSimpleName()
              + " has no field '"
              + name
              + (names.isEmpty() ? "'" : "'; its fields are " + names.mkString(", ")));
    } else if (seen.contains(name)) {
      throw mistake(owner, "the notation shows $" + name + " twice");
    }
    String type = FieldTypes.componentsOf(owner).get(names.indexOf(name)).asType().toString();
    if (isSeparated && !type.contains("io.vavr.collection.")) {
      throw mistake(
          owner, "'...' repeats a list, and $" + name + " is none; write $... for the dots");
    }
  }

  private static List<String> names(Element owner) {
    return FieldTypes.componentsOf(owner).map(field -> field.getSimpleName().toString());
  }

  private static Mistake unmatched(Element owner, char bracket) {
    return mistake(
        owner, "'" + bracket + "' has no partner; write $" + bracket + " for the sign itself");
  }

  private static Mistake mistake(Element owner, String message) {
    return new Mistake(owner, Annotations.find(owner, Api.NOTATION).get(), null, message);
  }
}
