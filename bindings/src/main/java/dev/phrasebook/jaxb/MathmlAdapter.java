package dev.phrasebook.jaxb;

import dev.phrasebook.Format;
import dev.phrasebook.Phrasebook;
import dev.phrasebook.model.Expr;
import jakarta.xml.bind.annotation.adapters.XmlAdapter;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Binds a formula to {@code <math>}, the element of Content MathML. The {@linkplain dev.phrasebook.jaxb package} shows its use. */
@SuppressWarnings("exports") // The library is optional, so it is not required transitively, and javac warns.
public final class MathmlAdapter extends XmlAdapter<Element, Expr<?>> {
    private final FormulaElements elements;

    /** With the standard phrasebook. */
    public MathmlAdapter() {
        this(Phrasebook.standard());
    }

    /** With your own limits and other options. Give it to {@code setAdapter} of the unmarshaller and of the marshaller. */
    public MathmlAdapter(Phrasebook phrasebook) {
        this(phrasebook, Format.MATHML);
    }

    /**
     * With your own phrasebook, and writing another kind of MathML, such as {@link Format#SBML}.
     *
     * @throws IllegalArgumentException if the format is not XML
     */
    public MathmlAdapter(Phrasebook phrasebook, Format format) {
        this.elements = new FormulaElements(phrasebook, format);
    }

    /**
     * Reads the one formula of an element, which may be MathML or OpenMath.
     *
     * @throws dev.phrasebook.PhrasebookException for any other element, and for a bad formula
     */
    @Override
    public @Nullable Expr<?> unmarshal(@Nullable Element element) {
        return element == null ? null : elements.read(element);
    }

    /**
     * Writes a formula as an element in a document of its own.
     *
     * @throws dev.phrasebook.PhrasebookException if the format cannot hold the formula, or it is more than 1,000 levels deep
     */
    @Override
    public @Nullable Element marshal(@Nullable Expr<?> formula) {
        return formula == null ? null : elements.write(formula);
    }
}
