package dev.lamina.cli.internal.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lamina.cli.internal.Cli;
import dev.lamina.cli.internal.files.Installation;
import dev.lamina.ir.DeepStack;
import io.vavr.collection.List;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Java that was written against a release, or compiled against it, still works. */
class ApiCompatibilityTest {
  private static final String RELEASES = "dev.lamina.cli.internal.compatibility.Release#all";

  @TempDir Path folder;

  @ParameterizedTest
  @MethodSource(RELEASES)
  void nothingPublicIsLostAndNothingNewIsDemanded(Release release) throws IOException {
    PublicApi api = release.api();
    assertThat(api.types().keySet()).contains("dev.lamina.languages.source.Core$Lambda");
    assertThat(api.breaks().mkString("\n")).as("see docs/compatibility.md").isEmpty();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aUserOfTheJavaApiCompilesAndRuns(Release release) throws Exception {
    try (URLClassLoader loader = loader(compile(release.files("java"), "classes"))) {
      Runnable user = (Runnable) loader.loadClass("User").getConstructor().newInstance();
      DeepStack.call(
          () -> {
            user.run();
            return user;
          });
    }
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void aJarWithTheReleasesGeneratedCodeIsAPlugin(Release release) throws IOException {
    Path classes =
        compile(release.files("jar").appendAll(release.files("plugins/own/tiny")), "classes");
    Path jar = folder.resolve("tiny.jar");
    tool(
        "jar",
        List.of("cf", jar, "-C", classes, ".", "-C", release.folder().resolve("jar"), "META-INF"));
    assertThat(Cli.run("run", "--plugin", jar, release.folder().resolve("programs/tiny.lir")))
        .isEqualTo(new Cli(0, "42\n", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      class A { public void f() {} }         | class A { void f() {} }                    | has lost: void f()
      class A { public void f(int x) {} }    | class A { public void f(long x) {} }       | has lost: void f(int)
      interface A { Object f(); }            | interface A { String f(); }                | has lost: Object f()
      interface A { Comparable<A> f(); }     | interface A { Comparable<Long> f(); }      | has lost: Comparable<A> f()
      interface A { <T> void f(T x); }       | interface A { <T extends A> void f(T x); } | has lost: <T> void f(T)
      interface A { void f(); }              | interface A { void f() throws Exception; } | has lost: void f()
      class A { public void f() {} }         | class A { public final void f() {} }       | has lost: void f()
      class A {}                             | final class A {}                           | has lost: extensible
      class A {}                             | abstract class A {}                        | has lost: concrete
      class A implements Cloneable {}        | class A {}                                 | has lost: is Cloneable
      record A(int x) {}                     | record A(int x, int y) {}                  | has lost: new(int)
      interface A {}                         | interface A { void f(); }                  | newly demands f()
      interface A { default void f() {} }    | interface A { void f(); }                  | newly demands f()
      abstract class A {}                    | abstract class A implements Runnable {}    | newly demands run()
      enum A { X }                           | enum A { X, Y }                            | newly demands case Y
      @interface A {}                        | @interface A { int n(); }                  | newly demands n()
      @interface A {}                        | @interface A { int n() default 0; }        |
      interface A { void f(); }              | interface A { default void f() {} }        |
      class A { public final void f() {} }   | class A extends B {} class B { public void f() {} } |
      """)
  void theBaselineTellsBreaksFromAdditions(String before, String after, String expected)
      throws Exception {
    try (URLClassLoader old = declaring(before, "old");
        URLClassLoader now = declaring(after, "now")) {
      PublicApi baseline = PublicApi.parse(PublicApi.of(List.of(old.loadClass("p.A"))).text());
      assertThat(PublicApi.breaks(baseline.types().get("p.A").get(), now.loadClass("p.A")))
          .containsExactlyElementsOf(expected == null ? List.empty() : List.of(expected));
    }
  }

  private URLClassLoader declaring(String type, String name) throws IOException {
    Path file = Cli.write(folder, "--- " + name + "/A.java\npackage p; public " + type);
    tool("javac", List.of("-proc:none", "-cp", file.getParent(), "-d", file.getParent(), file));
    return loader(file.getParent());
  }

  /** Without the generator. */
  private Path compile(List<Path> files, String name) throws IOException {
    Path classes = Files.createDirectory(folder.resolve(name));
    String classPath = Installation.classPath().mkString(File.pathSeparator);
    tool(
        "javac",
        List.<Object>of("-proc:none", "-cp", classPath, "-d", classes)
            .appendAll(files.filter(file -> file.toString().endsWith(".java"))));
    return classes;
  }

  private static void tool(String name, List<Object> arguments) {
    var report = new java.io.StringWriter();
    var out = new java.io.PrintWriter(report);
    String[] words = arguments.map(Object::toString).toJavaArray(String[]::new);
    int status = ToolProvider.findFirst(name).orElseThrow().run(out, out, words);
    assertThat(status).as(report.toString()).isZero();
  }

  private static URLClassLoader loader(Path classes) throws IOException {
    return new URLClassLoader(new URL[] {classes.toUri().toURL()}, Cli.class.getClassLoader());
  }
}
