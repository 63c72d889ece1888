package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.Diagnostic;
import dev.phrasebook.Formula;
import dev.phrasebook.Position;
import dev.phrasebook.internal.core.DocumentIds;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.TermIds;
import dev.phrasebook.internal.objects.Sharing;
import dev.phrasebook.internal.xml.XmlFormat;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.internal.DeepStack;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The output format for Content MathML, in any {@link WritingDialect}. */
public final class MathmlFormat implements XmlFormat {
    private final WritingDialect dialect;

    private final boolean share;
    private final List<Function<Expr<?>, Optional<Expr<?>>>> usersForms;
    private final Limits limits;
    private final Consumer<Diagnostic> listener;

    public MathmlFormat(
            WritingDialect dialect,
            boolean share,
            List<Function<Expr<?>, Optional<Expr<?>>>> usersForms,
            Limits limits,
            Consumer<Diagnostic> listener) {
        this.share = share;
        this.usersForms = usersForms;
        this.limits = limits;
        this.listener = listener;
        this.dialect = dialect;
    }

    @Override
    public boolean isMathml() {
        return true;
    }

    @Override
    public void writeWithin(Formula formula, List<Markup.Attribute> attributes, DocumentIds ids, XmlOut out) {
        Expr<?> expr = limits.check(inUsersForms(formula.expr(), ids.kept()));
        boolean shares = share && dialect.has(WritingDialect.Decision.SHARES_TERMS);
        DeepStack.run(
                expr.depth(),
                () -> new FormulaMarkup(
                                shares ? new Sharing(expr, ids) : null,
                                ids.kept(),
                                owner -> forms(expr, owner, formula.position()))
                        .print(expr, attributes, out));
    }

    private Forms forms(Expr<?> root, FormulaMarkup markup, Position position) {
        Consumer<String> warnings = message -> listener.accept(new Diagnostic(position, message));
        PlainForms plain = switch (dialect.fallback()) {
            case STRICT -> new StrictForms(markup, /* terse= */ false);
            case TERSE_STRICT -> new StrictForms(markup, /* terse= */ true);
            case CARRIER -> new CarrierForms(markup, limits);
            case CARRIER_WITH_NATIVE_TOKENS -> new Mathml2TokenForms(markup, limits);
        };
        return dialect.has(WritingDialect.Decision.USES_IDIOMS)
                ? new IdiomaticForms(root, markup, plain, dialect, warnings)
                : plain;
    }

    private Expr<?> inUsersForms(Expr<?> expr, TermIds kept) {
        if (usersForms.isEmpty() || !dialect.has(WritingDialect.Decision.USES_USERS_FORMS)) {
            return expr;
        }
        return new UsersForms(usersForms, kept, limits).in(expr);
    }
}
