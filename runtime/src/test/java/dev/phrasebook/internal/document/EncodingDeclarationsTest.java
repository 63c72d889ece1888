package dev.phrasebook.internal.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EncodingDeclarationsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <?xml version='1.0' encoding='latin1'?>     | <?xml version='1.0' encoding='UTF-8'?>
            <?xml version="1.0" encoding = "UTF-16"?>   | <?xml version="1.0" encoding = "UTF-8"?>
            <?xml version='1.0' encoding='utf-8'?>      | <?xml version='1.0' encoding='utf-8'?>
            <?xml version='1.0'?><d encoding='latin1'/> | <?xml version='1.0'?><d encoding='latin1'/>
            """)
    void onlyAnotherEncodingInTheXmlDeclarationChanges(String before, String after) {
        assertThat(EncodingDeclarations.inProlog(before)).isEqualTo(after);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <meta CHARSET=latin1 id='$1'>                           | <meta CHARSET=utf-8 id='$1'>
            <meta charset='UTF-8'>                                  | <meta charset='UTF-8'>
            <meta http-equiv=content-type content='a/b;charset=x'>  | <meta http-equiv=content-type content='a/b;charset=utf-8'>
            <meta http-equiv=content-type content='text/html'>      | <meta http-equiv=content-type content='text/html'>
            <meta name=description content='charset=x'>             | <meta name=description content='charset=x'>
            """)
    void onlyAMetaThatDeclaresAnotherEncodingChanges(String before, String after) {
        assertThat(EncodingDeclarations.inMeta(before)).isEqualTo(after);
    }
}
