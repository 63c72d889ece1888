package dev.phrasebook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DictionaryShowTest {
    @Test
    void thePageMayReplaceAnOlderPageButNotItsDictionary(@TempDir Path folder) throws IOException {
        String text = "<CD><CDName>d</CDName><CDDefinition><Name>c</Name><Role>constant</Role></CDDefinition></CD>";
        Path dictionary = Files.writeString(folder.resolve("d.ocd"), text);
        Path page = folder.resolve("d.html");

        for (int run = 0; run < 2; run++) {
            assertThat(Result.run("", "dictionary", "show", dictionary, "-o", page))
                    .isEqualTo(new Result(0, "", ""));
            assertThat(page).content().containsOnlyOnce("<title>The dictionary d</title>");
        }
        assertThat(Result.run("", "dictionary", "show", dictionary, "-o", dictionary))
                .isEqualTo(new Result(
                        2,
                        "",
                        "phrasebook dictionary show: the page would replace " + dictionary
                                + "; give -o another file\nTry 'phrasebook dictionary show --help'.\n"));
        assertThat(dictionary).hasContent(text);
    }
}
