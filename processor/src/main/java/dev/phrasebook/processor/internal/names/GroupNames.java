package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Group;
import java.util.List;

/** A group of dictionaries, with the name of its visitor and the classes of its members. */
public record GroupNames(Group group, ClassName visitor, List<KnownDictionary> members) {}
