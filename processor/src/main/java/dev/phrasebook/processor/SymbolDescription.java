package dev.phrasebook.processor;

import dev.phrasebook.processor.internal.ValueStyle;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** All that a dictionary says of one symbol, and what the generated Java calls it. */
@Value.Immutable
@ValueStyle
@SuppressWarnings("exports") // The annotations serve only this build.
public abstract class SymbolDescription {
    /**
     * A piece of an example or of a property.
     *
     * @param isFormula whether the text is OpenMath XML, which may be flawed, rather than words
     */
    public record Passage(String text, boolean isFormula) {}

    SymbolDescription() {}

    public abstract String name();

    /** Its role as dictionaries spell it, or empty if it has none. */
    public abstract String role();

    /** Its sorts, written as the model's {@code Signature} shows. */
    public abstract String signature();

    /** Its description, as its author divided it. */
    public abstract List<String> paragraphs();

    /** Its definition, if it has a sound one, as text for the model's {@code ContentDictionary.Builder.define}. */
    public abstract Optional<String> definition();

    /** Its properties in words, and then the formal ones other than its definition. */
    public abstract List<List<Passage>> properties();

    public abstract List<List<Passage>> examples();

    /** Its class, from the annotated package on: {@code kinetics.Hill}. */
    public abstract String javaClass();

    /** Its constant: {@code Kinetics.HILL}. */
    public abstract String javaConstant();

    /** Its factory: {@code Kinetics.hill}. A constant or an attribution key has none. */
    public abstract Optional<String> javaFactory();

    /** The methods of its class that give its arguments. */
    public abstract List<String> javaAccessors();

    /** Its description, as one line. */
    public final String description() {
        return String.join(" ", paragraphs());
    }
}
