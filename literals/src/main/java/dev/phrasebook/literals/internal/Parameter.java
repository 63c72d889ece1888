package dev.phrasebook.literals.internal;

import dev.phrasebook.cd.bigfloat1.Bigfloat;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Variable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A parameter of an {@code @Infix} method, as its formula sees it.
 *
 * @param declared the parameter's Java type
 * @param operand the type of the expression that stands for it, such as {@code IntegerValue} for an {@code int}
 * @param literal the method of {@code Literals} that converts it to an expression, or empty if it is one already
 */
record Parameter(
        String name, TypeMirror declared, TypeMirror operand, TermSort sort, boolean isVariable, String literal) {
    /** Returns the parameter, or nothing if its type is neither an expression nor a supported number. */
    static Optional<Parameter> of(String name, TypeMirror type, JavaTypes types) {
        if (types.is(type, Expr.class)) {
            return Optional.of(new Parameter(name, type, type, types.sortOf(type), types.is(type, Variable.class), ""));
        }
        if (type.getKind() == TypeKind.INT
                || type.getKind() == TypeKind.LONG
                || Stream.of(Integer.class, Long.class, BigInteger.class)
                        .anyMatch(one -> JavaTypes.isClass(type, one))) {
            return number(name, type, types, IntegerValue.class, "integer");
        }
        if (type.getKind() == TypeKind.DOUBLE || JavaTypes.isClass(type, Double.class)) {
            return number(name, type, types, FloatValue.class, "real");
        }
        return JavaTypes.isClass(type, BigDecimal.class)
                ? number(name, type, types, Bigfloat.class, "decimal")
                : Optional.empty();
    }

    private static Optional<Parameter> number(
            String name, TypeMirror type, JavaTypes types, Class<?> made, String literal) {
        return Optional.of(new Parameter(name, type, types.named(made.getName()), TermSort.ARITHMETIC, false, literal));
    }
}
