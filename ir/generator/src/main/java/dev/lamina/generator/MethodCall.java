package dev.lamina.generator;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import io.vavr.collection.List;
import java.util.Locale;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * A rule's call of a user's method. Checking it here puts a wrong type at the user's line, where
 * {@code javac} would report it in generated code.
 *
 * @param index the method's place in its class, since each round makes the elements anew
 */
record MethodCall(int index, List<TypeName> arguments, TypeName result) {
  void check(TypeElement pass, ProcessingEnvironment environment) {
    Types types = environment.getTypeUtils();
    ExecutableElement method = ElementFilter.methodsIn(pass.getEnclosedElements()).get(index);
    for (var each : List.ofAll(method.getParameters()).zip(arguments)) {
      if (!types.isAssignable(mirror(each._2(), environment), each._1().asType())) {
        throw new Mistake(
            each._1(),
            "the hole ,%s stands for %s".formatted(each._1().getSimpleName(), brief(each._2())));
      }
    }
    if (!types.isAssignable(method.getReturnType(), mirror(result, environment))) {
      throw new Mistake(method, "the rule needs this method to give " + brief(result));
    }
  }

  private static String brief(TypeName type) {
    return type.toString().replaceAll("\\b\\p{Ll}\\w*\\.", "");
  }

  private static TypeMirror mirror(TypeName type, ProcessingEnvironment environment) {
    Types types = environment.getTypeUtils();
    if (type instanceof ParameterizedTypeName generic) {
      return types.getDeclaredType(
          environment.getElementUtils().getTypeElement(generic.rawType().canonicalName()),
          List.ofAll(generic.typeArguments())
              .map(each -> mirror(each, environment))
              .toJavaArray(TypeMirror[]::new));
    } else if (type instanceof WildcardTypeName wildcard) {
      return types.getWildcardType(mirror(wildcard.upperBounds().get(0), environment), null);
    }
    return type instanceof ClassName named
        ? environment.getElementUtils().getTypeElement(named.canonicalName()).asType()
        : types.getPrimitiveType(TypeKind.valueOf(type.toString().toUpperCase(Locale.ROOT)));
  }
}
