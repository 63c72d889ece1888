package dev.phrasebook.internal.mathml.idioms;

import dev.phrasebook.cd.MathmlGroupVisitor;
import dev.phrasebook.cd.SupplementGroupVisitor;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.model.Expr;
import java.util.Optional;

/** Proposes idioms for one version of MathML. */
public interface Translator extends MathmlGroupVisitor<Idiom>, SupplementGroupVisitor<Idiom> {
    /** The idiom for an application or binding whose head is no plain symbol. */
    Idiom ofCompoundHead(Expr<?> node);

    /** A call that means the same, with the qualifiers that this version prefers. */
    Arguments restated(Operator operator, Arguments call);

    boolean isMathml2();

    default Idiom propose(Expr<?> node) {
        Optional<Idiom> idiom = MathmlGroupVisitor.visit(node, this);
        return idiom.isPresent()
                ? idiom.get()
                : SupplementGroupVisitor.visit(node, this).orElseGet(() -> ofCompoundHead(node));
    }
}
