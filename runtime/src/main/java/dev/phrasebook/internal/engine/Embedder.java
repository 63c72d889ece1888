package dev.phrasebook.internal.engine;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.FormulaSource;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.document.FormulaTranslator;
import dev.phrasebook.internal.io.ByteSink;
import dev.phrasebook.internal.objects.DroppedAttributes;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Converts one formula of a document for {@code Phrasebook.embed}, with the usual limits and handling of failures. */
record Embedder(XmlFormat format, @Nullable DroppedAttributes dropped, Settings settings) implements FormulaTranslator {
    @Override
    public void translate(FormulaSource.Found found, TermIds ids, BiConsumer<Formula, XmlOut> writing, ByteSink sink) {
        FormulaOutput.write(
                FormulaStreams.convert(found, ids, settings),
                formula -> writing.accept(formula, new XmlOut(sink, settings.pretty(), settings.limits())),
                dropped,
                sink,
                settings);
    }
}
