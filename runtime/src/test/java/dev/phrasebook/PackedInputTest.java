package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.cd.conversion.Failed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gzip and zip, as the JDK writes them. */
class PackedInputTest {
    private final List<String> said = new ArrayList<>();
    private final Phrasebook phrasebook = Phrasebook.builder()
            .onWarning(warning -> said.add(warning.toString()))
            .keepGoing(failure -> said.add(failure.getMessage()))
            .build();

    private static byte[] gzip(String text) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(text.getBytes(UTF_8));
        }
        return packed.toByteArray();
    }

    /** Returns a gzip member that is longer than the bytes which are read ahead to detect the format. */
    private static byte[] member(int number) throws IOException {
        byte[] noise = new byte[6_000];
        new Random(number).nextBytes(noise);
        return gzip("<cn>" + number + "<!--" + HexFormat.of().formatHex(noise) + "--></cn>");
    }

    private List<String> read(InputStream input) {
        try (Stream<Formula> formulas = phrasebook.formulas(input, "a")) {
            return formulas.map(formula ->
                            formula.position() + (formula.expr() instanceof Failed ? " failed" : " " + formula.expr()))
                    .toList();
        }
    }

    @Test
    void membersThatArriveApartAreAllRead() throws IOException {
        // At the end of each part, this stream says that nothing more is available.
        InputStream apart =
                new SequenceInputStream(new ByteArrayInputStream(member(1)), new ByteArrayInputStream(member(2)));
        assertThat(read(apart)).map(line -> line.substring(line.indexOf(' '))).containsExactly(" 1", " 2");
    }

    @ParameterizedTest
    @ValueSource(ints = {512, 4096, 8192, 65_536})
    void aMemberMayEndAtTheEdgeOfABuffer(int edge) throws IOException {
        byte[] plain = gzip("<cn>1</cn>");
        for (int length = edge - 12; length <= edge + 12; length++) {
            // Pad the member to this length with a gzip comment, which follows the header of 10 bytes.
            ByteArrayOutputStream members = new ByteArrayOutputStream();
            members.write(plain, 0, 10);
            members.writeBytes(("c".repeat(length - plain.length - 1) + "\0").getBytes(UTF_8));
            members.write(plain, 10, plain.length - 10);
            members.writeBytes(gzip("<cn>2</cn>"));
            byte[] packed = members.toByteArray();
            packed[3] |= 0x10;

            assertThat(read(new ByteArrayInputStream(packed))).containsExactly("a:1:1 1", "a:1:11 2");
        }
    }

    @Test
    void zerosAfterTheLastMemberArePadding() throws IOException {
        byte[] packed = gzip("<cn>1</cn>");

        assertThat(read(new ByteArrayInputStream(Arrays.copyOf(packed, 512)))).containsExactly("a:1:1 1");
    }

    @Test
    void aMemberThatIsCutShortIsReported() throws IOException {
        read(new SequenceInputStream(new ByteArrayInputStream(member(1)), new ByteArrayInputStream(member(2), 0, 5)));
        assertThat(said).singleElement().asString().contains("cannot be read");
    }

    /** Builds a zip archive. {@code files} alternates names and contents, and a content is text or bytes. */
    private static byte[] zip(int method, Object... files) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(packed)) {
            for (int i = 0; i < files.length; i += 2) {
                byte[] content = files[i + 1] instanceof String text ? text.getBytes(UTF_8) : (byte[]) files[i + 1];
                CRC32 checksum = new CRC32();
                checksum.update(content);
                ZipEntry entry = new ZipEntry((String) files[i]);
                entry.setMethod(method);
                entry.setSize(content.length);
                entry.setCrc(checksum.getValue());
                out.putNextEntry(entry);
                out.write(content);
            }
        }
        return packed.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {ZipEntry.DEFLATED, ZipEntry.STORED})
    void anArchiveIsReadAsAFolderIs(int method) throws IOException {
        byte[] archive = zip(
                method,
                "./models/é.xml",
                "\n<cn>1</cn>",
                "models/",
                "",
                "broken.xml",
                "<math><cn>2</cn><apply></math>",
                "results.json",
                "{\"name\": 3}",
                "__MACOSX/x.xml",
                "junk",
                ".git/x.xml",
                "junk",
                "object.json",
                "{\"kind\": \"OMI\", \"integer\": 4}",
                "run.sedml.gz",
                gzip("<cn>5</cn>"),
                "inner.omex",
                zip(method, "m.cellml", "<cn>6</cn>"));
        assertThat(read(new ByteArrayInputStream(archive)))
                .containsExactly(
                        "a!/./models/é.xml:2:1 1",
                        "a!/broken.xml:1:7 2",
                        "a!/broken.xml:1:30 failed",
                        "a!/object.json:1:1 4",
                        "a!/run.sedml.gz:1:1 5",
                        "a!/inner.omex!/m.cellml:1:1 6");
        assertThat(said).hasSize(2).last().asString().startsWith("a!/results.json: skipped");
    }

    @Test
    void findingsHaveTheirEntryAndLine() throws IOException {
        phrasebook.check(
                new ByteArrayInputStream(zip(ZipEntry.DEFLATED, "m.xml", "<list>\n<apply><sin/></apply></list>")),
                "a",
                finding -> said.add(finding.toString()));
        assertThat(said).singleElement().asString().startsWith("a!/m.xml:2:1: wrong arity");
    }

    @Test
    void aDamagedArchiveIsNeverReadInSilence() throws IOException {
        byte[] whole = zip(ZipEntry.STORED, "a.xml", "<cn>1</cn>", "b.xml", "<cn>2</cn>");
        String bytes = new String(whole, StandardCharsets.ISO_8859_1);
        List<String> damaged = new ArrayList<>(List.of(bytes.replace(">2<", ">3<")));
        IntStream.range(4, bytes.indexOf("PK\1\2")).forEach(length -> damaged.add(bytes.substring(0, length)));
        for (String archive : damaged) {
            said.clear();
            read(new ByteArrayInputStream(archive.getBytes(StandardCharsets.ISO_8859_1)));
            assertThat(said).as("%d bytes", archive.length()).isNotEmpty();
        }
    }

    @Test
    void archivesAreNestedOnlySoDeep() throws IOException {
        byte[] archive = zip(ZipEntry.DEFLATED, "m.xml", "<cn>1</cn>");
        for (int i = 0; i < 8; i++) {
            archive = zip(ZipEntry.DEFLATED, "z.zip", archive);
        }
        read(new ByteArrayInputStream(archive));
        assertThat(said).singleElement().asString().contains("8 deep");
    }
}
