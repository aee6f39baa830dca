package dev.lamina.languages.source;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;

/** A parameter of a direct function, with its constraint. */
@Bare
@Notation("$name: $type")
public record Parameter(Name name, Type type) {}
