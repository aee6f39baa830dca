package dev.lamina.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import dev.lamina.ir.Node;
import dev.lamina.ir.internal.AbstractNode;
import io.vavr.collection.List;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Our own modules use only what a user's can, and a user never needs an internal class. */
class InternalsTest {
  private static final Pattern INTERNAL =
      Pattern.compile("dev\\.lamina\\.(\\w+)[\\w.]*\\.internal\\.[\\w.]+");

  /** This reads the sources, since generated code may call the framework's support for it. */
  @Test
  void noModuleMentionsAnothersInternalPackage() throws IOException {
    List<Path> sources;
    try (Stream<Path> files = Files.walk(Path.of(".."))) {
      sources =
          List.ofAll(files)
              .filter(
                  file ->
                      file.toString()
                          .matches("\\.\\./(ir/)?[\\w-]+/src/main/java/dev/lamina/.*\\.java"));
    }
    List<String> trespasses = List.empty();
    for (Path file : sources) {
      String module = file.toString().replaceFirst(".*/java/dev/lamina/(\\w+)/.*", "$1");
      trespasses =
          trespasses.appendAll(
              INTERNAL
                  .matcher(Files.readString(file))
                  .results()
                  .filter(found -> !found.group(1).equals(module))
                  .map(found -> file.getFileName() + " uses " + found.group())
                  .toList());
    }
    assertThat(sources).hasSizeGreaterThan(400);
    assertThat(trespasses).isEmpty();
  }

  @Test
  void noPublicSignatureShowsAnInternalClass() {
    List<String> leaks =
        List.ofAll(LayoutTest.CLASSES)
            .filter(type -> isVisible(type) && !isInternal(type))
            .flatMap(
                type ->
                    shownBy(type)
                        .flatMap(JavaType::getAllInvolvedRawTypes)
                        .filter(shown -> isInternal(shown) && !isTheBaseOfItsNodes(type, shown))
                        .map(shown -> type.getName() + " shows " + shown.getName()))
            .distinct();
    assertThat(leaks).isEmpty();
  }

  /** The one exception. Released jars link to it by this name, so it cannot move. */
  private static boolean isTheBaseOfItsNodes(JavaClass type, JavaClass shown) {
    return type.isAssignableTo(Node.class) && shown.isEquivalentTo(AbstractNode.class);
  }

  private static List<JavaType> shownBy(JavaClass type) {
    return List.ofAll(type.getMembers())
        .filter(InternalsTest::isOpen)
        .flatMap(InternalsTest::typesOf)
        .appendAll(type.getInterfaces())
        .appendAll(type.getSuperclass().stream().toList());
  }

  private static List<JavaType> typesOf(JavaMember member) {
    return member instanceof JavaCodeUnit code
        ? List.ofAll(code.getParameterTypes())
            .append(code.getReturnType())
            .appendAll(code.getExceptionTypes())
        : List.of(((JavaField) member).getType());
  }

  private static boolean isVisible(JavaClass type) {
    return isOpen(type) && type.getEnclosingClass().map(InternalsTest::isVisible).orElse(true);
  }

  private static boolean isOpen(HasModifiers declaration) {
    return declaration.getModifiers().contains(JavaModifier.PUBLIC)
        || declaration.getModifiers().contains(JavaModifier.PROTECTED);
  }

  private static boolean isInternal(JavaClass type) {
    return (type.getPackageName() + ".").matches("dev\\.lamina\\.(.*\\.)?internal\\..*");
  }
}
