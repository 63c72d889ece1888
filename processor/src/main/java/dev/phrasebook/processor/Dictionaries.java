package dev.phrasebook.processor;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a subpackage of typed classes for each of the given content dictionaries.
 *
 * <pre>
 * &#64;Dictionaries({"cds/shapes.ocd"})
 * package mine;
 * </pre>
 *
 * <p>Paths are relative to the class path and use {@code /}.
 */
@Target(ElementType.PACKAGE)
@Retention(RetentionPolicy.CLASS)
public @interface Dictionaries {
    /** Dictionaries ({@code .ocd}), and groups ({@code .cdg}), which stand for their members. */
    String[] value();

    /** Folders in which to look for a dictionary's {@code .sts} file when it is not beside it. */
    String[] signatureFolders() default {};

    /** Folders in which to look for the members of a group when they are not beside it. */
    String[] memberFolders() default {};
}
