package dev.phrasebook.internal.notation;

import dev.phrasebook.model.Expr;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The notations that a user has registered. The first that returns a recipe for an object is used. */
public record UserNotations(List<Function<Expr<?>, Optional<Recipe>>> sources) {
    Optional<Recipe> recipeFor(Expr<?> expr) {
        for (Function<Expr<?>, Optional<Recipe>> source : sources) {
            Optional<Recipe> recipe = source.apply(expr);
            if (recipe.isPresent()) {
                return recipe;
            }
        }
        return Optional.empty();
    }
}
