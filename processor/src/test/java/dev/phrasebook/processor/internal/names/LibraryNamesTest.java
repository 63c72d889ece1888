package dev.phrasebook.processor.internal.names;

import static dev.phrasebook.processor.internal.declared.Declarations.dictionary;
import static dev.phrasebook.processor.internal.declared.Declarations.library;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.processor.internal.declared.Group;
import dev.phrasebook.processor.internal.declared.ImmutableGroup;
import dev.phrasebook.processor.internal.declared.Library;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LibraryNamesTest {
    private static Group group(String name, String... members) {
        return ImmutableGroup.builder()
                .name(name)
                .description("")
                .addMembers(members)
                .build();
    }

    @Test
    void eachDictionaryHasAPackageOfItsOwn() {
        LibraryNames names = LibraryNames.of(library(dictionary("a-b"), dictionary("A_B")), "mine", Map.of());
        assertThat(names.index()).hasToString("mine.DictionaryIndex");
        assertThat(names.dictionaries().stream().map(one -> one.factories().toString()))
                .containsExactly("mine.a_b.AB", "mine.a_b_2.AB");
    }

    @Test
    void aGroupUsesBundledClassesOnlyForMembersThatTheLibraryLacks() {
        Map<String, KnownDictionary> bundled = Map.of(
                "a", DictionaryNames.of(dictionary("a"), "cd.a").known(),
                "b", DictionaryNames.of(dictionary("b"), "cd.b").known());
        Library library = library(dictionary("a")).withGroups(group("all", "b", "a"), group("All"));
        List<GroupNames> groups = LibraryNames.of(library, "mine", bundled).groups();
        assertThat(groups.stream().map(one -> one.visitor().toString()))
                .containsExactly("mine.AllGroupVisitor", "mine.AllGroupVisitor_2");
        assertThat(groups.get(0).members().stream().map(one -> one.visitor().toString()))
                .containsExactly("cd.b.BVisitor", "mine.a.AVisitor");
    }

    @ParameterizedTest
    @CsvSource({"Shapes, shapes", "visit, visit_", "otherwise, otherwise_"})
    void theAccessorOfAMemberAvoidsTheMethodsOfAVisitor(String name, String accessor) {
        LibraryNames names = LibraryNames.of(library(dictionary(name)), "mine", Map.of());
        assertThat(names.dictionaries().get(0).known().accessor()).isEqualTo(accessor);
    }
}
