package dev.phrasebook.internal.engine;

import dev.phrasebook.HostElement;
import dev.phrasebook.internal.io.InputMeter;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;

/** Estimates how many bytes of memory a formula holds, for {@code FormulaResult.footprint}. */
final class Footprint {
    private static final int BYTES_A_NODE = 48;

    private Footprint() {}

    /**
     * Returns the estimate. Measuring the strings in a formula takes a walk that would slow the reader, so the number
     * of bytes read for the formula is used instead. They are measured only if the input has already been read to its
     * end, as an HTML page is, since that number then says nothing about this formula.
     */
    static long of(Expr<?> formula, List<HostElement> enclosing, InputMeter meter) {
        return meter.takeAtLeast(withoutText(formula, enclosing) + (meter.isAtEnd() ? ofText(formula) : 0));
    }

    private static long withoutText(Expr<?> formula, List<HostElement> enclosing) {
        long bytes = formula.size() * BYTES_A_NODE;
        for (HostElement element : enclosing) {
            bytes += ofTag(element.attributes());
        }
        return bytes;
    }

    private static long ofText(Expr<?> formula) {
        return formula.descendants().mapToLong(Footprint::ofLeaf).sum();
    }

    private static long ofLeaf(Expr<?> node) {
        if (node instanceof Symbol<?> symbol) {
            return symbol.name().length();
        } else if (node instanceof Variable<?> variable) {
            return variable.name().length();
        } else if (node instanceof IntegerValue integer) {
            return integer.value().bitLength() / Byte.SIZE;
        } else if (node instanceof StringValue string) {
            return string.value().length();
        } else if (node instanceof BytesValue bytes) {
            return bytes.value().length;
        } else if (node instanceof Reference reference) {
            return reference.href().length();
        } else if (node instanceof Foreign foreign) {
            return foreign.content().stream().mapToLong(Footprint::ofMarkup).sum();
        }
        return 0;
    }

    private static long ofMarkup(Markup markup) {
        if (markup instanceof Markup.Start start) {
            return ofTag(start.attributes());
        }
        return markup instanceof Markup.Text text ? text.text().length() : 0;
    }

    private static long ofTag(List<Markup.Attribute> attributes) {
        long bytes = BYTES_A_NODE;
        for (Markup.Attribute attribute : attributes) {
            bytes += BYTES_A_NODE + attribute.value().length();
        }
        return bytes;
    }
}
