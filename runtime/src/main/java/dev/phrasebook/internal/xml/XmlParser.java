package dev.phrasebook.internal.xml;

import static java.util.Objects.requireNonNull;

import com.ctc.wstx.exc.WstxIOException;
import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.message.Fault;
import java.io.IOException;
import java.io.Reader;
import java.util.Locale;
import java.util.function.Consumer;
import javax.xml.namespace.NamespaceContext;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.LocationInfo;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/** A StAX cursor whose every failure is a located {@link Fault} in our own words. */
public final class XmlParser {
    private final XMLStreamReader cursor;
    private final int linesBefore;
    private final InputContext context;
    private final boolean lenient;
    private final TreeBuilder builder;
    private final @Nullable Entities entities;
    private boolean rootIsOptional;
    private boolean ended;
    private boolean doctypeSeen;
    private @Nullable Consumer<Extent> extents;

    /** Whether the event before this one was within an entity. Woodstox then reports a wrong start for this one. */
    private boolean followsEntity;

    public XmlParser(Reader text, int linesBefore, InputContext context, boolean lenient) {
        this.lenient = lenient;
        this.linesBefore = linesBefore;
        this.context = context;
        this.builder = new TreeBuilder(context.limits());
        this.entities = new Entities(context.limits(), context.remedies(), lenient, this::warn);
        try {
            XMLStreamReader2 parser = Parsers.documents(text, context.limits(), entities);
            entities.watch(parser);
            this.cursor = parser;

        } catch (XMLStreamException e) {
            throw explain(e).at(linesBefore + 1, 1);
        } catch (Fault misfit) {
            throw misfit.at(linesBefore + 1, 1);
        }
    }

    /** Wraps a program's own cursor. */
    public XmlParser(XMLStreamReader cursor, InputContext context, boolean lenient) {
        this.lenient = lenient;
        this.cursor = cursor;
        this.linesBefore = 0;
        this.context = context;
        this.builder = new TreeBuilder(context.limits());
        this.entities = null;
    }

    public static boolean readsAsXml(Reader text, InputContext context, boolean lenient) {
        try {
            XmlParser parser = new XmlParser(text, 0, context, lenient);
            while (parser.hasNext()) {
                parser.nextWhole();
            }
            return true;
        } catch (Fault fault) {
            // An HTML parser would not mend these, only hide them.
            return fault.isLimit() || fault.problem().startsWith("the external entity");
        }
    }

    /** If it is, input that ends before any root element is simply at its end. */
    public XmlParser setRootOptional(boolean optional) {
        rootIsOptional = optional;
        return this;
    }

    /** Reports where each element stands that {@link #formula} reads. */
    public void reportExtentsTo(Consumer<Extent> listener) {
        extents = listener;
    }

    public XMLStreamReader cursor() {
        return cursor;
    }

    public boolean hasNext() {
        try {
            return !ended && cursor.hasNext();
        } catch (XMLStreamException e) {
            throw located(explain(e));
        }
    }

    /** Hands the parser's buffers and names on to the next one. */
    public void close() {
        try {
            cursor.close();
        } catch (XMLStreamException e) {
            throw located(explain(e));
        }
    }

    public boolean hasSeenDoctype() {
        return doctypeSeen;
    }

    /** Where in the text the event at the cursor ends, or -1 if that is within an entity. */
    public long endOffset() {
        try {
            LocationInfo places = ((XMLStreamReader2) cursor).getLocationInfo();
            return doctypeSeen && places.getEndLocation().getContext() != null ? -1 : places.getEndingCharOffset();
        } catch (XMLStreamException e) {
            throw located(explain(e));
        }
    }

    /** The line of the text on which the end tag at the cursor ends. */
    public int endLine() {
        return requireNonNull(here()).getLineNumber();
    }

    /** Whether the cursor is on a tag such as {@code <br/>}. */
    public boolean isEmptyElement() {
        try {
            return cursor.isStartElement() && cursor instanceof XMLStreamReader2 woodstox && woodstox.isEmptyElement();
        } catch (XMLStreamException e) {
            throw located(explain(e));
        }
    }

    /** Refuses the event at the cursor if it used an entity that is not declared, for those who need its very text. */
    public void refuseUnknownEntities() {
        if (entities == null || !entities.metUnknown()) {
            return;
        }
        try {
            for (int i = 0; cursor.isStartElement() && i < cursor.getAttributeCount(); i++) {
                entities.refuseUnknownIn(cursor.getAttributeValue(i));
            }
            entities.refuseUnknownIn(cursor.isCharacters() ? cursor.getText() : "");
        } catch (Fault fault) {
            throw located(fault);
        }
    }

    public int next() {
        try {
            if (entities != null && entities.metUnknown()) {
                entities.forgetUnknown();
            }
            followsEntity = extents != null && doctypeSeen && endOffset() < 0;
            int event = cursor.next();
            if (event == XMLStreamConstants.DTD && entities != null) {
                doctypeSeen = true;
                entities.declared((XMLStreamReader2) cursor);
            }
            return event;
        } catch (XMLStreamException e) {
            if (rootIsOptional && String.valueOf(e.getMessage()).contains("EOF in prolog")) {
                ended = true;
                return XMLStreamConstants.END_DOCUMENT;
            }
            throw located(explain(e));
        } catch (RuntimeException e) {
            throw locatedIfOurs(e);
        }
    }

    /** Moves on, and parses the whole event at once, for those who want its text. */
    public int nextWhole() {
        int event = next();
        try {
            if (cursor instanceof XMLStreamReader2 lazy) {
                lazy.getLocationInfo().getEndLocation();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                // A lazy parser may be behind a wrapper.
                cursor.getText();
            }
            return event;
        } catch (XMLStreamException e) {
            throw located(explain(e));
        } catch (RuntimeException e) {
            throw locatedIfOurs(e);
        }
    }

    /** The element whose start tag is at the cursor, with no content. */
    public Element startTag() {
        return TreeBuilder.startTag(cursor, linesBefore);
    }

    /** Builds a tree of the element at a cursor, and stops on its end tag. */
    public interface TreeReader<T> {
        T read(XMLStreamReader cursor, int linesBefore) throws XMLStreamException;
    }

    /** Reads the element at the cursor as the general tree, and stops on its end tag. */
    public Element element() {
        return formula(builder::read);
    }

    /** Reads the element at the cursor as any tree, and stops on its end tag. */
    public <T> T formula(TreeReader<T> tree) {
        // Its start tag was parsed before it was known to be a formula.
        refuseUnknownEntities();
        setInFormula(true);
        try {
            return extents == null ? tree.read(cursor, linesBefore) : readAndReport(tree, extents);
        } catch (XMLStreamException e) {
            throw located(explain(e));
        } catch (RuntimeException e) {
            throw locatedIfOurs(e);
        } finally {
            setInFormula(false);
        }
    }

    private <T> T readAndReport(TreeReader<T> tree, Consumer<Extent> listener) throws XMLStreamException {
        XMLStreamReader2 woodstox = (XMLStreamReader2) cursor;
        javax.xml.stream.Location tag = cursor.getLocation();
        long start = woodstox.getLocationInfo().getStartingCharOffset();
        NamespaceContext namespaces = woodstox.getNonTransientNamespaceContext();
        T read = tree.read(cursor, linesBefore);
        listener.accept(new Extent(
                tag.getLineNumber() + linesBefore,
                tag.getColumnNumber(),
                start,
                followsEntity ? -1 : endOffset(),
                namespaces::getNamespaceURI));
        return read;
    }

    public Fault located(Fault fault) {
        javax.xml.stream.Location location = here();
        return location == null || location.getLineNumber() < 1
                ? fault
                : fault.at(location.getLineNumber() + linesBefore, Math.max(1, location.getColumnNumber()));
    }

    /** A lazy parser throws its errors late, inside an unchecked exception of its own. */
    private RuntimeException locatedIfOurs(RuntimeException thrown) {
        if (thrown instanceof Fault fault) {
            return located(fault);
        }
        return thrown.getCause() instanceof XMLStreamException late ? located(explain(late)) : thrown;
    }

    private void warn(String message) {
        javax.xml.stream.Location location = requireNonNull(here());
        context.warn(location.getLineNumber() + linesBefore, location.getColumnNumber(), message);
    }

    /** Within an entity, the place of the reference is the one that the user can find. */
    private javax.xml.stream.@Nullable Location here() {
        if (!(cursor instanceof XMLStreamReader2 woodstox)) {
            return cursor.getLocation();
        }
        org.codehaus.stax2.XMLStreamLocation2 location =
                woodstox.getLocationInfo().getCurrentLocation();
        while (location != null && location.getContext() != null) {
            location = location.getContext();
        }
        return location;
    }

    private void setInFormula(boolean inFormula) {
        if (entities != null) {
            entities.setInFormula(inFormula);
        }
    }

    private Fault explain(XMLStreamException failure) {
        if (failure instanceof WstxIOException && failure.getCause() instanceof IOException cause) {
            return Fault.unreadable(cause);
        }
        String message = String.valueOf(failure.getMessage())
                .replaceFirst("(?s)^ParseError at .*?Message: ", "")
                .lines()
                .findFirst()
                .orElse("");
        if (entities != null && message.contains(" limit (")) {
            String what = message.toLowerCase(Locale.ROOT);
            if (what.contains("depth") || what.contains("entity")) {
                return context.limits().exceeded(what.contains("depth") ? Limit.DEPTH : Limit.ENTITY_EXPANSION);
            }
        }
        Fault fault = new Fault("malformed XML: " + message.replaceFirst("\\.$", ""));
        return !lenient && entities != null && TagRepairs.mightRepair(message)
                ? fault.withHint(context.remedies().lenient() + " repairs this")
                : fault;
    }
}
