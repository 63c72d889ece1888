package dev.phrasebook.processor;

import dev.phrasebook.processor.internal.ValueStyle;
import java.util.List;
import org.immutables.value.Value;

/** The contents of one content dictionary and its signature file, as returned by {@link DictionaryFiles#describe}. */
@Value.Immutable
@ValueStyle
@SuppressWarnings("exports") // The annotations serve only this build.
public abstract class DictionaryDescription {
    DictionaryDescription() {}

    /** The dictionary's name, such as {@code arith1}. */
    public abstract String name();

    /** The URL that tells dictionaries of the same name apart, such as {@code http://www.openmath.org/cd}. */
    public abstract String base();

    /** The dictionary's description, joined into one line. */
    public abstract String description();

    /** The dictionary's symbols, in the order of the file. */
    public abstract List<SymbolDescription> symbols();
}
