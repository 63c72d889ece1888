package dev.phrasebook.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.DictionaryIndex;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DictionaryRegistryTest {
    /** Builds a dictionary as generated code does. The registry keeps it for good, so each test uses its own base. */
    private static ContentDictionary register(String base, String name) {
        return ContentDictionary.builder(base, name)
                .declare("f", "application", "(unknown x) -> unknown", "", "F", "f")
                .build("example.Factories", (index, parts) -> new Application<>(parts));
    }

    private static Optional<Declaration> find(String base, String dictionary) {
        return Exprs.symbol(base, dictionary, "f").declaration();
    }

    @Test
    void theLatestOfTwoDictionariesWithOneNameWins() {
        register("urn:reloaded", "registered");
        ContentDictionary reloaded = register("urn:reloaded", "registered");

        assertThat(find("urn:reloaded", "registered")).isEqualTo(reloaded.find("f"));
    }

    @Test
    void theBaseTellsDictionariesOfOneNameApart() {
        ContentDictionary first = register("urn:first", "registered");
        ContentDictionary second = register("urn:second", "registered");

        assertThat(find("urn:first", "registered")).isEqualTo(first.find("f"));
        assertThat(find("urn:second", "registered")).isEqualTo(second.find("f"));
        assertThat(find("urn:third", "registered")).isEmpty();
    }

    @Test
    void allListsEachDictionaryOnceAndTheStandardOnesFirst() {
        ContentDictionary own = register("urn:listed", "aaa");
        List<String> standard = new DictionaryIndex().names().stream().sorted().toList();

        List<ContentDictionary> all = ContentDictionary.all();

        assertThat(all).contains(own).doesNotHaveDuplicates();
        assertThat(all.subList(0, standard.size()))
                .extracting(ContentDictionary::name)
                .isEqualTo(standard);
    }
}
