package dev.lamina.frontend.source.internal.names;

/** What a name stands for, as far as the static rules care. */
enum NameKind {
  CONSTANT,
  FUNCTION,
  /** What another module exports, unless that is a direct function. */
  IMPORTED,
  /** A parameter, or a name that {@code let} declares. Nothing else may be assigned. */
  VARIABLE,
  /** The variable that a {@code for} loop declares. */
  COUNTER,
  /** One or more direct functions. */
  DIRECT,
  /** Direct functions, one of which takes any number of arguments. */
  VARIADIC,
  /** An import that failed. It may be anything, so that its one error causes no others. */
  UNKNOWN;

  boolean canOverload() {
    return this == DIRECT || this == VARIADIC || this == UNKNOWN;
  }

  /** The meaning of a name that stands for the overloads of both. */
  NameKind join(NameKind other) {
    return this == DIRECT && other.canOverload() ? other : this;
  }
}
