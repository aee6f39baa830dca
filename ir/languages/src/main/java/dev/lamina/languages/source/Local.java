package dev.lamina.languages.source;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;

/** A variable with its representation. */
@Bare
@Notation("$name: $representation")
public record Local(Name name, Representation representation) {}
