package dev.phrasebook.processor.internal.emit;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Generates the class for a {@code @Facade}, whose constants and methods only forward to those of other classes. */
final class FacadeEmitter {
    private final ClassName name;
    private final Elements elements;

    FacadeEmitter(ClassName name, Elements elements) {
        this.name = name;
        this.elements = elements;
    }

    TypeSpec emit(TypeElement owner, List<Element> members) {
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc(javadocOf(owner))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        ElementFilter.fieldsIn(members).forEach(field -> type.addField(constant(field)));
        NumberOverloads overloads = new NumberOverloads(name.peerClass("PlainNumbers"));
        for (ExecutableElement method : ElementFilter.methodsIn(members)) {
            MethodSpec forwarding = forwarding(method);
            type.addMethod(forwarding).addMethods(overloads.of(forwarding));
        }
        return type.build();
    }

    private FieldSpec constant(VariableElement field) {
        return FieldSpec.builder(
                        TypeName.get(field.asType()),
                        field.getSimpleName().toString(),
                        Modifier.PUBLIC,
                        Modifier.STATIC,
                        Modifier.FINAL)
                .addJavadoc(javadocOf(field))
                .initializer("$T.$N", field.getEnclosingElement(), field.getSimpleName())
                .build();
    }

    private MethodSpec forwarding(ExecutableElement method) {
        List<ParameterSpec> parameters =
                method.getParameters().stream().map(ParameterSpec::get).toList();
        MethodSpec.Builder forwarding = MethodSpec.methodBuilder(
                        method.getSimpleName().toString())
                .addJavadoc(javadocOf(method))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(TypeName.get(method.getReturnType()))
                .addParameters(parameters)
                .varargs(method.isVarArgs())
                .addStatement(
                        "return $T.$N($L)",
                        method.getEnclosingElement(),
                        method.getSimpleName(),
                        parameters.stream().map(ParameterSpec::name).collect(joining(", ")));
        return (method.getAnnotation(SafeVarargs.class) == null ? forwarding : ModelTypes.withSafeVarargs(forwarding))
                .build();
    }

    private CodeBlock javadocOf(Element element) {
        String comment = elements.getDocComment(element);
        return comment == null
                ? CodeBlock.of("")
                : CodeBlock.of("$L\n", comment.replaceAll("(?m)^ ", "").strip());
    }
}
