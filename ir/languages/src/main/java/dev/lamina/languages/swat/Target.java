package dev.lamina.languages.swat;

import dev.lamina.ir.Bare;
import dev.lamina.ir.Name;
import dev.lamina.ir.Notation;
import dev.lamina.ir.Uses;

/** Where a dispatch goes for one value of its key. */
@Bare
@Notation("$value -> $label")
public record Target(int value, @Uses(kind = "label") Name label) {}
