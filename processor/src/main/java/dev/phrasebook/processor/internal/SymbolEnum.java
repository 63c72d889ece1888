package dev.phrasebook.processor.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Beside {@code @Dictionaries}, also generates an enum of all their symbols. A table that switches over it
 * does not compile while it lacks a symbol. This serves the bundled dictionaries, and is not exported to users.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PACKAGE)
public @interface SymbolEnum {
    /** The qualified name of the enum. */
    String value();
}
