package dev.lamina.languages.wrought;

import dev.lamina.ir.Name;
import io.vavr.collection.List;

/** What a caller needs to know of a function, whether it is defined or imported. */
public record Header(Name name, List<Type> parameters, List<Type> results) {}
