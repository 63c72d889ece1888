package dev.phrasebook.benchmarks;

import com.ctc.wstx.stax.WstxInputFactory;
import com.ctc.wstx.stax.WstxOutputFactory;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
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

    /** Copies a file to standard output. */
    public static void main(String[] file) throws IOException, XMLStreamException {
        try (InputStream in = new FileInputStream(file[0]);
                OutputStream out = new BufferedOutputStream(new FileOutputStream(FileDescriptor.out), 1 << 16)) {
            copy(in, out);
        }
    }
}
