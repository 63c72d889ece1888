package dev.phrasebook.internal.xml;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import java.util.List;

/** Writes each formula as an XML document of its own, on a line of its own unless it is indented. */
public record XmlEncoder(XmlFormat format, ByteSink sink, boolean pretty, Limits limits) implements Encoder {
    @Override
    public void write(Formula formula) {
        format.writeWhole(formula, List.of(), new DocumentIds(), new XmlOut(sink, pretty, limits));
        sink.write('\n');
    }
}
