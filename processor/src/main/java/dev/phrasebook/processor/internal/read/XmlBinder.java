package dev.phrasebook.processor.internal.read;

import jakarta.xml.bind.JAXBContext;
import jakarta.xml.bind.JAXBException;
import jakarta.xml.bind.Unmarshaller;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;

/** Parses files into the classes of {@link Xml}. It ignores namespaces, and never fetches external entities or DTDs. */
final class XmlBinder {
    /**
     * The parser limits of JDK 17, where 0 means no limit. They are set explicitly because JDK 25 would stop at a depth
     * of 100.
     */
    private static final Map<String, Integer> LIMITS = Map.of(
            "jdk.xml.maxElementDepth", 0,
            "jdk.xml.elementAttributeLimit", 10_000,
            "jdk.xml.entityExpansionLimit", 64_000,
            "jdk.xml.entityReplacementLimit", 3_000_000,
            "jdk.xml.maxGeneralEntitySizeLimit", 0,
            "jdk.xml.maxParameterEntitySizeLimit", 1_000_000,
            "jdk.xml.totalEntitySizeLimit", 50_000_000);

    private final JAXBContext context;
    private final XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();

    XmlBinder() {
        this.context = newContext();
        LIMITS.forEach(parsers::setProperty);
        parsers.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        parsers.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    }

    /**
     * Creates the context with our own class loader, because inside javac the thread's loader cannot see JAXB's
     * implementation.
     */
    private static JAXBContext newContext() {
        Thread thread = Thread.currentThread();
        ClassLoader original = thread.getContextClassLoader();
        thread.setContextClassLoader(XmlBinder.class.getClassLoader());
        try {
            return JAXBContext.newInstance(Xml.Dictionary.class, Xml.Signatures.class, Xml.Group.class);
        } catch (JAXBException e) {
            throw new IllegalStateException("jaxb-runtime is missing from the processor path", e);
        } finally {
            thread.setContextClassLoader(original);
        }
    }

    /**
     * Parses a file, or reports an error and returns nothing if it is malformed or has the wrong root element. White
     * space before the XML declaration is tolerated.
     */
    <T> Optional<T> bind(String file, byte[] bytes, String root, Class<T> type, Findings findings) {
        int blank = 0;
        int blankLines = 0;
        while (blank < bytes.length && " \t\r\n".indexOf(bytes[blank]) >= 0) {
            blankLines += bytes[blank++] == '\n' ? 1 : 0;
        }
        try {
            XMLStreamReader reader = withoutNamespaces(
                    parsers.createXMLStreamReader(new ByteArrayInputStream(bytes, blank, bytes.length - blank)),
                    new StrayElements(file, findings),
                    blankLines);
            while (!reader.isStartElement()) {
                reader.next();
            }
            if (!reader.getLocalName().equals(root)) {
                findings.error(
                        file,
                        reader.getLocation().getLineNumber() + blankLines,
                        "the root element is <" + reader.getLocalName() + ">; make it <" + root + ">");
                return Optional.empty();
            }
            T content =
                    recordingLines(reader, blankLines).unmarshal(reader, type).getValue();
            while (reader.hasNext()) {
                reader.next();
            }
            return Optional.of(content);
        } catch (XMLStreamException | JAXBException e) {
            Throwable cause = e instanceof JAXBException && e.getCause() != null ? e.getCause() : e;
            int line = cause instanceof XMLStreamException xml && xml.getLocation() != null
                    ? xml.getLocation().getLineNumber()
                    : 1;
            String reason = String.valueOf(cause.getMessage()).replaceFirst("(?s).*Message: ", "");
            findings.error(file, line + blankLines, "malformed XML: " + reason + " Mend the markup there");
            return Optional.empty();
        }
    }

    /** Returns an unmarshaller that stores the line number in each {@link Xml.Located}. */
    private Unmarshaller recordingLines(XMLStreamReader reader, int linesBefore) throws JAXBException {
        Unmarshaller unmarshaller = context.createUnmarshaller();
        unmarshaller.setListener(new Unmarshaller.Listener() {
            @Override
            public void beforeUnmarshal(Object target, Object parent) {
                if (target instanceof Xml.Located located) {
                    located.line = reader.getLocation().getLineNumber() + linesBefore;
                }
            }
        });
        return unmarshaller;
    }

    /** Wraps the reader so that it hides namespaces from JAXB, and passes each tag to {@code strays}. */
    private static XMLStreamReader withoutNamespaces(XMLStreamReader reader, StrayElements strays, int linesBefore) {
        return new StreamReaderDelegate(reader) {
            @Override
            public int next() throws XMLStreamException {
                int event = super.next();
                if (event == START_ELEMENT) {
                    strays.enter(reader.getName(), reader.getLocation().getLineNumber() + linesBefore);
                } else if (event == END_ELEMENT) {
                    strays.leave();
                }
                return event;
            }

            @Override
            public String getNamespaceURI() {
                return "";
            }

            @Override
            public int getNamespaceCount() {
                return 0;
            }

            @Override
            public String getPrefix() {
                return "";
            }
        };
    }
}
