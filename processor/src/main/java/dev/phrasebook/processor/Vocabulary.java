package dev.phrasebook.processor;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a translator with one abstract method for each of the given symbols, so that forgetting one does not compile.
 *
 * <pre>
 * &#64;Vocabulary(name = "Small", symbols = {"arith1", "transc1.sin"})
 * package mine;
 * </pre>
 *
 * <p>This gives {@code mine.SmallTranslator<R>}, which extends {@code dev.phrasebook.math.Translator<R>}. On a class, it gives
 * the same in that class's package.
 */
@Target({ElementType.PACKAGE, ElementType.TYPE})
@Retention(RetentionPolicy.CLASS)
@Repeatable(Vocabulary.Several.class)
public @interface Vocabulary {
    /** The start of the generated class's name. */
    String name();

    /**
     * Dictionaries, such as {@code arith1}, and symbols, such as {@code transc1.sin}: bundled ones, or your own. SBML's own symbols
     * are named as if in the dictionaries {@code sbml} and {@code distrib}, as in {@code sbml.time}.
     */
    String[] symbols();

    /**
     * Further dictionaries and symbols that the translator must handle. They get no method, and arrive written out by their
     * definitions. One that cannot be reduced to the declared symbols and constructs is a compile error.
     */
    String[] covers() default {};

    /**
     * Constructs that the translator takes whole, such as {@code Cases.class}. Their methods become abstract, and the
     * symbols that they are made of need not be declared.
     */
    Class<?>[] constructs() default {};

    /**
     * Packages with {@link Dictionaries} that were compiled elsewhere. Those of this compilation, and this package and
     * those above it, need not be named.
     */
    String[] dictionaryPackages() default {};

    /** Holds the vocabularies of a package that has several. */
    @Target({ElementType.PACKAGE, ElementType.TYPE})
    @Retention(RetentionPolicy.CLASS)
    @interface Several {
        Vocabulary[] value();
    }
}
