package dev.phrasebook.model;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** On a {@code DictionaryIndex}, tells the processor in later compilations which classes stand for which symbols. */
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

        String[] symbols();

        /** For each symbol, the simple name of its class, which is in the package of the factories. */
        String[] classes();

        /** For each symbol, its role. This and what follows are what {@link Declaration} gives at run time. */
        String[] roles() default {};

        String[] signatures() default {};

        /** For each symbol, the simple name of its constant. */
        String[] constants() default {};

        /** For each symbol, the simple name that its factory has, if it has one. */
        String[] methods() default {};

        /** The definitions of its symbols, as {@link ContentDictionary.Builder#defineAll} takes them. */
        String[] definitions() default {};
    }
}
