package dev.phrasebook.processor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import dev.phrasebook.processor.SymbolDescription.Passage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The model is not on this module's class path, so no generated dictionary is known here. */
class DictionaryFilesTest {
    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    private Path shapes() throws IOException {
        Files.writeString(folder.resolve("shapes.sts"), """
                <CDSignatures><Signature name='area'><OMOBJ>
                <OMA><OMS cd='sts' name='mapsto'/><OMV name='Set'/><OMV name='R'/></OMA>
                </OMOBJ></Signature></CDSignatures>""");
        return Files.writeString(
                folder.resolve("shapes.ocd"), """
                <CD><CDName>shapes</CDName><CDBase>urn:test</CDBase>
                <CDDefinition><Name>area</Name><Role>application</Role><CDComment>arguments: figure</CDComment>
                  <Description>The area.</Description><CMP>Never negative.</CMP><FMP><OMI>x</OMI></FMP>
                  <Example/><Example>Deep: %s</Example></CDDefinition>
                <CDDefinition><Name>unit_length</Name><Role>constant</Role><CDComment>argument: a note</CDComment>
                  <FMP kind='defining'><OMOBJ><OMA>
                    <OMS cd='relation1' name='eq'/><OMS cd='shapes' name='unit_length'/><OMI>1</OMI>
                  </OMA></OMOBJ></FMP></CDDefinition>
                </CD>""".formatted("<OMA>".repeat(402) + "</OMA>".repeat(402)));
    }

    @Test
    void readListsTheSymbolsAndLeavesOutNotes() throws IOException {
        assertThat(DictionaryFiles.read(List.of(shapes()), warnings::add))
                .containsExactly(
                        new DictionaryFiles.Entry(
                                "urn:test", "shapes", "area", "application", "(set figure) -> arithmetic", "The area."),
                        new DictionaryFiles.Entry("urn:test", "shapes", "unit_length", "constant", "unknown", ""));
        assertThat(warnings).isEmpty();
    }

    @Test
    void describeAddsDefinitionsPropertiesExamplesAndJavaNames() throws IOException {
        List<SymbolDescription> symbols = DictionaryFiles.describe(List.of(shapes()), List.of(), warnings::add)
                .get(0)
                .symbols();
        assertThat(symbols)
                .extracting(
                        SymbolDescription::javaClass,
                        SymbolDescription::javaConstant,
                        SymbolDescription::javaFactory,
                        SymbolDescription::javaAccessors,
                        SymbolDescription::definition)
                .containsExactly(
                        tuple(
                                "shapes.Area",
                                "Shapes.AREA",
                                Optional.of("Shapes.area"),
                                List.of("figure"),
                                Optional.empty()),
                        tuple(
                                "shapes.UnitLength",
                                "Shapes.UNIT_LENGTH",
                                Optional.empty(),
                                List.of(),
                                Optional.of("i:1")));
        assertThat(symbols.get(0).properties())
                .containsExactly(
                        List.of(new Passage("Never negative.", false)), List.of(new Passage("<OMI>x</OMI>", true)));
        assertThat(symbols.get(0).examples())
                .containsExactly(List.of(
                        new Passage("Deep:", false),
                        new Passage("(This formula is left out: it is nested more than 400 levels deep.)", false)));
        assertThat(symbols.get(1).properties()).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aMemberNeedsAFileUnlessTheCallerHasIt() throws IOException {
        Path group = Files.writeString(
                folder.resolve("all.cdg"), "<CDGroup><CDGroupMember><CDName>own</CDName></CDGroupMember></CDGroup>");
        assertThat(DictionaryFiles.read(List.of(group), Set.of("own"), warnings::add))
                .isEmpty();

        String prefix = folder.toString().replace('\\', '/');
        assertThatThrownBy(() -> DictionaryFiles.read(List.of(group, folder.resolve("absent.ocd")), warnings::add))
                .isInstanceOf(IOException.class)
                .hasMessage(
                        prefix + "/absent.ocd: file not found; correct the path\n" + prefix
                                + "/all.cdg:1: the member 'own' is missing; put own.ocd beside the group, or name its folder in memberFolders");
    }
}
