package dev.phrasebook.internal.objects;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Position;
import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import javax.xml.XMLConstants;

/**
 * Warns when a format or the evaluator drops an XML attribute that distinguishes two identifiers. For example, in
 * SBML's package multi, {@code <ci multi:representationType="sum">a</ci>} and {@code <ci>a</ci>} are two quantities,
 * but infix writes both as {@code a}.
 */
public final class DroppedAttributes {
    /** The most attributes to warn about. It bounds the memory needed to warn about each only once. */
    private static final int MOST_NAMED = 100;

    private final String dropper;
    private final Consumer<Diagnostic> warnings;
    private final Set<String> named = ConcurrentHashMap.newKeySet();

    /**
     * Creates a source of warnings about one consumer of formulas.
     *
     * @param dropper the subject of the warning: a format's label, or "the evaluator"
     */
    public DroppedAttributes(String dropper, Consumer<Diagnostic> warnings) {
        this.dropper = dropper;
        this.warnings = warnings;
    }

    /** Warns about each namespaced attribute on a variable or symbol of the formula, unless it was reported before. */
    public void warnOfThoseIn(Expr<?> formula, Position position) {
        Deque<Expr<?>> pending = new ArrayDeque<>();
        for (Expr<?> node = formula; node != null; node = pending.poll()) {
            if (node instanceof Attribution<?> attribution) {
                Expr<?> target = attribution.target();
                if (node instanceof Bindable || Attribution.strip(target) instanceof Symbol<?>) {
                    attribution.pairs().forEach(pair -> warnIfForeign(pair, position));
                }
                pending.push(target);
                continue;
            }
            List<Expr<?>> children = node.children();
            for (int i = children.size() - 1; i >= 0; i--) {
                if (children.get(i).depth() > 0) {
                    pending.push(children.get(i));
                }
            }
        }
    }

    private void warnIfForeign(Attribution.Pair pair, Position position) {
        if (pair.value() instanceof ForeignAttribute attribute
                && attribute.namespace() instanceof StringValue namespace
                && attribute.prefix() instanceof StringValue prefix
                && attribute.localName() instanceof StringValue name
                && !namespace.value().isEmpty()
                && !namespace.value().equals(XMLConstants.XML_NS_URI)
                && named.size() < MOST_NAMED
                && named.add(namespace.value() + " " + name.value())) {
            warnings.accept(
                    new Diagnostic(
                            position,
                            dropper + " drops the attribute " + Fault.quote(prefix.value() + ":" + name.value())
                                    + " of an identifier, here and in any later formula, so identifiers that differ only in it become one"));
        }
    }
}
