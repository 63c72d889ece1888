package dev.phrasebook.processor.internal.declared;

import java.util.List;
import java.util.Optional;
import org.immutables.value.Value;

/** One symbol of a dictionary, with its signature reduced to sorts. */
@Value.Immutable
public interface CdSymbol {
    String name();

    /** The role as dictionaries spell it, or empty. */
    String role();

    /** The description, as its author divided it. */
    List<String> paragraphs();

    /** What the dictionary says in words of its mathematics. */
    List<String> properties();

    /** Its FMPs. Once the definitions have been checked, the one that was accepted is no longer here. */
    List<Statement> formalProperties();

    List<Statement> examples();

    Optional<Definition> definition();

    /** What its Java names are to be made from, in place of its own name. */
    Optional<String> pinnedName();

    /** Where it starts in its file. */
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
