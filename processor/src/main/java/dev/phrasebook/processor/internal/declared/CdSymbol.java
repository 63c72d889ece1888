package dev.phrasebook.processor.internal.declared;

import static java.util.stream.Collectors.joining;

import java.util.List;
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

    Shape shape();

    /** The arguments of an operator or error, or the body of a binder. */
    List<Parameter> parameters();

    SortName result();

    default String description() {
        return String.join(" ", paragraphs());
    }

    /** The signature as the model parses and shows it. */
    default String signatureText() {
        String inside = parameters().stream().map(Parameter::text).collect(joining(", "));
        return switch (shape()) {
            case OPERATOR -> "(" + inside + ") -> " + result().text();
            case BINDER -> "[" + inside + "] -> " + result().text();
            case ERROR -> "(" + inside + ") -> error";
            case CONSTANT -> result().text();
            case KEY -> "key";
        };
    }
}
