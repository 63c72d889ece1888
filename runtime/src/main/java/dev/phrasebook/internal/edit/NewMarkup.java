package dev.phrasebook.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.math.internal.Decomposition;
import dev.phrasebook.math.internal.Part;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes the markup for a new term, with the namespace prefix and the indentation of the place where it goes.
 *
 * <p>Parts that come from the old formula keep their source text. For {@code abs(?x) -> -?x}, the operand is first
 * replaced by a placeholder variable, the document's format writes the negation of that variable, and the operand's old
 * text is then put where the placeholder is.
 */
final class NewMarkup {
    /** The prefix of placeholder names. It is random so as not to clash with a user's name, and is never output. */
    private static final String STAND_IN = "term" + Long.toHexString(new Random().nextLong()) + "_";

    /** The elements within which a line break would change the text. */
    private static final Set<String> HOLDING_TEXT = Set.of("cn", "ci", "csymbol", "annotation-xml", "OMFOREIGN");

    /** Looks up the existing markup for a part of the new term. It returns null for a part that is new. */
    interface Copies {
        @Nullable
        CopiedTerm of(Expr<?> part);
    }

    private final TermWriter writer;
    private final FormulaEditor.Formats formats;
    private final FormulaPlace place;
    private final Position position;
    private final Limits limits;
    private boolean dependsOnContext;

    NewMarkup(TermWriter writer, FormulaEditor.Formats formats, FormulaPlace place, Position position, Limits limits) {
        this.writer = writer;
        this.formats = formats;
        this.place = place;
        this.position = position;
        this.limits = limits;
    }

    /** Whether any term written so far was not one of the {@link ContextFreeTerms}. */
    boolean dependsOnContext() {
        return dependsOnContext;
    }

    /**
     * Writes a term that replaces an element or is inserted next to it.
     *
     * @param beside that element, whose prefix and declarations the new markup takes over
     * @param isWhole whether the term is the whole formula
     */
    WrittenTerm write(Expr<?> term, SourceElement beside, boolean isWhole, Layout layout, Copies copies) {
        Map<String, CopiedTerm> standIns = new HashMap<>();
        Expr<?> outline = withStandIns(term, copies, standIns);
        TermWriter.Result written =
                writer.write(formatOf(beside), new Formula(outline, position), isWhole, place.isInPage());
        dependsOnContext |= !written.isContextFree();
        Expr<?> meaning = limits.check(written.meaning()
                .rewrite(node -> node instanceof Variable<?> variable && standIns.containsKey(variable.name())
                        ? standIns.get(variable.name()).meaning()
                        : node));
        Placing placing = new Placing(beside, standIns);
        placing.append(written.markup(), layout);
        return new WrittenTerm(placing.markup.toString(), meaning);
    }

    /** Throws if the document's format does not allow this name for a variable, as SBML does not allow α. */
    void requireAllowedName(String name, SourceElement variable) {
        formatOf(variable).requireAllowedName(name);
    }

    private XmlFormat formatOf(SourceElement element) {
        return element.isOpenMath() ? formats.openMath() : formats.mathml();
    }

    /** Replaces each part that has existing markup with a placeholder, and records that markup in {@code standIns}. */
    private static Expr<?> withStandIns(Expr<?> term, Copies copies, Map<String, CopiedTerm> standIns) {
        if (term.depth() == 0) {
            return term;
        }
        Decomposition whole = Decomposition.of(term);
        List<Expr<?>> parts = new ArrayList<>();
        for (Part part : whole.parts()) {
            CopiedTerm copy = part.kind() == Part.Kind.TERM ? copies.of(part.expr()) : null;
            if (copy == null) {
                parts.add(part.isTerm() ? withStandIns(part.expr(), copies, standIns) : part.expr());
            } else {
                String name = STAND_IN + standIns.size();
                standIns.put(name, copy);
                parts.add(Variables.any(name));
            }
        }
        return whole.rebuild(parts);
    }

    /**
     * Formats an attribute, with a space before it. The value is source text that may have stood in single quotes, so
     * only double quotes need escaping.
     */
    static String attribute(String name, String value) {
        return " " + name + "=\"" + value.replace("\"", "&quot;") + "\"";
    }

    /** Copies the format's output, adding the prefix, declarations and layout, and filling in the placeholders. */
    private final class Placing {
        final StringBuilder markup = new StringBuilder();
        private final SourceElement beside;
        private final Map<String, String> declarations;
        private final Map<String, CopiedTerm> standIns;

        Placing(SourceElement beside, Map<String, CopiedTerm> standIns) {
            this.beside = beside;
            this.declarations = beside.declarations();
            this.standIns = standIns;
        }

        void append(SourceElement element, Layout layout) {
            CopiedTerm copy = VariableNames.isVariable(element) ? standIns.get(nameIn(element)) : null;
            if (copy != null) {
                markup.append(copy.placedAt(markup.isEmpty() ? beside.inheritedDeclarations() : declarations, layout));
            } else if (element.attribute("xmlns") != null) {
                // Foreign content declares its own namespace, so it is copied with no prefix added.
                markup.append(element.source());
            } else {
                startTag(element);
                if (element.contentStart < element.end) {
                    content(element, layout);
                    markup.append("</")
                            .append(beside.prefix())
                            .append(element.name)
                            .append('>');
                }
            }
        }

        private void startTag(SourceElement element) {
            boolean isOutermost = markup.isEmpty();
            markup.append('<').append(beside.prefix()).append(element.name);
            for (SourceElement.Attribute own : isOutermost ? beside.attributes : List.<SourceElement.Attribute>of()) {
                boolean isInherited =
                        own.name().startsWith("xmlns") || (own.name().equals("cdbase") && !element.children.isEmpty());
                if (isInherited
                        && (element.attribute(own.name()) == null
                                || isDeclared(requireNonNull(element.attribute(own.name()))))) {
                    markup.append(attribute(own.name(), own.value()));
                }
            }
            if (element.is("OMS")
                    && element.attribute("cdbase") == null
                    && !declarations.getOrDefault("cdbase", place.base()).equals(Symbol.STANDARD_BASE)) {
                markup.append(attribute("cdbase", Symbol.STANDARD_BASE));
            }
            for (SourceElement.Attribute attribute : element.attributes) {
                if (!isDeclared(attribute)) {
                    markup.append(element.text, attribute.start(), attribute.end());
                }
            }
            markup.append(element.contentStart < element.end ? ">" : "/>");
        }

        /** Whether the attribute is a namespace declaration that is already in scope, and so can be left out. */
        private boolean isDeclared(SourceElement.Attribute attribute) {
            if (!attribute.name().startsWith("xmlns:")) {
                return false;
            }
            String around = place.namespaceOf(attribute.name().substring("xmlns:".length()));
            return declarations.getOrDefault(attribute.name(), around).equals(attribute.value());
        }

        private void content(SourceElement element, Layout around) {
            boolean holdsText = element.children.isEmpty() || HOLDING_TEXT.contains(element.name);
            Layout layout = holdsText ? Layout.ONE_LINE : around;
            int done = element.contentStart;
            for (SourceElement child : element.children) {
                boolean staysOnLine = layout.keepsOperatorOnLine()
                        && done == element.contentStart
                        && (element.is("apply") || element.is("OMA"));
                markup.append(element.text, done, child.start)
                        .append(staysOnLine ? "" : layout.inner().lineBreak());
                append(child, layout.inner());
                done = child.end;
            }
            markup.append(element.text, done, element.contentEnd).append(layout.lineBreak());
        }

        private static String nameIn(SourceElement variable) {
            SourceElement.Attribute name = variable.attribute("name");
            return name != null ? name.value() : variable.text.substring(variable.contentStart, variable.contentEnd);
        }
    }
}
