package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.List;

/** The fallback {@link Forms}, which use no idioms. A variable or a symbol is always a single token. */
interface PlainForms extends Forms {
    @Override
    default Ci visitVariable(Variable<?> node) {
        return TokenMarkup.identifier(node.name());
    }

    @Override
    Csymbol visitSymbol(Symbol<?> node);

    /** Attaches the pairs to markup that has already been built. */
    ContentNode annotated(ContentNode target, List<Attribution.Pair> pairs);
}
