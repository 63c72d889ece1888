package dev.phrasebook.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindTest {
    private static final String MODEL = "<m id='m'><math>\n<apply><exp/>\n<apply><exp/>%s</apply></apply></math></m>";

    @TempDir
    private Path folder;

    @Test
    void aLineHasThePositionTheLabelAndTheTerm() {
        assertThat(Result.run(MODEL.formatted("<ci>t</ci>"), "find", "exp(?x)"))
                .isEqualTo(new Result(0, "<stdin>:2:1\tm[m]\texp(exp(t))\n<stdin>:3:1\tm[m]\texp(t)\n", ""));
    }

    @Test
    void aTermThatInfixCannotSayIsStillShownUnlessInfixWasAskedFor() {
        String model = MODEL.formatted("<csymbol definitionURL='http://www.sbml.org/sbml/symbols/time'>t</csymbol>");

        assertThat(Result.run(model, "find", "--sbml-patterns", "exp(time)"))
                .isEqualTo(new Result(0, "<stdin>:3:1\tm[m]\texp(time)\n", ""));
        Result refused = Result.run(model, "find", "--to", "infix", "exp(?x)");
        assertThat(refused.status()).isOne();
        assertThat(refused.err()).startsWith("<stdin>:2:1: infix cannot say");
    }

    @Test
    void eachFileAndEachEntryHasACountAndABadFileStopsNoOther() throws IOException {
        Path bad = Files.writeString(folder.resolve("a.xml"), "<math><apply/></math>");
        Path none = Files.writeString(folder.resolve("b.xml"), "<math><pi/></math>");
        Path archive = folder.resolve("c.zip");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            zip.putNextEntry(new ZipEntry("m.xml"));
            zip.write(MODEL.formatted("<pi/>").getBytes(UTF_8));
        }

        Result result = Result.run("", "find", "-c", "exp(?x)", folder);

        assertThat(result.out().lines()).containsExactly(bad + ":0", none + ":0", archive + "!/m.xml:2");
        assertThat(result.err()).startsWith(bad + ":1:7: ");
        assertThat(result.status()).isOne();
    }

    @Test
    void aMistakeInThePatternIsBadUsage() {
        Result result = Result.run("", "find", "sin(?x", "-e", "x");

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err()).contains("<pattern>:1:4: ");
    }

    @Test
    void aBadFormulaIsReportedAndTheMatchesAroundItAreListed() {
        Result result = Result.run("<math><pi/>\n<apply/>\n<pi/></math>", "find", "pi");
        assertThat(result.out()).isEqualTo("<stdin>:1:7\t\tpi\n<stdin>:3:1\t\tpi\n");
        assertThat(result.err()).startsWith("<stdin>:2:1: ").hasLineCount(1);
        assertThat(result.status()).isOne();
    }
}
