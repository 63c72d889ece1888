package dev.phrasebook.literals;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Implements an interface method with a formula that is written as text. The formula is parsed at compile time, so bad
 * syntax, an unknown name or an operand of the wrong sort (type) is a compile error.
 *
 * <pre>
 * public interface Laws {
 *     &#64;Infix("vmax * s / (2 + s)")
 *     Expr&lt;Sort.Arithmetic&gt; rate(double vmax, Expr&lt;? extends Sort.Arithmetic&gt; s);
 * }
 * </pre>
 *
 * <p>This generates the class {@code LawsImpl} in the same package, with a public constructor. Its {@code rate} returns
 * the formula with the arguments put in; it does not evaluate it. The generated code calls the typed factories, and
 * needs only {@code phrasebook-model} at run time.
 *
 * <p>A name in the formula refers to a parameter of the method, or to a variable that the formula binds, such as
 * {@code k} in {@code sum(k^2, k, 1, 9)}. A parameter may be an {@code Expr} of any sort, or an {@code int},
 * {@code long}, {@code double}, {@code BigInteger} or {@code BigDecimal}. The formula can bind a parameter that is
 * declared as a {@code Variable}.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Infix {
    /** The formula in infix notation. It may have at most 3,000 nodes and 500 levels of nesting. */
    String value();

    /**
     * Packages with {@code @Dictionaries} to search first for symbols such as {@code shapes.area}. Packages of this
     * compilation, the interface's package and its parents are searched anyway.
     */
    String[] dictionaryPackages() default {};
}
