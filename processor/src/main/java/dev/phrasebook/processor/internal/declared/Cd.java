package dev.phrasebook.processor.internal.declared;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import org.immutables.value.Value;

/** A content dictionary (CD): a named list of symbols, read from one {@code .ocd} file. */
@Value.Immutable
public interface Cd {
    String name();

    String base();

    String description();

    /** The path from which it was read. */
    String file();

    List<CdSymbol> symbols();

    default Tree.Symbol idOf(CdSymbol symbol) {
        return new Tree.Symbol(base(), name(), symbol.name());
    }
}
