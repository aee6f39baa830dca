package dev.lamina.languages.wrought;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;

/** A parameter, or a field of a struct. */
@Bare
@Notation("$name: $type")
public record Variable(Name name, Type type) {}
