package dev.phrasebook.processor.internal.declared;

import java.util.List;
import org.immutables.value.Value;

/** Everything that one annotation names. */
@Value.Immutable
public interface Library {
    List<Cd> dictionaries();

    List<Group> groups();
}
