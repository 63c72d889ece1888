package dev.phrasebook.processor;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates Java classes for the symbols of OpenMath content dictionaries. Put it on a package, in
 * {@code package-info.java}:
 *
 * <pre>
 * &#64;Dictionaries({"cds/shapes.ocd"})
 * package mine;
 * </pre>
 *
 * <p>Each dictionary gets a subpackage. If {@code shapes} declares the operator {@code area}, then {@code mine.shapes}
 * has the class {@code Area}, the factory method {@code Shapes.area}, and a {@code ShapesVisitor} with the method
 * {@code visitArea}. The annotated package gets a {@code DictionaryIndex}, a service through which readers find these
 * classes.
 *
 * <p>Paths are relative to the class path and use {@code /}. A missing or malformed dictionary is a compile error on
 * the annotation.
 */
@Target(ElementType.PACKAGE)
@Retention(RetentionPolicy.CLASS)
public @interface Dictionaries {
    /**
     * The paths of dictionary files ({@code .ocd}) and group files ({@code .cdg}). A group stands for all the
     * dictionaries that it lists.
     */
    String[] value();

    /** Folders to search for a dictionary's signature file ({@code .sts}) if it is not beside the dictionary. */
    String[] signatureFolders() default {};

    /** Folders to search for the dictionaries of a group if they are not beside the group file. */
    String[] memberFolders() default {};
}
