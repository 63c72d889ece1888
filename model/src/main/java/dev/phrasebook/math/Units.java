package dev.phrasebook.math;

import dev.phrasebook.cd.mathmlattr.ForeignAttribute;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.StringValue;
import java.util.Optional;

/**
 * The name of a number's units, and the vocabulary that defines them. CellML and SBML give them as an
 * attribute {@code units} in a namespace of their own.
 */
public record Units(String name, String namespace, String prefix) {
    private static final StringValue ATTRIBUTE = Literals.string("units");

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
