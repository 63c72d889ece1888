import org.jspecify.annotations.NullMarked;

/**
 * An annotation processor that checks formulas in Java source at compile time, and generates the code that builds them.
 */
@NullMarked
module dev.phrasebook.literals {
    requires com.palantir.javapoet;
    requires dev.phrasebook;
    requires dev.phrasebook.processor;
    requires java.compiler;

    exports dev.phrasebook.literals;

    provides javax.annotation.processing.Processor with
            dev.phrasebook.literals.internal.InfixProcessor;
}
