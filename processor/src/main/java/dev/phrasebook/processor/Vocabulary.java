package dev.phrasebook.processor;

import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates an abstract translator with one method for each of the given symbols. Extend it to turn formulas into
 * something else, such as source code. A subclass that forgets a symbol does not compile.
 *
 * <pre>
 * &#64;Vocabulary(name = "Small", symbols = {"arith1", "transc1.sin"})
 * package mine;
 * </pre>
 *
 * <p>This generates {@code mine.SmallTranslator<R>}, which extends {@code dev.phrasebook.math.Translator<R>} and has
 * abstract methods such as {@code visitPlus} and {@code visitSin}. If the annotation is on a class, the translator is
 * generated in that class's package.
 */
@Target({ElementType.PACKAGE, ElementType.TYPE})
@Retention(RetentionPolicy.CLASS)
@Repeatable(Vocabulary.Several.class)
public @interface Vocabulary {
    /** The prefix of the generated class's name: {@code Small} gives {@code SmallTranslator}. */
    String name();

    /**
     * The symbols that get a method. An entry is a whole dictionary, such as {@code arith1}, or one symbol, such as
     * {@code transc1.sin}. It may be bundled with Phrasebook or your own. SBML's special symbols are named as if they
     * were in the dictionaries {@code sbml} and {@code distrib}, as in {@code sbml.time}.
     */
    String[] symbols();

    /**
     * Further dictionaries and symbols that the translator must handle without a method of their own. Each is replaced
     * by its definition first, so {@code sec(x)} arrives as {@code 1 / cos(x)}. It is a compile error if the
     * definitions do not reduce one of them to the declared symbols and constructs.
     */
    String[] covers() default {};

    /**
     * Constructs that the translator handles as a unit, such as {@code Cases.class}. A construct is a notion that takes
     * several symbols to write. Its method becomes abstract, and the symbols that it is made of need not be declared.
     */
    Class<?>[] constructs() default {};

    /**
     * Packages with {@link Dictionaries} to search first for the dictionaries named here. Use it for packages that were
     * compiled elsewhere. Packages of this compilation, the annotated package and its parents are searched anyway.
     */
    String[] dictionaryPackages() default {};

    /** The container that lets {@link Vocabulary} be repeated on one package or class. */
    @Target({ElementType.PACKAGE, ElementType.TYPE})
    @Retention(RetentionPolicy.CLASS)
    @interface Several {
        Vocabulary[] value();
    }
}
