package dev.phrasebook.processor.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates one class with the static members of the annotated class and of others, and with overloads that take plain
 * numbers. The new class gets the annotated one's Javadoc. This serves {@code Maths}, and is not exported to users.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Facade {
    /** The simple name of the class, which is also that of a text file listing the annotated class's methods. */
    String name();

    /** Each is a qualified class name, and then with spaces between them the names of its members to take. */
    String[] forwards();
}
