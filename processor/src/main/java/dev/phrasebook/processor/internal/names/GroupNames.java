package dev.phrasebook.processor.internal.names;

import com.palantir.javapoet.ClassName;
import dev.phrasebook.processor.internal.declared.Group;
import java.util.List;

/** The Java names of one group. */
public record GroupNames(Group group, ClassName visitor, List<KnownDictionary> members) {}
