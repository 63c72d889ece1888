package dev.phrasebook.literals;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Gives a method of an interface its formula, which is checked while javac runs.
 *
 * <pre>
 * public interface Laws {
 *     &#64;Infix("vmax * s / (2 + s)")
 *     Expr&lt;Sort.Arithmetic&gt; rate(Expr&lt;? extends Sort.Arithmetic&gt; vmax, Expr&lt;? extends Sort.Arithmetic&gt; s);
 * }
 * </pre>
 *
 * <p>This generates {@code LawsImpl} in the same package, with a public constructor. It calls the typed factories, and needs
 * only the model.
 *
 * <p>A name is a parameter, or a variable that the formula binds. A parameter is an {@code Expr} of some sort, or an {@code int},
 * {@code long}, {@code double}, {@code BigInteger} or {@code BigDecimal}. One that is a {@code Variable} can be bound.
 */
@Documented
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Infix {
    /** The formula, of at most 3,000 nodes and 500 levels. */
    String value();

    /** Packages with {@code @Dictionaries} that are searched first. Those of this compilation, this package and the packages above it need not be named. */
    String[] dictionaryPackages() default {};
}
