package dev.phrasebook.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.codehaus.stax2.XMLStreamWriter2;

/** The baseline: Woodstox reads a document and writes it again, by its own fastest means. */
public final class Copy {
    private static final WstxInputFactory READERS = new WstxInputFactory();
    private static final WstxOutputFactory WRITERS = new WstxOutputFactory();

    static {
        READERS.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    }

    private Copy() {}

    static void copy(InputStream input, OutputStream output) throws XMLStreamException {
        XMLStreamReader2 in = (XMLStreamReader2) READERS.createXMLStreamReader(input);
        XMLStreamWriter2 out = (XMLStreamWriter2) WRITERS.createXMLStreamWriter(output, "UTF-8");
        while (in.hasNext()) {
            in.next();
            out.copyEventFromReader(in, false);
        }
        out.close();
        in.close();
    }

    /** Copies the first file to the second. */
    public static void main(String[] files) throws IOException, XMLStreamException {
        try (InputStream in = Files.newInputStream(Path.of(files[0]));
                OutputStream out = Files.newOutputStream(Path.of(files[1]))) {
            copy(in, out);
        }
    }
}
