import org.jspecify.annotations.NullMarked;

/** Reads and writes OpenMath and MathML. */
@NullMarked
module dev.phrasebook {
    requires static dev.phrasebook.processor;
    requires transitive dev.phrasebook.model;
    requires transitive java.xml;
    requires com.ctc.wstx;
    requires com.fasterxml.jackson.core;
    requires org.apache.commons.compress;
    requires org.jsoup;

    exports dev.phrasebook;
}
