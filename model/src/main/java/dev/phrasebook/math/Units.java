package dev.phrasebook.math;

import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import java.util.Optional;

/**
 * The units of a number. CellML and SBML, two formats for models in biology, give them as an XML attribute in a
 * namespace of their own: {@code <cn cellml:units="mV">3</cn>}. In the tree, that attribute is an attribution on the
 * number.
 *
 * @param name the value of the attribute, such as {@code mV}
 * @param namespace the namespace URI of the attribute
 * @param prefix the XML prefix of that namespace, such as {@code cellml}
 * @see Quantity
 */
public record Units(String name, String namespace, String prefix) {
    private static final StringValue ATTRIBUTE = Literals.string("units");

    /** Returns the units among the attributions around an expression. If there are several, the outermost wins. */
    public static Optional<Units> of(Expr<?> expr) {
        for (Expr<?> layer = expr; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            for (Attribution.Pair pair : attribution.pairs()) {
                Optional<Units> units = of(pair);
                if (units.isPresent()) {
                    return units;
                }
            }
        }
        return Optional.empty();
    }

    static Optional<Units> of(Attribution.Pair pair) {
        return pair.key().equals(Mathmlattr.FOREIGN)
                        && pair.value() instanceof ForeignAttribute attribute
                        && attribute.localName().equals(ATTRIBUTE)
                        && attribute.value() instanceof StringValue name
                        && attribute.namespace() instanceof StringValue namespace
                        && attribute.prefix() instanceof StringValue prefix
                ? Optional.of(new Units(name.value(), namespace.value(), prefix.value()))
                : Optional.empty();
    }

    Attribution.Pair toPair() {
        return new Attribution.Pair(
                Mathmlattr.FOREIGN,
                Mathmlattr.foreignAttribute(
                        Literals.string(namespace), Literals.string(prefix), ATTRIBUTE, Literals.string(name)));
    }
}
