package dev.phrasebook.processor.internal.emit;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterSpec;
import com.palantir.javapoet.TypeName;
import dev.phrasebook.processor.internal.declared.SortName;
import java.util.ArrayList;
import java.util.List;

/**
 * Generates overloads of a method in which a plain {@code Number} stands for an expression, as in {@code plus(x, 1)}.
 * Java has no union types, so each mixture of numbers and expressions needs its own method. For varargs, all mixtures
 * are generated only for the first few operands.
 *
 * @param conversions the class whose {@code toExpr} and {@code toList} turn numbers into expressions
 */
record NumberOverloads(ClassName conversions) {
    /** The number of operands up to which a varargs method gets every mixture. */
    private static final int MOST_MIXED = 3;

    private static final TypeName NUMBER = ClassName.get(Number.class);

    List<MethodSpec> of(MethodSpec method) {
        List<ParameterSpec> parameters = method.parameters();
        if (!method.varargs()) {
            return mixtures(method, parameters);
        }
        List<ParameterSpec> slots = new ArrayList<>(parameters.subList(0, parameters.size() - 1));
        TypeName repeated = ((ArrayTypeName) parameters.get(slots.size()).type()).componentType();
        if (!takesNumber(repeated)) {
            return List.of();
        }
        List<MethodSpec> overloads = new ArrayList<>(mixtures(method, slots));
        if (slots.isEmpty()) {
            overloads.add(varargsAfterNumber(method, repeated));
            overloads.add(varargsAfterNumber(method, NUMBER));
        } else if (slots.stream().allMatch(slot -> takesNumber(slot.type()))) {
            overloads.add(varargsWithNumbers(method, /* allNumbers= */ false));
            overloads.add(varargsWithNumbers(method, /* allNumbers= */ true));
        }
        while (slots.stream().filter(slot -> takesNumber(slot.type())).count() < MOST_MIXED) {
            slots.add(ParameterSpec.builder(repeated, "operand" + (slots.size() + 1))
                    .build());
            overloads.addAll(mixtures(method, slots));
        }
        return overloads;
    }

    /** Returns one overload for each non-empty subset of the parameters that can be numbers. */
    private List<MethodSpec> mixtures(MethodSpec method, List<ParameterSpec> slots) {
        List<ParameterSpec> open =
                slots.stream().filter(slot -> takesNumber(slot.type())).toList();
        List<MethodSpec> overloads = new ArrayList<>();
        for (int chosen = 1; chosen < 1 << open.size(); chosen++) {
            MethodSpec.Builder overload = overloadOf(method);
            List<CodeBlock> arguments = new ArrayList<>();
            for (ParameterSpec slot : slots) {
                boolean plain = open.contains(slot) && (chosen >> open.indexOf(slot) & 1) == 1;
                overload.addParameter(plain ? NUMBER : slot.type(), slot.name());
                arguments.add(plain ? CodeBlock.of("$T.toExpr($N)", conversions, slot) : CodeBlock.of("$N", slot));
            }
            overloads.add(overload.addStatement("return $N($L)", method, CodeBlock.join(arguments, ", "))
                    .build());
        }
        return overloads;
    }

    /** Builds {@code f(Number first, T... rest)}, which calls the overload of {@code f} that takes a list. */
    private MethodSpec varargsAfterNumber(MethodSpec method, TypeName rest) {
        MethodSpec.Builder overload = overloadOf(method)
                .addParameter(NUMBER, "first")
                .addParameter(ArrayTypeName.of(rest), "rest")
                .varargs()
                .addStatement("return $N($T.toList(first, rest))", method, conversions);
        return withVarargsOf(rest, overload);
    }

    /** Builds an overload with the same parameters, in which the first one or all of them are numbers. */
    private MethodSpec varargsWithNumbers(MethodSpec method, boolean allNumbers) {
        MethodSpec.Builder overload = overloadOf(method);
        List<CodeBlock> arguments = new ArrayList<>();
        TypeName repeated = NUMBER;
        for (ParameterSpec parameter : method.parameters()) {
            boolean plain = allNumbers || arguments.isEmpty();
            if (parameter.type() instanceof ArrayTypeName array) {
                repeated = plain ? NUMBER : array.componentType();
                overload.addParameter(ArrayTypeName.of(repeated), parameter.name());
            } else {
                overload.addParameter(plain ? NUMBER : parameter.type(), parameter.name());
            }
            arguments.add(
                    plain ? CodeBlock.of("$T.toExpr($N)", conversions, parameter) : CodeBlock.of("$N", parameter));
        }
        return withVarargsOf(
                repeated, overload.varargs().addStatement("return $N($L)", method, CodeBlock.join(arguments, ", ")));
    }

    private static MethodSpec withVarargsOf(TypeName repeated, MethodSpec.Builder overload) {
        return (repeated.equals(NUMBER) || repeated.equals(ModelTypes.ANY)
                        ? overload
                        : ModelTypes.withSafeVarargs(overload))
                .build();
    }

    private static MethodSpec.Builder overloadOf(MethodSpec method) {
        return MethodSpec.methodBuilder(method.name())
                .addJavadoc("The same as with expressions, for plain numbers.\n")
                .addModifiers(method.modifiers())
                .returns(method.returnType());
    }

    private static boolean takesNumber(TypeName type) {
        return type.equals(ModelTypes.ANY) || type.equals(ModelTypes.exprOf(SortName.ARITHMETIC));
    }
}
