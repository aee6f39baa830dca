package dev.lamina.check;

import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Gives each property a few tries from a fixed seed of its own, so that a build is repeatable. */
final class Seeded implements AroundPropertyHook {
  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    long seed = Long.getLong("seed", context.targetMethod().getName().hashCode());
    context.attributes().setSeed(String.valueOf(seed));
    if (context.attributes().tries().isEmpty()) {
      context.attributes().setTries(Integer.getInteger("tries", 8));
    }
    return property.execute();
  }
}
