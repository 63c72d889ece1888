package dev.phrasebook.processor.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * On a package with {@code @Dictionaries}, also generates an enum with a constant for every symbol. A switch expression
 * over that enum fails to compile if it misses a symbol. This is used for the bundled dictionaries; it is not exported
 * to users.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.PACKAGE)
public @interface SymbolEnum {
    /** The qualified name of the enum. */
    String value();
}
