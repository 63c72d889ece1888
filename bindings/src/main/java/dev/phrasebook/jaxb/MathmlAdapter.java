package dev.phrasebook.jaxb;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/**
 * A JAXB adapter that writes a formula as a {@code <math>} element of Content MathML. The
 * {@linkplain dev.phrasebook.jaxb package documentation} shows how to use it.
 */
@SuppressWarnings("exports") // The library is optional, so it is not required transitively, and javac warns.
public final class MathmlAdapter extends XmlAdapter<Element, Expr<?>> {
    private final FormulaElements elements;

    /** Creates an adapter that uses {@link Phrasebook#standard()}. */
    public MathmlAdapter() {
        this(Phrasebook.standard());
    }

    /**
     * Creates an adapter that uses the limits and other options of the given phrasebook. Pass it to {@code setAdapter}
     * of both the unmarshaller and the marshaller.
     */
    public MathmlAdapter(Phrasebook phrasebook) {
        this(phrasebook, Format.MATHML);
    }

    /**
     * Creates an adapter that uses the given phrasebook and writes another kind of MathML, such as {@link Format#SBML}.
     *
     * @throws IllegalArgumentException if the format is not XML
     */
    public MathmlAdapter(Phrasebook phrasebook, Format format) {
        this.elements = new FormulaElements(phrasebook, format);
    }

    /**
     * Reads the formula in a {@code <math>} or {@code <OMOBJ>} element. Returns null for null.
     *
     * @throws dev.phrasebook.PhrasebookException for any other element, and for a bad formula
     */
    @Override
    public @Nullable Expr<?> unmarshal(@Nullable Element element) {
        return element == null ? null : elements.read(element);
    }

    /**
     * Writes a formula as an element of a new DOM document. Returns null for null.
     *
     * @throws dev.phrasebook.PhrasebookException if the format cannot hold the formula, or the formula is more than
     *     1,000 levels deep
     */
    @Override
    public @Nullable Element marshal(@Nullable Expr<?> formula) {
        return formula == null ? null : elements.write(formula);
    }
}
