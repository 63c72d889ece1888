package dev.phrasebook.processor.internal.declared;

import dev.phrasebook.processor.internal.formula.Tree;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The definition of a symbol: {@code f(x, y) = body}, or {@code c = body}.
 *
 * @param parameters the variables on the left side, or nothing for a constant
 * @param equation the whole equation without any {@code forall} around it, as shown in Javadoc
 */
public record Definition(Optional<List<String>> parameters, Tree body, Tree equation) {
    /** Returns what the symbol equals: {@code lambda[x, y -> body]}, or just the body for a constant. */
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
