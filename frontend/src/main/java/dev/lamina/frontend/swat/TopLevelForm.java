package dev.lamina.frontend.swat;

import dev.lamina.ir.Name;
import dev.lamina.ir.syntax.Datum;
import dev.lamina.ir.syntax.Datum.Form;
import java.util.regex.Pattern;

/**
 * A top-level form, taken apart just enough to know what it defines.
 *
 * @param keyword the keyword without its {@code +} or {@code -}
 */
record TopLevelForm(
    Form form, String keyword, boolean isExported, boolean isImported, Datum.Symbol name) {
  private static final Pattern KEYWORD = Pattern.compile("(defun|defvar|defconst)[+-]?|deftype");
  private static final String EXPECTED = "a definition: defun, defvar, defconst or deftype";
  static final String SIGNATURE = "a signature: (NAME (PARAMETER TYPE)... -> TYPE)";

  static TopLevelForm of(Datum datum) {
    Form form = datum.asForm(EXPECTED);
    Datum head = form.items().getOrElse(form);
    if (!(head instanceof Datum.Symbol symbol && KEYWORD.matcher(symbol.text()).matches())) {
      throw head.error("expected " + EXPECTED, Habits.advice(form.keyword()));
    }
    String word = symbol.text();
    Datum name = form.operands(1, Form.MANY, "a name after " + word).head();
    if (word.startsWith("defun")) {
      name = name.asForm(SIGNATURE).items().getOrElse(name);
    }
    return new TopLevelForm(
        form, word.replaceAll("[+-]", ""), word.endsWith("+"), word.endsWith("-"), name.asName());
  }

  boolean is(String word) {
    return keyword.equals(word);
  }

  Name irName() {
    return Name.of(name.text());
  }
}
