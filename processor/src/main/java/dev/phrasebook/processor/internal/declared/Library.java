package dev.phrasebook.processor.internal.declared;

import java.util.List;
import org.immutables.value.Value;

/** All the dictionaries and groups that one {@code @Dictionaries} annotation loads. */
@Value.Immutable
public interface Library {
    List<Cd> dictionaries();

    List<Group> groups();
}
