package dev.phrasebook.processor.internal.declared;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What a symbol means: {@code f(x, y) = body}, or {@code c = body}.
 *
 * @param parameters the variables on the left, which a constant has not
 * @param equation the equation without its quantifier, for people to read
 */
public record Definition(Optional<List<String>> parameters, Tree body, Tree equation) {
    /** A lambda, or for a constant the body alone. */
    public Tree meaning() {
        return parameters
                .<Tree>map(names -> Tree.compound(
                        Tree.Kind.BINDING,
                        Tree.Symbol.standard("fns1.lambda"),
                        Stream.<Tree>concat(names.stream().map(Tree.Variable::new), Stream.of(body))
                                .toList()))
                .orElse(body);
    }
}
