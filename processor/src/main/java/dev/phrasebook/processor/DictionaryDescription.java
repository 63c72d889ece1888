package dev.phrasebook.processor;

import dev.phrasebook.processor.internal.ValueStyle;
import java.util.List;
import org.immutables.value.Value;

/** All that one dictionary's files say, as {@link DictionaryFiles#describe} gives it. */
@Value.Immutable
@ValueStyle
@SuppressWarnings("exports") // The annotations serve only this build.
public abstract class DictionaryDescription {
    DictionaryDescription() {}

    public abstract String name();

    /** The base of its symbols' URIs. */
    public abstract String base();

    /** Its description, as one line. */
    public abstract String description();

    /** Its symbols, in the order of the file. */
    public abstract List<SymbolDescription> symbols();
}
