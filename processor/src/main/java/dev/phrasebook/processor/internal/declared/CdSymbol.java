package dev.phrasebook.processor.internal.declared;

import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** One symbol of a dictionary, with the types of its signature reduced to sorts. */
@Value.Immutable
public interface CdSymbol {
    String name();

    /** The content of {@code <Role>}, such as {@code application}. Empty if it is missing or unknown. */
    String role();

    /** The paragraphs of the description, each joined into one line. */
    List<String> paragraphs();

    /** The properties that are stated in prose ({@code <CMP>}). */
    List<String> properties();

    /**
     * The properties that are stated as formulas ({@code <FMP>}). {@code DefinitionChecker} moves the one that it
     * accepts as the definition from here to {@link #definition}.
     */
    List<Statement> formalProperties();

    List<Statement> examples();

    Optional<Definition> definition();

    /**
     * The name from a {@code java-name:} comment. If present, Java names are derived from it instead of {@link #name}.
     */
    Optional<String> pinnedName();

    /** The line on which the symbol's entry starts. */
    int line();

    Shape shape();

    /** The arguments of an operator or error, or the body of a binder. */
    List<Parameter> parameters();

    SortName result();

    default String description() {
        return String.join(" ", paragraphs());
    }

    default Signature signature() {
        return new Signature(shape(), parameters(), result());
    }
}
