package dev.phrasebook.processor.internal.declared;

import java.util.List;
import org.immutables.value.Value;

/** A named collection of dictionaries, read from a {@code .cdg} file. */
@Value.Immutable
public interface Group {
    String name();

    String description();

    /** The names of the group's dictionaries. Each is in the same {@link Library}, or is bundled. */
    List<String> members();
}
