package dev.phrasebook.literals.internal;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import com.palantir.javapoet.WildcardTypeName;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/**
 * Generates the helper class {@code BoundVariables} inside an implementation. It picks the names of bound variables at
 * run time, for a formula that has too many to declare one by one. {@code new BoundVariables(a, b).get("k")} is
 * {@code k}, or {@code k1} if {@code k} is free in {@code a} or {@code b}.
 */
final class BoundVariablesClass {
    private final ClassName name;
    private boolean used;

    BoundVariablesClass(ClassName implementation) {
        this.name = implementation.nestedClass("BoundVariables");
    }

    /** Returns the helper's name, and records that it must be generated. */
    ClassName use() {
        used = true;
        return name;
    }

    void addIfUsed(TypeSpec.Builder implementation) {
        if (used) {
            implementation.addType(declaration());
        }
    }

    private TypeSpec declaration() {
        TypeName expr = ParameterizedTypeName.get(ClassName.get(Expr.class), WildcardTypeName.subtypeOf(Object.class));
        return TypeSpec.classBuilder(name)
                .addJavadoc(
                        "Names bound variables so that they capture neither each other nor anything of the given objects.\n")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addField(field(ParameterizedTypeName.get(Set.class, String.class), "taken", HashSet.class))
                .addField(
                        field(ParameterizedTypeName.get(Map.class, String.class, String.class), "given", HashMap.class))
                .addMethod(MethodSpec.constructorBuilder()
                        .addParameter(ArrayTypeName.of(expr), "avoided")
                        .varargs()
                        .beginControlFlow("for ($T one : avoided)", expr)
                        .addStatement("taken.addAll(one.freeVariables())")
                        .endControlFlow()
                        .build())
                .addMethod(MethodSpec.methodBuilder("get")
                        .returns(ParameterizedTypeName.get(Variable.class, Sort.Unknown.class))
                        .addParameter(String.class, "name")
                        .beginControlFlow("for (int suffix = 0; !given.containsKey(name); suffix++)")
                        .addStatement("$T candidate = suffix == 0 ? name : name + suffix", String.class)
                        .beginControlFlow("if (taken.add(candidate))")
                        .addStatement("given.put(name, candidate)")
                        .endControlFlow()
                        .endControlFlow()
                        .addStatement("return $T.any(given.get(name))", Variables.class)
                        .build())
                .build();
    }

    private static FieldSpec field(TypeName type, String name, Class<?> implementation) {
        return FieldSpec.builder(type, name, Modifier.PRIVATE, Modifier.FINAL)
                .initializer("new $T<>()", implementation)
                .build();
    }
}
