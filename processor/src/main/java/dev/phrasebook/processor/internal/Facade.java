package dev.phrasebook.processor.internal;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a class that forwards to the static members of the annotated class and of other classes, and adds overloads
 * that take plain numbers. The new class gets the annotated one's Javadoc. This is how {@code Maths} is built; it is
 * not exported to users.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
public @interface Facade {
    /**
     * The simple name of the generated class. A resource {@code NAME.txt} beside it lists the annotated class's
     * methods.
     */
    String name();

    /**
     * Members of other classes to forward. Each entry is a qualified class name followed by member names, separated by
     * spaces: {@code "dev.phrasebook.model.Literals integer real"}.
     */
    String[] forwards();
}
