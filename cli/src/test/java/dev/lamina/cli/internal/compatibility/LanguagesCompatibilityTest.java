package dev.lamina.cli.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.ir.DeepStack;
import dev.lamina.ir.Node;
import dev.lamina.ir.Step;
import dev.lamina.ir.internal.DeclaredBy;
import io.vavr.collection.List;
import io.vavr.collection.Set;
import java.io.IOException;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A released pass still has its place, and meets there only the productions that it knew. */
class LanguagesCompatibilityTest {
  private static final String RELEASES = "dev.lamina.cli.internal.compatibility.Release#all";

  private static Class<?> production(Node node) {
    return node.getClass().getSuperclass();
  }

  private static Class<?> language(Node node) {
    return production(node).getEnclosingClass();
  }

  private static Class<?> declaration(Class<?> production) {
    return production.getAnnotation(DeclaredBy.class).value();
  }

  private static List<Node> dumps(Release release) {
    return DeepStack.call(() -> release.files("dumps").map(Release::read));
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void theDumpsUseEveryLanguageAndProduction(Release release) throws IOException {
    List<Class<?>> released =
        release
            .api()
            .types()
            .keySet()
            .toList()
            .<Class<?>>flatMap(PublicApi::load)
            .filter(type -> type.isAnnotationPresent(DeclaredBy.class));
    List<Class<?>> used =
        dumps(release)
            .flatMap(dump -> dump.descendants(Node.class))
            .<Class<?>>map(node -> production(node))
            .distinct();
    assertThat(released).isNotEmpty();
    assertThat(
            released
                .map(Class::getEnclosingClass)
                .distinct()
                .removeAll(used.map(Class::getEnclosingClass)))
        .isEmpty();
    assertThat(
            released
                .map(type -> declaration(type).getName())
                .distinct()
                .removeAll(used.map(type -> declaration(type).getName())))
        .isEmpty();
  }

  /** Edits such as {@code --disable x}, and places such as {@code after = "x"}, rely on this. */
  @ParameterizedTest
  @MethodSource(RELEASES)
  void eachLevelStillHasItsPasses(Release release) throws IOException {
    assertThat(release.files("pipelines")).isNotEmpty();
    for (Path file : release.files("pipelines")) {
      String[] name = file.getFileName().toString().split("-O|\\.", -1);
      var now =
          Release.REGISTRY.pipeline(Release.REGISTRY.language(name[0]), Integer.parseInt(name[1]));
      List<Step> released = Release.REGISTRY.pipeline(Files.readString(file), now).steps();
      assertThat(names(now.steps())).as(file.toString()).containsAll(names(released));
    }
  }

  private static List<String> names(List<Step> steps) {
    return steps.flatMap(Step::passes).map(Step::name);
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aReleasedVisitorHandlesWhatItsProgramsBecome(Release release) throws Exception {
    PublicApi api = release.api();
    List<Node> stages =
        DeepStack.call(
            () ->
                release
                    .samples()
                    .flatMap(file -> List.of(0, 3).flatMap(level -> Release.stages(file, level))));
    List<Node> nodes =
        stages
            .appendAll(dumps(release))
            .filter(stage -> api.types().containsKey(language(stage).getName()))
            .flatMap(stage -> stage.descendants(Node.class))
            .distinctBy(Node::getClass);
    assertThat(nodes).isNotEmpty();
    assertThat(nodes.map(node -> production(node).getName()).reject(api.types()::containsKey))
        .as("productions that the release's passes do not know")
        .isEmpty();
    for (Node node : nodes) {
      Class<?> visitor = Class.forName(language(node).getName() + "Visitor");
      Object handler = releasedVisitor(visitor, api.types().get(visitor.getName()).get());
      for (Method entry : visitor.getMethods()) {
        Class<?> taken = entry.getParameterTypes()[0];
        if (taken.isInterface() && taken.isInstance(node)) {
          assertThat(entry.invoke(handler, node)).isEqualTo(production(node));
        }
      }
    }
  }

  /** Implements just the methods that were abstract. Each gives the production that it is for. */
  private static Object releasedVisitor(Class<?> visitor, Set<String> released) {
    return Proxy.newProxyInstance(
        visitor.getClassLoader(),
        new Class<?>[] {visitor},
        (self, method, arguments) ->
            new Signatures(visitor).isDemanded(method, released)
                ? method.getParameterTypes()[0]
                : InvocationHandler.invokeDefault(self, method, arguments));
  }
}
