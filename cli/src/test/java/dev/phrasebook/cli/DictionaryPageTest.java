package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The page as an HTML parser sees it. */
class DictionaryPageTest {
    private static Document page(Stream<?> arguments) {
        Result result = Result.run(
                "", Stream.concat(Stream.of("dictionary", "show"), arguments).toArray());
        assertThat(result.status()).as(result.err()).isZero();
        Document page = Jsoup.parse(result.out());
        assertThat(page.select("script, img, link, [src], [onclick]")).isEmpty();
        assertThat(page.select("[href]").eachAttr("href"))
                .doesNotHaveDuplicates()
                .containsExactlyElementsOf(page.select("[id]").eachAttr("id").stream()
                        .map(id -> "#" + id)
                        .toList());
        return page;
    }

    @Test
    void textStaysText(@TempDir Path folder) throws IOException {
        String markup = "\"><script>x</script>&amp;";
        Path file = Files.writeString(folder.resolve("d.ocd"), """
                <CD><CDName>%1$s</CDName><CDBase>%1$s</CDBase><Description>%1$s</Description>
                <CDDefinition><Name>%1$s</Name><Description>%1$s</Description><CMP>%1$s</CMP>
                <Example>%1$s <OMOBJ><OMSTR>%1$s</OMSTR></OMOBJ> <OMOBJ><OMI>%1$s</OMI></OMOBJ></Example>
                </CDDefinition></CD>""".formatted("<![CDATA[" + markup + "]]>"));
        Document page = page(Stream.of(file));
        assertThat(Stream.of("title", "nav", "h2", ".base", "h3", "section p", "mtext, ms", ".flaw"))
                .allSatisfy(place -> assertThat(page.select(place).text()).contains(markup));
        assertThat(page.select("dt").eachText()).containsExactly("Signature", "Java", "Properties", "Examples");
    }

    @Test
    void thePageNeverReplacesItsDictionary(@TempDir Path folder) throws IOException {
        String text = "<CD><CDName>d</CDName></CD>";
        Path file = Files.writeString(folder.resolve("d.ocd"), text);
        Result result = Result.run("", "dictionary", "show", file, "-o", file);
        assertThat(result.err()).contains("the page would replace " + file);
        assertThat(result.status()).isEqualTo(2);
        assertThat(file).hasContent(text);
    }

    @Test
    void allOfTheSocietysDictionariesAreTypeset() throws IOException {
        Path society = Path.of("../../shared/corpus/dictionaries");
        Assumptions.assumeTrue(Files.isDirectory(society));
        try (Stream<Path> files = Files.walk(society)) {
            Document page = page(Stream.concat(
                    Stream.of("--signatures", society.resolve("signatures")),
                    files.filter(file -> file.toString().endsWith(".ocd"))));
            assertThat(page.select("h2")).hasSize(161);
            assertThat(page.select("math")).hasSizeGreaterThan(1_100);
            assertThat(page.select(".flaw")).isEmpty();
        }
    }
}
