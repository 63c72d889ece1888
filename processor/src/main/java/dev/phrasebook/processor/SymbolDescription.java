package dev.phrasebook.processor;

import dev.phrasebook.processor.internal.ValueStyle;
import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** Everything that a dictionary says about one symbol, and the names that generated Java code uses for it. */
@Value.Immutable
@ValueStyle
@SuppressWarnings("exports") // The annotations serve only this build.
public abstract class SymbolDescription {
    /**
     * A piece of an example or a property: either prose or one formula.
     *
     * @param isFormula whether the text is OpenMath XML rather than prose. The XML may not be a valid OpenMath object
     */
    public record Passage(String text, boolean isFormula) {}

    SymbolDescription() {}

    /** The symbol's name within its dictionary, such as {@code plus}. */
    public abstract String name();

    /**
     * Where the symbol may stand, such as {@code application} or {@code constant}. Empty if the dictionary does not
     * say.
     */
    public abstract String role();

    /**
     * The sorts (types) of the arguments and result, in the notation of the model's {@code Signature}:
     * {@code (set figure) -> arithmetic}.
     */
    public abstract String signature();

    /** The paragraphs of the symbol's description, each joined into one line. */
    public abstract List<String> paragraphs();

    /** The symbol's definition, if it has a valid one, as text to pass to {@code ContentDictionary.Builder.define}. */
    public abstract Optional<String> definition();

    /**
     * The symbol's mathematical properties: first those in prose ({@code <CMP>}), then those given as formulas
     * ({@code <FMP>}). The formula that is used as the definition is not among them.
     */
    public abstract List<List<Passage>> properties();

    /** The symbol's examples, each a sequence of prose and formulas. */
    public abstract List<List<Passage>> examples();

    /** The symbol's generated class, relative to the annotated package: {@code kinetics.Hill}. */
    public abstract String javaClass();

    /** The generated constant that holds the symbol: {@code Kinetics.HILL}. */
    public abstract String javaConstant();

    /** The generated factory method: {@code Kinetics.hill}. Empty for a constant or an attribution key. */
    public abstract Optional<String> javaFactory();

    /** The names of the methods of the generated class that return the arguments, in order. */
    public abstract List<String> javaAccessors();

    /** The symbol's description, joined into one line. */
    public final String description() {
        return String.join(" ", paragraphs());
    }
}
