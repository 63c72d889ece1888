import org.jspecify.annotations.NullMarked;

/**
 * Reads, writes, checks and evaluates mathematical formulas. Start with {@link dev.phrasebook.Phrasebook} to convert
 * between formats, or with {@link dev.phrasebook.eval.Evaluator} to compute values.
 */
@NullMarked
@SuppressWarnings("module") // The module of literals is built later.
module dev.phrasebook {
    requires static dev.phrasebook.processor;
    requires static org.immutables.value.annotations;
    requires transitive dev.phrasebook.model;
    requires transitive java.xml;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.compress;
    requires org.apache.commons.numbers.fraction;
    requires org.apache.commons.numbers.gamma;
    requires org.apache.commons.text;
    requires org.jsoup;
    requires org.objectweb.asm;

    exports dev.phrasebook;
    exports dev.phrasebook.eval;
    exports dev.phrasebook.internal.check to
            dev.phrasebook.literals;
    exports dev.phrasebook.internal.core to
            dev.phrasebook.literals;
    exports dev.phrasebook.internal.infix to
            dev.phrasebook.literals;
    exports dev.phrasebook.internal.javasource to
            dev.phrasebook.literals;
    exports dev.phrasebook.internal.message to
            dev.phrasebook.literals;
}
