package dev.phrasebook.processor.internal.declared;

import java.util.List;
import org.immutables.value.Value;

/** A content dictionary. */
@Value.Immutable
public interface Cd {
    String name();

    String base();

    String description();

    /** The path from which it was read. */
    String file();

    List<CdSymbol> symbols();
}
