package example.spark;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Format;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

final class FormulaTableTest {
    private static final SparkSession SPARK = SparkSession.builder()
            .master("local[2]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate();

    private static final String SUM = "<math><apply><plus/><ci>x</ci><apply><sin/><pi/></apply></apply></math>";

    @TempDir
    Path input;

    @TempDir
    Path scratch;

    @AfterAll
    static void stop() {
        SPARK.stop();
    }

    @ParameterizedTest
    @EnumSource(names = {"OPENMATH", "MATHML", "LATEX", "INFIX"})
    void theRowsAreTheCommandsLines(Format format) throws Exception {
        writeDocumentsOfEachKind();
        List<String> lines = rows(input.toString(), format).stream()
                .map(row -> row.getAs("label") + "\t" + row.getAs("formula"))
                .toList();
        String printed = new String(command("--label", "--to", format.label()), UTF_8);
        assertThat(lines).hasSize(1_005).isEqualTo(printed.lines().toList());
    }

    @Test
    void binaryIsAColumnOfBytes() throws Exception {
        writeDocumentsOfEachKind();
        ByteArrayOutputStream all = new ByteArrayOutputStream();
        rows(input.toString(), Format.BINARY).forEach(row -> all.writeBytes(row.<byte[]>getAs("formula")));
        assertThat(all.toByteArray()).isEqualTo(command("--to", "binary"));
    }

    @Test
    void aRowSaysWhereItsFormulaIsAndWhatItUses() throws Exception {
        Files.writeString(input.resolve("a 100%.xml"), "<model id='m'>\n <law>" + SUM + "</law></model>");
        Files.writeString(input.resolve("b.txt"), "not matched by the glob");
        assertThat(rows(input + "/*.xml", Format.INFIX)).singleElement().satisfies(row -> {
            assertThat(row.<String>getAs("source")).isEqualTo("file:" + input.resolve("a 100%.xml"));
            assertThat(row.<String>getAs("label")).isEqualTo("model[m]/law");
            assertThat(row.<Row>getAs("position").mkString(" ")).isEqualTo("2 13 -1");
            assertThat(row.<String>getAs("formula")).isEqualTo("x + sin(pi)");
            assertThat(row.<String>getList(row.fieldIndex("symbols")))
                    .containsExactly("arith1.plus", "nums1.pi", "transc1.sin");
            assertThat(row.<String>getAs("error")).isNull();
        });
    }

    @Test
    void whatIsBadIsARowAndTheRestGoesOn() throws Exception {
        Files.writeString(input.resolve("1.xml"), "<a><math><sinn/><cs>text</cs><ci type='real'>y</ci></math></a>");
        Files.writeString(input.resolve("2.xml"), "<a>" + SUM + "\n<math><apply>");
        Files.write(input.resolve("3.gz"), new byte[] {0x1f, (byte) 0x8b, 1, 2, 3});
        Files.writeString(input.resolve("4.txt"), "a letter");
        Files.writeString(input.resolve("5.xml"), SUM);
        // Hadoop refuses a file whose checksum is wrong.
        Files.write(input.resolve(".5.xml.crc"), new byte[] {'c', 'r', 'c', 0, 0, 0, 2, 0, 1, 2, 3, 4});
        Files.writeString(input.resolve("6.xml"), SUM);

        List<Row> rows = rows(input.toString(), Format.INFIX);
        assertThat(rows)
                .extracting(row -> row.<String>getAs("formula"))
                .containsExactly(null, null, "y", "x + sin(pi)", null, null, null, null, "x + sin(pi)");
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.getAs("error") == null).isEqualTo(row.getAs("formula") != null));
        assertThat(rows.get(0).<String>getAs("error")).contains("did you mean <sin>?");
        assertThat(rows.get(1).<String>getAs("error")).startsWith("infix cannot say");
        assertThat(rows.get(2).<String>getList(rows.get(2).fieldIndex("warnings")))
                .singleElement()
                .asString()
                .startsWith("types and other semantic attributions are left out");
        assertThat(rows.get(4).<Row>getAs("position").getInt(0)).isEqualTo(2);
    }

    @Test
    void aFormulaThatWouldFillTheHeapIsAnError() throws Exception {
        String text = "<OMSTR id='t'>" + "x".repeat(1_000_000) + "</OMSTR>";
        String repeated = "<OMOBJ><OMA><OMV name='f'/>" + text + "<OMR href='#t'/>".repeat(999) + "</OMA></OMOBJ>";
        Files.writeString(input.resolve("a.xml"), "<all>" + repeated + SUM + "</all>");
        assertThat(rows(input.toString(), Format.MATHML))
                .extracting(row -> row.<String>getAs("error"))
                .satisfiesExactly(
                        error -> assertThat(error).endsWith("the formula takes more than 16 MB"),
                        error -> assertThat(error).isNull());
    }

    @Test
    void aRowHasNoWarningAboutAnotherFile() throws Exception {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(input.resolve("a.zip")))) {
            out.putNextEntry(new ZipEntry("letter.txt"));
            out.write("a letter".getBytes(UTF_8));
            out.putNextEntry(new ZipEntry("sum.xml"));
            out.write(SUM.getBytes(UTF_8));
        }
        assertThat(rows(input.toString(), Format.MATHML)).singleElement().satisfies(row -> {
            assertThat(row.<String>getAs("source")).endsWith("a.zip!/sum.xml");
            assertThat(row.<String>getList(row.fieldIndex("warnings"))).isEmpty();
        });
    }

    @Test
    void aFileThatGoesOnceItIsListedFailsNoJob() throws Exception {
        Path gone = Files.writeString(input.resolve("a.xml"), SUM);
        Files.writeString(input.resolve("b.xml"), SUM);
        Dataset<Row> table = FormulaTable.of(SPARK, input.toString(), Format.MATHML);
        Files.delete(gone);
        assertThat(table.collectAsList())
                .extracting(row -> row.<String>getAs("source"))
                .containsExactly("file:" + input.resolve("b.xml"));
    }

    @Test
    void aFileThatCannotBeOpenedIsARow() {
        String gone = input.resolve("gone.xml").toString();
        try (DocumentRows rows =
                new DocumentRows(List.of(gone).iterator(), SPARK.sparkContext().hadoopConfiguration(), Format.MATHML)) {
            assertThat(rows.next().mkString(" ")).startsWith(gone).contains("cannot be read");
            assertThat(rows.hasNext()).isFalse();
        }
    }

    /** The local file system under a custom URI scheme, which Hadoop finds only through its configuration. */
    public static final class OwnFileSystem extends RawLocalFileSystem {
        @Override
        public URI getUri() {
            return URI.create("own:///");
        }
    }

    @Test
    void theSessionsHadoopSettingsReachTheTasks() throws Exception {
        Files.writeString(input.resolve("a.xml"), SUM);
        SparkSession session = SPARK.newSession();
        session.conf().set("fs.own.impl", OwnFileSystem.class.getName());
        // Otherwise a local task would find the driver's file system in Hadoop's cache.
        session.conf().set("fs.own.impl.disable.cache", true);
        assertThat(FormulaTable.of(session, "own:" + input, Format.INFIX).collectAsList())
                .extracting(row -> row.getAs("formula") + ", " + row.getAs("error"))
                .containsExactly("x + sin(pi), null");
    }

    @Test
    void aDocumentMayBeLargerThanTheHeap() throws Exception {
        String paragraph = "<p>" + "text ".repeat(200_000) + "</p>" + SUM;
        long count = Runtime.getRuntime().maxMemory() / paragraph.length() + 1;
        try (Writer out = Files.newBufferedWriter(input.resolve("large.xml"))) {
            out.write("<book>");
            for (int i = 0; i < count; i++) {
                out.write(paragraph);
            }
            out.write("</book>");
        }
        assertThat(table(input.toString(), Format.MATHML).where("error is null").count())
                .isEqualTo(count);
    }

    private void writeDocumentsOfEachKind() throws IOException {
        StringBuilder model = new StringBuilder("<model name='m'>\n");
        for (int i = 0; i < 1_000; i++) {
            model.append("<rule id='r%d'><math><apply><root/><cn>%d</cn></apply></math></rule>\n".formatted(i, i));
        }
        Files.writeString(input.resolve("a.xml"), model + "</model>");
        Files.writeString(input.resolve("b.xml"), "<math><ci>α</ci></math>", UTF_16);
        Files.writeString(input.resolve("c.html"), "<!DOCTYPE html><p id=first>" + SUM + "<br>");
        Files.writeString(input.resolve("d.json"), "{\"kind\": \"OMV\", \"name\": \"z\"}");
        Path inner = Files.createDirectory(input.resolve("inner"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(inner.resolve("e.xml.gz")))) {
            out.write(SUM.getBytes(UTF_8));
        }
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(inner.resolve("f.zip")))) {
            out.putNextEntry(new ZipEntry("g.xml"));
            out.write(SUM.getBytes(UTF_8));
        }
    }

    /** Returns the table's rows after a round trip through Parquet, sorted as the command would print them. */
    private List<Row> rows(String path, Format format) throws AnalysisException {
        return table(path, format)
                .orderBy("source", "position.line", "position.column")
                .collectAsList();
    }

    private Dataset<Row> table(String path, Format format) throws AnalysisException {
        String output = scratch.resolve("table").toString();
        FormulaTable.of(SPARK, path, format).write().parquet(output);
        return SPARK.read().parquet(output);
    }

    private byte[] command(String... options) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(List.of(System.getProperty("phrasebook.command"), "convert"));
        line.addAll(List.of(options));
        line.add(input.toString());
        Path errors = scratch.resolve("errors");
        Process process =
                new ProcessBuilder(line).redirectError(errors.toFile()).start();
        byte[] output = process.getInputStream().readAllBytes();
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return output;
    }
}
