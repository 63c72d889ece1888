package dev.phrasebook.internal.notation;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The notations that a user has registered. The first that returns a factory for an object is used. */
public record UserNotations(List<Function<Expr<?>, Optional<PhraseFactory>>> sources) {
    Optional<PhraseFactory> factoryFor(Expr<?> expr) {
        for (Function<Expr<?>, Optional<PhraseFactory>> source : sources) {
            Optional<PhraseFactory> factory = source.apply(expr);
            if (factory.isPresent()) {
                return factory;
            }
        }
        return Optional.empty();
    }
}
