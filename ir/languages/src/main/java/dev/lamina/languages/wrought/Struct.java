package dev.lamina.languages.wrought;

import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Verbatim;
import io.vavr.collection.List;

/** The declaration of a struct. No struct holds itself, other than behind a pointer. */
@Notation("struct $name($fields)")
public record Struct(@Verbatim Name name, @Verbatim List<Variable> fields) {}
