package dev.lamina.languages.source.meaning;

import dev.lamina.ir.Execution;
import dev.lamina.ir.Name;

/** What all the frames of one run share. */
final class Machine {
  final Execution execution;
  final SourceHost host;
  final Identity identity;
  final java.util.Map<Name, Object> globals = new java.util.HashMap<>();
  final java.util.Map<Name, Object> registers = new java.util.HashMap<>();
  final LiveData live;

  /** The number of garbage collections so far. */
  int epoch;

  /** The number of direct functions declared so far, which orders overloads. */
  int declarations;

  Machine(Execution execution, Identity identity) {
    this.identity = identity;
    this.execution = execution;
    this.live = new LiveData(execution, globals.values());
    this.host = execution.service(SourceHost.class);
  }
}
