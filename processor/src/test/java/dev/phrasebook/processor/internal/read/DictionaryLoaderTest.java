package dev.phrasebook.processor.internal.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.phrasebook.processor.internal.declared.Bundled;
import dev.phrasebook.processor.internal.declared.Cd;
import dev.phrasebook.processor.internal.declared.Group;
import dev.phrasebook.processor.internal.declared.Library;
import dev.phrasebook.processor.internal.declared.SortName;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DictionaryLoaderTest {
    private final Map<String, String> files = new HashMap<>();
    private final RecordedFindings recorded = new RecordedFindings();

    private Library load(String... paths) {
        return new DictionaryLoader(
                        path -> Optional.ofNullable(files.get(path)).map(text -> text.getBytes(UTF_8)),
                        "look elsewhere",
                        recorded.findings(),
                        List.of("types"),
                        List.of("members/"),
                        Map.of("arith1", new Bundled("urn:test", Set.of("plus", "minus"))))
                .load(List.of(paths));
    }

    private void addDictionary(String path, String name, String symbol) {
        files.put(
                path,
                "<CD><CDName>%s</CDName><CDBase>urn:test</CDBase><CDDefinition><Name>%s</Name></CDDefinition></CD>"
                        .formatted(name, symbol));
    }

    private void addSignature(String path, String dictionary, String type) {
        files.put(
                path,
                "<CDSignatures cd='%s'><Signature name='c'><OMV name='%s'/></Signature></CDSignatures>"
                        .formatted(dictionary, type));
    }

    /** Adds a group with one member on each line from line 2 on. An entry that ends in .cdg is included. */
    private void addGroup(String path, String... entries) {
        files.put(
                path,
                Stream.of(entries)
                        .map(entry -> entry.endsWith(".cdg")
                                ? "<CDGroupInclude>" + entry + "</CDGroupInclude>"
                                : "<CDGroupMember><CDName>" + entry + "</CDName></CDGroupMember>")
                        .collect(joining("\n", "<CDGroup>\n", "</CDGroup>")));
    }

    @Test
    void signaturesAreFoundByFileNameAndThoseBesideTheDictionaryComeFirst() {
        addDictionary("cds/a.ocd", "first", "c");
        addSignature("cds/a.sts", "first", "Set");
        addSignature("types/a.sts", "first", "Boolean");
        addDictionary("cds/b.ocd", "second", "c");
        addSignature("types/b.sts", "", "Boolean");
        assertThat(load("cds/a.ocd", "cds/b.ocd", "cds/a.ocd").dictionaries())
                .extracting(Cd::name, cd -> cd.symbols().get(0).result())
                .containsExactly(tuple("first", SortName.SET), tuple("second", SortName.TRUTH));
        assertThat(recorded.messages()).isEmpty();
    }

    @Test
    void problemsOfASignatureFileAreNeverErrors() {
        addDictionary("a.ocd", "a", "c");
        files.put("a.sts", "<CD/>");
        addDictionary("b.ocd", "b", "c");
        addSignature("b.sts", "other", "Set");
        assertThat(load("a.ocd", "b.ocd").dictionaries())
                .extracting(cd -> cd.symbols().get(0).result())
                .containsExactly(SortName.UNKNOWN, SortName.SET);
        assertThat(recorded.messages())
                .containsExactly(
                        "warning a.sts:1: the root element is <CD>; make it <CDSignatures>",
                        "mild b.sts:1: these signatures say that they are for 'other', but are used for 'b'; write cd=\"b\", or rename the file");
    }

    @Test
    void everyErrorIsReportedAndTheRestIsLoaded() {
        addDictionary("a.ocd", "same", "c");
        addDictionary("b.ocd", "same", "c");
        addDictionary("nameless.ocd", " ", "c");
        addGroup("g.cdg", "same", "arith", "gone.cdg");
        Library library = load("g.cdg", "a.ocd", "b.ocd", "nameless.ocd", "absent.ocd");
        assertThat(library.dictionaries()).extracting(Cd::file).containsExactly("a.ocd");
        assertThat(library.groups().get(0).members()).containsExactly("same");
        assertThat(recorded.messages())
                .containsExactly(
                        "error b.ocd:1: the dictionary name 'same' is already that of a.ocd; change one <CDName>, or leave one of the files out",
                        "error nameless.ocd:1: the dictionary has no name; add <CDName>",
                        "error absent.ocd: file not found; look elsewhere",
                        "error g.cdg:3: the member 'arith' is missing; put arith.ocd beside the group, or name its folder in memberFolders (did you mean arith1?)",
                        "error gone.cdg: file not found; look elsewhere");
    }

    @Test
    void aGroupHasTheMembersOfThoseThatItIncludesEvenInACycle() {
        addDictionary("groups/a.ocd", "a", "c");
        addDictionary("members/b.ocd", "b", "c");
        addGroup("groups/outer.cdg", "a", "urn:test/inner.cdg");
        addGroup("members/inner.cdg", "b", "a", "arith1", "inner.cdg");
        Library library = load("groups/outer.cdg");
        assertThat(library.groups())
                .extracting(Group::name, Group::members)
                .containsExactly(tuple("outer", List.of("a", "b", "arith1")));
        assertThat(library.dictionaries()).extracting(Cd::file).containsExactly("groups/a.ocd", "members/b.ocd");
        assertThat(recorded.messages()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"urn:test, plus, 0", "urn:test, times, 1", "urn:other, plus, 1"})
    void aCopyOfABundledMemberIsLoadedOnlyWithAnotherBaseOrSymbol(String base, String symbol, int loaded) {
        addDictionary("arith1.ocd", "arith1", symbol);
        files.computeIfPresent("arith1.ocd", (path, text) -> text.replace("urn:test", base));
        addGroup("g.cdg", "arith1");
        Library library = load("g.cdg");
        assertThat(library.dictionaries()).hasSize(loaded);
        assertThat(library.groups().get(0).members()).containsExactly("arith1");
    }
}
