package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Format;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.Sharing;
import dev.phrasebook.internal.mathml.idioms.MathmlIdioms;
import dev.phrasebook.internal.mathml.mathml2.Mathml2Idioms;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.internal.DeepStack;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The four formats of Content MathML. */
public final class MathmlFormat implements XmlFormat {
    private final Format format;

    private final boolean share;
    private final List<Function<Expr<?>, Optional<Expr<?>>>> usersForms;
    private final Limits limits;
    private final Consumer<Diagnostic> listener;

    public MathmlFormat(
            Format format,
            boolean share,
            List<Function<Expr<?>, Optional<Expr<?>>>> usersForms,
            Limits limits,
            Consumer<Diagnostic> listener) {
        this.share = share;
        this.usersForms = usersForms;
        this.limits = limits;
        this.listener = listener;
        this.format = format;
    }

    @Override
    public boolean isMathml() {
        return true;
    }

    @Override
    public void writeWithin(Formula formula, List<Markup.Attribute> attributes, Sharing.Ids ids, XmlOut out) {
        Expr<?> expr = limits.check(inUsersForms(formula.expr()));
        boolean shares = share && (format == Format.MATHML || format == Format.MATHML_STRICT);
        Writing writing =
                new Writing(shares ? new Sharing(expr, ids) : null, owner -> forms(owner, formula.position()));
        DeepStack.run(expr.depth(), () -> {
            Element root = writing.formula(expr);
            attributes.forEach(root::addAttribute);
            out.element(root);
        });
    }

    private Forms forms(Writing writing, Position position) {
        Consumer<String> warnings = message -> listener.accept(new Diagnostic(position, message));
        return switch (format) {
            case MATHML -> new IdiomaticForms(writing, new StrictForms(writing, true), new MathmlIdioms(), warnings);
            case MATHML2 ->
                new IdiomaticForms(writing, new Mathml2Forms(writing, limits), new Mathml2Idioms(), warnings);
            case MATHML2_CARRIER -> new CarrierForms(writing, limits);
            default -> new StrictForms(writing, false);
        };
    }

    private Expr<?> inUsersForms(Expr<?> expr) {
        if (usersForms.isEmpty() || (format != Format.MATHML && format != Format.MATHML2)) {
            return expr;
        }
        return expr.rewrite(node -> usersForms.stream()
                .flatMap(forms -> forms.apply(node).stream())
                .findFirst()
                .orElse(node));
    }
}
