package dev.phrasebook.processor.internal.declared;

import java.util.List;
import org.immutables.value.Value;

/** A named collection of dictionaries. */
@Value.Immutable
public interface Group {
    String name();

    String description();

    List<Cd> members();
}
