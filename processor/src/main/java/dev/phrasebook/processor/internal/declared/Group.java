package dev.phrasebook.processor.internal.declared;

import java.util.List;
import org.immutables.value.Value;

/** A named collection of dictionaries. */
@Value.Immutable
public interface Group {
    String name();

    String description();

    /** The names of its dictionaries, which are in the same library or bundled. */
    List<String> members();
}
