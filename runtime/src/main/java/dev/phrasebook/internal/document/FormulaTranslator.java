package dev.phrasebook.internal.document;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import java.util.function.BiConsumer;

/** Takes a formula of a host document from its markup to that of another format. */
public interface FormulaTranslator {
    /** The format that is written. */
    XmlFormat format();

    /** Converts the formula and writes it with the given call: whole, or as its placeholder, or not at all. */
    void translate(FormulaSource.Found found, TermIds ids, BiConsumer<Formula, XmlOut> writing, ByteSink sink);
}
