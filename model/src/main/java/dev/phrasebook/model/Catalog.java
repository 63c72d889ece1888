package dev.phrasebook.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Records in a generated {@code DictionaryIndex} which classes stand for which symbols. The annotation processor reads
 * it in later compilations, to learn about dictionaries that are already compiled.
 */
@ForGeneratedCode
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Catalog {
    /** The dictionaries. */
    Entry[] value();

    /** One dictionary. */
    @Target({})
    @interface Entry {
        String name();

        String base();

        /** The qualified name of its class of factories. */
        String factories();

        /** The names of its symbols. The arrays below, except {@link #definitions}, are parallel to this one. */
        String[] symbols();

        /** For each symbol, the simple name of its class, which is in the package of the factories. */
        String[] classes();

        /** For each symbol, its role, as {@link Declaration#role} returns it at run time. */
        String[] roles() default {};

        /** For each symbol, its {@link Signature} as text. */
        String[] signatures() default {};

        /** For each symbol, the simple name of its constant. */
        String[] constants() default {};

        /** For each symbol, the simple name of its factory method, if it has one. */
        String[] methods() default {};

        /** The definitions of its symbols, as {@link ContentDictionary.Builder#defineAll} takes them. */
        String[] definitions() default {};
    }
}
