package dev.phrasebook.internal.document;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import java.util.function.BiConsumer;

/** Converts one formula of a host document to another format, for {@link Embedding}. The engine implements it. */
public interface FormulaTranslator {
    /** The format that is written. */
    XmlFormat format();

    /**
     * Converts the formula, and passes it to {@code writing}. If that fails, no part of the formula stays in the sink:
     * either a placeholder is written instead, or the failure is thrown.
     */
    void translate(FormulaSource.Found found, TermIds ids, BiConsumer<Formula, XmlOut> writing, ByteSink sink);
}
