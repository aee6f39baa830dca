package dev.lamina.generator;

import com.palantir.javapoet.ClassName;

/** The framework's types, by name: the generator is built first and cannot depend on them. */
final class Api {
  private static final String PUBLIC = "dev.lamina.ir";
  private static final String INTERNAL = "dev.lamina.ir.internal";

  static final ClassName LANGUAGE = ClassName.get(PUBLIC, "Language");
  static final ClassName SUBSET = ClassName.get(PUBLIC, "Subset");
  static final ClassName ONLY = ClassName.get(PUBLIC, "Only");
  static final ClassName BARE = ClassName.get(PUBLIC, "Bare");
  static final ClassName NOTATION = ClassName.get(PUBLIC, "Notation");
  static final ClassName ADDED = ClassName.get(PUBLIC, "Added");
  static final ClassName BINDS = ClassName.get(PUBLIC, "Binds");
  static final ClassName DECLARES = ClassName.get(PUBLIC, "Declares");
  static final ClassName USES = ClassName.get(PUBLIC, "Uses");
  static final ClassName VERBATIM = ClassName.get(PUBLIC, "Verbatim");
  static final ClassName RULE = ClassName.get(PUBLIC, "Rule");
  static final ClassName TRANSLATES = ClassName.get(PUBLIC, "Translates");
  static final ClassName NODE = ClassName.get(PUBLIC, "Node");
  static final ClassName NAME = ClassName.get(PUBLIC, "Name");
  static final ClassName POSITION = ClassName.get(PUBLIC, "Position");
  static final ClassName GRAMMAR = ClassName.get(PUBLIC, "Grammar");
  static final ClassName PASS = ClassName.get(PUBLIC, "Pass");
  static final ClassName ABSTRACT_NODE = ClassName.get(INTERNAL, "AbstractNode");
  static final ClassName DECLARED_BY = ClassName.get(INTERNAL, "DeclaredBy");
  static final ClassName NODES = ClassName.get(INTERNAL, "Nodes");
  static final ClassName REACH = ClassName.get(INTERNAL, "Reach");
  static final ClassName LIST = ClassName.get("io.vavr.collection", "List");
  static final ClassName SET = ClassName.get("io.vavr.collection", "Set");
  static final ClassName MAP = ClassName.get("io.vavr.collection", "Map");
  static final ClassName OPTION = ClassName.get("io.vavr.control", "Option");
  static final ClassName VALUE = ClassName.get("org.immutables.value", "Value");

  private Api() {}
}
