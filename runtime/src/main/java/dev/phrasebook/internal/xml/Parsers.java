package dev.phrasebook.internal.xml;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.stax.WstxInputFactory;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.RecordedText;
import dev.phrasebook.internal.message.Fault;
import java.io.Reader;
import java.io.StringReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.codehaus.stax2.XMLStreamReader2;

/** Creates Woodstox parsers that never fetch an external DTD or entity. */
public final class Parsers {
    private static final XMLResolver NOTHING = (publicId, systemId, base, name) -> new StringReader("");

    private static final XMLResolver REFUSAL = (publicId, systemId, base, name) -> {
        throw new Fault("the external entity &" + name + "; is never fetched; put its text in the document");
    };

    private static final WstxInputFactory DOCUMENTS = documents();

    private Parsers() {}

    /**
     * Creates a parser for several concatenated documents. The caller must enforce the exact limits on depth and on
     * entity expansion.
     */
    public static XMLStreamReader2 documents(Reader text, Limits limits, XMLResolver undeclaredEntities)
            throws XMLStreamException {
        XMLStreamReader2 parser = (XMLStreamReader2) DOCUMENTS.createXMLStreamReader(text);
        parser.setProperty(WstxInputProperties.P_UNDECLARED_ENTITY_RESOLVER, undeclaredEntities);
        parser.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, limits.markupDepth());
        parser.setProperty(WstxInputProperties.P_MAX_ENTITY_DEPTH, limits.markupDepth());
        return parser;
    }

    /** Creates a parser for one document without a DTD. It has no limit on depth. */
    public static XMLStreamReader plain(Reader text) throws XMLStreamException {
        return Plain.FACTORY.createXMLStreamReader(text);
    }

    private static WstxInputFactory documents() {
        WstxInputFactory factory = common();
        factory.setProperty(WstxInputProperties.P_INPUT_PARSING_MODE, WstxInputProperties.PARSING_MODE_DOCUMENTS);
        factory.setProperty(XMLInputFactory2.P_REPORT_PROLOG_WHITESPACE, true);
        factory.setProperty(XMLInputFactory2.P_REPORT_CDATA, true);
        factory.setProperty(WstxInputProperties.P_INPUT_BUFFER_LENGTH, RecordedText.CHUNK);
        factory.setProperty(WstxInputProperties.P_CACHE_DTDS, false);
        // Have long text delivered in pieces, so that an oversized token is refused before it is all in memory.
        factory.setProperty(XMLInputFactory.IS_COALESCING, false);
        // Lazy parsing skips text outside formulas without storing it. XmlParser unwraps the errors that it delays.
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, true);
        // Switching external entities off would also refuse a DTD that merely includes another, as XHTML's do.
        factory.setProperty(WstxInputProperties.P_DTD_RESOLVER, NOTHING);
        factory.setProperty(WstxInputProperties.P_ENTITY_RESOLVER, REFUSAL);
        return factory;
    }

    private static WstxInputFactory common() {
        WstxInputFactory factory = new WstxInputFactory();
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTE_SIZE, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ATTRIBUTES_PER_ELEMENT, Integer.MAX_VALUE);
        factory.setProperty(WstxInputProperties.P_MAX_ELEMENT_DEPTH, Integer.MAX_VALUE);
        return factory;
    }

    /** Holds the factory for {@link #plain}, so that it is created on first use. */
    private static final class Plain {
        static final WstxInputFactory FACTORY = common();

        static {
            // With lazy parsing, errors would be thrown later, as unchecked exceptions.
            FACTORY.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
            FACTORY.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            FACTORY.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        }
    }
}
