package dev.phrasebook.internal.xml;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.dtd.DTDSubset;
import dev.phrasebook.Limit;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamException;
import org.codehaus.stax2.XMLStreamReader2;
import org.jspecify.annotations.Nullable;

/**
 * Handles entity references for one XML parser. It resolves the named entities of HTML and MathML, such as "alpha",
 * without their DTDs, and limits the expansion of the entities that a document declares itself.
 */
public final class Entities implements XMLResolver {

    /** The length assumed for each entity that is expanded inside the DTD, where real lengths cannot be counted yet. */
    private static final int ASSUMED_LENGTH = 1_000;

    /** Names from the DTDs of MathML 1 and 2 that HTML lacks. */
    private static final Map<String, String> OF_MATHML2 =
            Map.of("true", "true", "false", "false", "NotANumber", "NaN", "infty", "∞");

    /** The lower-case names that the algebra system REDUCE prints. They are accepted only when reading leniently. */
    private static final Map<String, String> OF_REDUCE =
            Map.of("imaginaryi", "ⅈ", "exponentiale", "ⅇ", "notanumber", "NaN");

    private static final String DECLARE = "declare it, or write the character";

    private final Limits limits;
    private final Remedies remedies;
    private final boolean lenient;
    private final Consumer<String> warnings;
    private @Nullable XMLStreamReader2 parser;
    /** The unknown entities in the current event, outside formulas. Their references are left in the text as typed. */
    private final Set<String> unknown = new HashSet<>();

    /** The current value of Woodstox's limit on the number of expansions. */
    private long maxExpansions;

    private long expanded;
    private boolean inFormula;

    Entities(Limits limits, Remedies remedies, boolean lenient, Consumer<String> warnings) {
        this.limits = limits;
        this.remedies = remedies;
        this.lenient = lenient;
        this.warnings = warnings;
    }

    /** Attaches this resolver to its parser, and limits the expansions inside the DTD. */
    void watch(XMLStreamReader2 parser) {
        this.parser = parser;
        setMaxExpansions(limits.entityExpansion() / ASSUMED_LENGTH + 1);
    }

    /** An unknown entity is an error only in a formula. Elsewhere, a DTD that we do not fetch may well declare it. */
    void setInFormula(boolean inFormula) {
        this.inFormula = inFormula;
    }

    /** Wraps each internal entity of the DTD just read in a {@link CountedEntity}, and lifts Woodstox's own limit. */
    void declared(XMLStreamReader2 cursor) throws XMLStreamException {
        if (cursor.getDTDInfo().getProcessedDTD() instanceof DTDSubset dtd && dtd.getGeneralEntityMap() != null) {
            dtd.getGeneralEntityMap()
                    .replaceAll(
                            (name, entity) -> entity.isExternal() ? entity : new CountedEntity(entity, this::count));
        }
        setMaxExpansions(Long.MAX_VALUE / 2);
    }

    /** Counts one expansion against the limit. An empty entity counts as one character, since it still takes time. */
    private void count(int length) {
        expanded += Math.max(1, length);
        if (expanded > limits.entityExpansion()) {
            throw limits.exceeded(Limit.ENTITY_EXPANSION);
        }
    }

    @Override
    public Object resolveEntity(
            @Nullable String publicId, @Nullable String systemId, @Nullable String base, String name) {
        setMaxExpansions(maxExpansions + 1);
        return replacement(name).codePoints().mapToObj(c -> "&#" + c + ";").collect(joining());
    }

    private String replacement(String name) {
        String known = OF_MATHML2.getOrDefault(name, org.jsoup.nodes.Entities.getByName(name));
        if (!known.isEmpty()) {
            return known;
        }
        if (!inFormula) {
            unknown.add(name);
            return "&" + name + ";";
        }
        String repaired = OF_REDUCE.get(name);
        if (repaired == null || !lenient) {
            throw unknown(name, repaired == null ? DECLARE : remedies.lenient() + " repairs this");
        }
        warnings.accept("read the entity &" + name + "; as " + repaired);
        return repaired;
    }

    boolean metUnknown() {
        return !unknown.isEmpty();
    }

    void forgetUnknown() {
        unknown.clear();
    }

    /** Throws a {@link Fault} if this text, from the current event, contains a reference to an unknown entity. */
    void refuseUnknownIn(String text) {
        for (String name : unknown) {
            if (text.contains("&" + name + ";")) {
                throw unknown(name, DECLARE);
            }
        }
    }

    /** Returns the fault for an entity reference that the user's own parser did not expand. */
    public static Fault unexpanded(String name) {
        return new Fault("the entity &" + name + "; is not expanded; let the parser replace entities");
    }

    private static Fault unknown(String name, String remedy) {
        return new Fault("the entity &" + name + "; is unknown; " + remedy);
    }

    private void setMaxExpansions(long expansions) {
        maxExpansions = expansions;
        requireNonNull(parser).setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, expansions);
    }
}
