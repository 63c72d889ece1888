import org.jspecify.annotations.NullMarked;

/** Formulas in Java source that the compiler checks. */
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
