package dev.phrasebook.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phrasebook.Dialect;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputKindsTest {
    @ParameterizedTest
    @CsvSource({
        "a/b.xml, false",
        "./a.xml, false",
        "../a.xml, false",
        "a/.b.xml, true",
        ".git/a.xml, true",
        "__MACOSX/a.xml, true"
    })
    void aPathIsHiddenIfAnyOfItsNamesIs(String path, boolean hidden) {
        assertThat(InputKinds.isHidden(path)).isEqualTo(hidden);
    }

    @ParameterizedTest
    @CsvSource({
        "A.XML.gz, AUTO, true",
        "a.tar.bz2, INFIX, true",
        "a.json, AUTO, false",
        "README, AUTO, false",
        "README, POPCORN, true",
        "a.pop, POPCORN, true",
        "a.pop, INFIX, false",
        "a.infix, SBML_INFIX, true",
        "a.xml, INFIX, false"
    })
    void theExtensionsThatAreReadDependOnTheDialect(String name, Dialect dialect, boolean read) {
        assertThat(InputKinds.isNamedAsInput(name, dialect)).isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.dat  | <math/>             | AUTO  | true
            a.dat  | <math/>             | INFIX | false
            a.md   | <math/>             | AUTO  | false
            a.dat  | x < 1               | AUTO  | false
            a.json | [{"kind": "OMV"}]   | AUTO  | true
            a.json | {"applicant": {     | AUTO  | true
            a.json | {"kind": "Service"} | AUTO  | false
            """)
    void anotherFileIsReadIfItStartsAsInput(String name, String start, Dialect dialect, boolean read)
            throws IOException {
        for (String encoding : List.of("UTF-8", "UTF-16")) {
            PeekedBytes bytes = PeekedBytes.of(new ByteArrayInputStream(start.getBytes(encoding)));
            assertThat(InputKinds.startsAsInput(name, bytes, dialect))
                    .as(encoding)
                    .isEqualTo(read);
        }
    }
}
