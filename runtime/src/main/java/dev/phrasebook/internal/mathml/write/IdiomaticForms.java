package dev.phrasebook.internal.mathml.write;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.cd.piece1.Otherwise;
import dev.phrasebook.cd.piece1.Piece;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.math.Branch;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes the idiom that is proposed if a reader would get the same object, and otherwise falls back for that node alone. */
final class IdiomaticForms implements Forms {
    private final Writing writing;
    private final Forms fallback;
    private final WritingDialect dialect;
    private final Consumer<String> warnings;
    private final Operations operations;
    private final AttributeForms attributes;

    IdiomaticForms(Writing writing, Forms fallback, WritingDialect dialect, Consumer<String> warnings) {
        this.writing = writing;
        this.fallback = fallback;
        this.dialect = dialect;
        this.warnings = warnings;
        this.operations = new Operations(writing, dialect);
        this.attributes = new AttributeForms(writing, fallback, dialect);
    }

    @Override
    public Element visitInteger(IntegerValue node) {
        return fallback.visitInteger(node);
    }

    @Override
    public Element visitFloat(FloatValue node) {
        return fallback.visitFloat(node);
    }

    @Override
    public Element visitString(StringValue node) {
        return fallback.visitString(node);
    }

    @Override
    public Element visitBytes(BytesValue node) {
        return fallback.visitBytes(node);
    }

    @Override
    public Element visitVariable(Variable<?> node) {
        return fallback.visitVariable(node);
    }

    @Override
    public Element visitReference(Reference node) {
        return fallback.visitReference(node);
    }

    @Override
    public Element visitForeign(Foreign node) {
        return fallback.visitForeign(node);
    }

    @Override
    public Element visitError(ErrorObject node) {
        return fallback.visitError(node);
    }

    @Override
    public Element visitSymbol(Symbol<?> node) {
        Element proposed = render(propose(node), node);
        if (proposed != null) {
            return proposed;
        }
        Operator operator = ElementTable.ownOperator(node);
        return operator == null || operator.isContainer()
                ? fallback.visitSymbol(node)
                : Element.mathml(operator.element());
    }

    @Override
    public Element visitApplication(Application<?> node) {
        Element proposed = render(propose(node), node);
        return proposed != null ? proposed : plain(node);
    }

    @Override
    public Element visitBinding(Binding<?> node) {
        Element proposed = render(propose(node), node);
        return proposed != null ? proposed : fallback.visitBinding(node);
    }

    @Override
    public Element visitAttribution(Attribution<?> node) {
        return attributes.write(node, this::visitSymbol);
    }

    @Override
    public Element annotated(Element target, List<Attribution.Pair> pairs) {
        return fallback.annotated(target, pairs);
    }

    private Idiom propose(Expr<?> node) {
        return dialect.has(WritingDialect.Decision.KEEPS_MEANING_ONLY)
                ? NativeIdioms.propose(node)
                : StandardIdioms.propose(node);
    }

    /** The markup for a proposal, or null if there is none or it would be read as something else. */
    private @Nullable Element render(Idiom idiom, Expr<?> node) {
        if (idiom instanceof Idiom.None) {
            return null;
        }
        if (idiom instanceof Idiom.Operation operation) {
            return operation.keepsMeaningOnly() || ReadBack.gives(operation.operator(), operation.arguments(), node)
                    ? operations.write(operation.operator(), operation.arguments())
                    : null;
        }
        if (idiom instanceof Idiom.Qualified qualified) {
            return qualified.keepsMeaningOnly() || ReadBack.gives(qualified.head(), qualified.arguments(), node)
                    ? operations.fill(
                            Element.mathml("apply").add(head(qualified.head(), false)), qualified.arguments(), true)
                    : null;
        }
        if (idiom instanceof Idiom.Instead instead) {
            instead.guess().ifPresent(warnings);
            return writing.unshared(instead.expr());
        }
        if (idiom instanceof Idiom.ByCases cases) {
            return piecewise(
                    cases.cases().branches().stream().map(Branch::toExpr).toList());
        }
        if (idiom instanceof Idiom.Span span) {
            Element interval = Element.mathml("interval");
            return writing.addAll(
                    span.closure().isEmpty() ? interval : interval.addAttribute("closure", span.closure()),
                    List.of(span.bounds().lower(), span.bounds().upper()));
        }
        Idiom.Numeral number = (Idiom.Numeral) idiom;
        Element cn = Element.mathml("cn").setText(number.parts().get(0));
        number.parts().stream()
                .skip(1)
                .forEach(part -> cn.add(Element.mathml("sep").setTail(part)));
        number.attributes().forEach(cn::addAttribute);
        return cn;
    }

    /** An application as it stands: under its operator's element if that is read as the same, and else under its head. */
    private Element plain(Application<?> node) {
        Expr<?> head = node.head();
        Operator operator =
                Attribution.strip(head) instanceof Symbol<?> symbol ? ElementTable.ownOperator(symbol) : null;
        boolean byElement =
                operator != null && ReadBack.givesOwnSymbol(operator, node.arguments(), dialect.otherReaders());
        if (operator != null && byElement && head instanceof Symbol<?>) {
            Element element = Element.mathml(operator.element());
            return writing.addAll(
                    operator.isContainer() ? element : Element.mathml("apply").add(element), node.arguments());
        }
        return writing.addAll(
                Element.mathml("apply")
                        .add(head(head, byElement && !requireNonNull(operator).isContainer())),
                node.arguments());
    }

    /** An operator element in the place of a head brings its rules, so it stands there only when they do no harm. */
    private Element head(Expr<?> head, boolean byElement) {
        if (Attribution.strip(head) instanceof Symbol<?>) {
            Function<Symbol<?>, Element> form = byElement ? this::visitSymbol : fallback::visitSymbol;
            return head instanceof Attribution<?> attribution
                    ? attributes.write(attribution, form)
                    : form.apply((Symbol<?>) head);
        }
        // In MathML 3 a bvar would put a second application between this one and the derivative.
        return dialect.has(WritingDialect.Decision.CALCULUS_GIVES_FUNCTIONS)
                        && head instanceof Calculus1Node
                        && head instanceof Application<?> function
                ? plain(function)
                : writing.write(head);
    }

    /** A piece is valid only here, so only here is it written as one. */
    private @Nullable Element piecewise(List<? extends Expr<?>> pieces) {
        List<Element> elements = new ArrayList<>();
        for (Expr<?> attributed : pieces) {
            Expr<?> piece = attributed instanceof Attribution<?> attribution ? attribution.target() : attributed;
            Element element = Element.mathml(piece instanceof Piece ? "piece" : "otherwise");
            if (!(piece instanceof Piece || piece instanceof Otherwise)
                    || (attributed instanceof Attribution<?> attribution
                            && !attributes.add(element, attribution.pairs()))) {
                return null;
            }
            elements.add(element);
        }
        Element piecewise = Element.mathml("piecewise");
        for (int i = 0; i < pieces.size(); i++) {
            piecewise.add(
                    writing.addAll(elements.get(i), ((Application<?>) Attribution.strip(pieces.get(i))).arguments()));
        }
        return piecewise;
    }
}
