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

/** Wraps a StAX parser, and turns each of its failures into a {@link Fault} with a position and our own wording. */
public final class XmlParser {
    private final XMLStreamReader cursor;
    private final int linesBefore;
    private final InputContext context;
    private final boolean lenient;
    private final TreeBuilder builder;
    /** Null if the parser is the user's own, which handles entities by itself. */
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
        } catch (Fault badEncoding) {
            throw badEncoding.at(linesBefore + 1, 1);
        }
    }

    /** Wraps a parser that the user created. */
    public XmlParser(XMLStreamReader cursor, InputContext context, boolean lenient) {
        this.lenient = lenient;
        this.cursor = cursor;
        this.linesBefore = 0;
        this.context = context;
        this.builder = new TreeBuilder(context.limits());
        this.entities = null;
    }

    /**
     * Whether a page should be read as XML and not as HTML. That is so if it is well-formed, and also if it fails only
     * on a limit or an external entity.
     */
    public static boolean readsAsXml(Reader text, InputContext context, boolean lenient) {
        try {
            XmlParser parser = new XmlParser(text, 0, context, lenient);
            while (parser.hasNext()) {
                parser.nextWhole();
            }
            return true;
        } catch (Fault fault) {
            // An HTML parser would only hide these problems, so let the XML parser report them.
            return fault.isLimit() || fault.problem().startsWith("the external entity");
        }
    }

    /** Sets whether input that ends before any root element counts as an empty document, and not as an error. */
    public XmlParser setRootOptional(boolean optional) {
        rootIsOptional = optional;
        return this;
    }

    /** Reports the extent of each element that {@link #formula} reads. */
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

    /** Closes the parser, which lets Woodstox reuse its buffers and its table of names for the next one. */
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

    /** Returns the offset in the text at which the current event ends, or -1 if that is within an entity. */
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

    /**
     * Throws a {@link Fault} if the current event used an undeclared entity. This is for callers that need its exact
     * text.
     */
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

    /** Like {@link #next}, but parses the whole event at once, so that fetching its text later cannot fail. */
    public int nextWhole() {
        int event = next();
        try {
            if (cursor instanceof XMLStreamReader2 lazy) {
                lazy.getLocationInfo().getEndLocation();
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                // The cursor may wrap a lazy parser. Asking for the text makes it parse, and throw, here.
                cursor.getText();
            }
            return event;
        } catch (XMLStreamException e) {
            throw located(explain(e));
        } catch (RuntimeException e) {
            throw locatedIfOurs(e);
        }
    }

    /** Returns the start tag at the cursor as an element with no content. */
    public Element startTag() {
        return TreeBuilder.startTag(cursor, linesBefore);
    }

    /** Builds a tree of the element at a cursor, and stops on its end tag. */
    public interface TreeReader<T> {
        T read(XMLStreamReader cursor, int linesBefore) throws XMLStreamException;
    }

    /** Reads the element at the cursor into a tree of {@link Element}s, and stops on its end tag. */
    public Element element() {
        return formula(builder::read);
    }

    /**
     * Reads the formula at the cursor with the given reader, and stops on its end tag. Unknown entities are errors
     * here.
     */
    public <T> T formula(TreeReader<T> tree) {
        // The start tag was parsed before we knew that it starts a formula, so check its entities too.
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

    /** Gives the fault the parser's current position, unless it already has one. */
    public Fault located(Fault fault) {
        javax.xml.stream.Location location = here();
        return location == null || location.getLineNumber() < 1
                ? fault
                : fault.at(location.getLineNumber() + linesBefore, Math.max(1, location.getColumnNumber()));
    }

    /**
     * Adds the position to a fault, and converts a parse error that a lazy parser has wrapped in an unchecked
     * exception. Returns any other exception unchanged.
     */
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

    /** Returns the parser's position. Within an entity it is that of the reference, which the user can find. */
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

    /** Converts the parser's exception to a fault in our own wording, without a position. */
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
