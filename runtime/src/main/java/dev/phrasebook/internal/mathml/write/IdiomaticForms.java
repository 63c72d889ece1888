package dev.phrasebook.internal.mathml.write;

import dev.phrasebook.cd.calculus1.Calculus1Node;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.Container;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Interval;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.mathml.syntax.OperatorElement;
import dev.phrasebook.internal.mathml.syntax.Otherwise;
import dev.phrasebook.internal.mathml.syntax.Piece;
import dev.phrasebook.internal.mathml.syntax.Piecewise;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.mathml.write.WritingDialect.Decision;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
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
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes each node with its proposed {@link Idiom} if a reader would get the same object back. Otherwise it writes that
 * one node in a plain form, and still tries idioms for its children.
 */
final class IdiomaticForms implements Forms {
    private final FormulaMarkup formula;
    private final PlainForms plain;
    private final WritingDialect dialect;
    private final boolean keepsMeaningOnly;
    private final Set<Expr<?>> enclosedFunctions;
    private final Consumer<String> warnings;
    private final OperationForms operations;
    private final AttributeForms attributes;

    IdiomaticForms(
            Expr<?> root, FormulaMarkup formula, PlainForms plain, WritingDialect dialect, Consumer<String> warnings) {
        this.formula = formula;
        this.plain = plain;
        this.dialect = dialect;
        this.keepsMeaningOnly = dialect.has(Decision.KEEPS_MEANING_ONLY);
        this.enclosedFunctions = dialect.has(Decision.CALCULUS_GIVES_FUNCTIONS) ? EnclosedFunctions.in(root) : Set.of();
        this.warnings = warnings;
        this.operations = new OperationForms(formula, dialect);
        this.attributes = new AttributeForms(formula, plain, dialect);
    }

    @Override
    public ContentNode visitInteger(IntegerValue node) {
        return plain.visitInteger(node);
    }

    @Override
    public ContentNode visitFloat(FloatValue node) {
        return plain.visitFloat(node);
    }

    @Override
    public ContentNode visitString(StringValue node) {
        return plain.visitString(node);
    }

    @Override
    public ContentNode visitBytes(BytesValue node) {
        return plain.visitBytes(node);
    }

    @Override
    public ContentNode visitVariable(Variable<?> node) {
        return plain.visitVariable(node);
    }

    @Override
    public ContentNode visitReference(Reference node) {
        return plain.visitReference(node);
    }

    @Override
    public ContentNode visitForeign(Foreign node) {
        return plain.visitForeign(node);
    }

    @Override
    public ContentNode visitError(ErrorObject node) {
        return plain.visitError(node);
    }

    @Override
    public ContentNode visitSymbol(Symbol<?> node) {
        ContentNode proposed = idiomOf(node);
        if (proposed != null) {
            return proposed;
        }
        Operator operator = ElementTable.ownOperator(node);
        return operator == null || operator.isContainer() ? plain.visitSymbol(node) : OperatorElement.of(operator);
    }

    @Override
    public ContentNode visitApplication(Application<?> node) {
        ContentNode proposed = idiomOf(node);
        return proposed != null ? proposed : asItStands(node);
    }

    @Override
    public ContentNode visitBinding(Binding<?> node) {
        ContentNode proposed = idiomOf(node);
        return proposed != null ? proposed : plain.visitBinding(node);
    }

    @Override
    public ContentNode visitAttribution(Attribution<?> node) {
        return attributes.write(node, this::visitSymbol);
    }

    /** Returns the markup for the node's idiom, or null if it has none or the idiom would be misread. */
    private @Nullable ContentNode idiomOf(Expr<?> node) {
        return markup(
                keepsMeaningOnly && !enclosedFunctions.contains(node)
                        ? Mathml2Idioms.propose(node)
                        : StandardIdioms.propose(node),
                node);
    }

    private @Nullable ContentNode markup(Idiom idiom, Expr<?> node) {
        if (idiom instanceof Idiom.None) {
            return null;
        }
        if (idiom instanceof Idiom.Guess guess) {
            warnings.accept(guess.warning());
            return markup(guess.idiom(), node);
        }
        if (idiom instanceof Idiom.Operation operation) {
            return operation.keepsMeaningOnly() || ReadBack.gives(operation.operator(), operation.arguments(), node)
                    ? operations.write(operation.operator(), operation.arguments())
                    : null;
        }
        if (idiom instanceof Idiom.Qualified qualified) {
            return qualified.keepsMeaningOnly() || ReadBack.gives(qualified.head(), qualified.arguments(), node)
                    ? operations.write(head(qualified.head(), /* byElement= */ false), qualified.arguments())
                    : null;
        }
        if (idiom instanceof Idiom.Instead instead) {

            return formula.unshared(instead.expr());
        }
        if (idiom instanceof Idiom.IntervalElement span) {
            Tag tag = TokenMarkup.addIfAny(new Tag(StructuralElement.INTERVAL), "closure", span.closure());
            return new Interval(
                    tag,
                    formula.writeAll(
                            List.of(span.bounds().lower(), span.bounds().upper())));
        }
        return idiom instanceof Idiom.ByCases cases
                ? piecewise(cases.cases(), ((Application<?>) node).arguments())
                : number((Idiom.Numeral) idiom);
    }

    /**
     * Writes an application with its operands unchanged. The head is an operator element if that reads back correctly,
     * and otherwise an ordinary head such as a {@code <csymbol>}.
     */
    private ContentNode asItStands(Application<?> node) {
        Expr<?> head = node.head();
        if (node.arguments().isEmpty() && Cases.match(Attribution.strip(head)).isPresent()) {
            // An <apply> that holds only a <piecewise> would be read as that piecewise, so avoid the element here.
            return Apply.of(withoutIdiom(head), List.of());
        }
        Operator operator = ElementTable.ownOperator(Attribution.strip(head));
        boolean byElement =
                operator != null && ReadBack.givesOwnSymbol(operator, node.arguments(), dialect.otherReaders());
        if (operator != null && byElement && head instanceof Symbol<?>) {
            return operator.isContainer()
                    ? Container.of(operator, formula.writeAll(node.arguments()))
                    : Apply.of(
                            formula.identified(OperatorElement.of(operator), head), formula.writeAll(node.arguments()));
        }
        return Apply.of(
                head(head, operator != null && byElement && !operator.isContainer()),
                formula.writeAll(node.arguments()));
    }

    private ContentNode withoutIdiom(Expr<?> application) {
        return application instanceof Attribution<?> attributed
                ? plain.annotated(withoutIdiom(attributed.target()), attributed.pairs())
                : application.accept(plain);
    }

    /**
     * Writes the head of an application.
     *
     * @param byElement whether a symbol may be written as its operator element, which makes a reader apply that
     *     element's rules
     */
    private ContentNode head(Expr<?> head, boolean byElement) {
        if (Attribution.strip(head) instanceof Symbol<?> symbol) {
            Function<Symbol<?>, ContentNode> form = byElement ? this::visitSymbol : plain::visitSymbol;
            return formula.identified(
                    head instanceof Attribution<?> attribution
                            ? attributes.write(attribution, form)
                            : form.apply(symbol),
                    head);
        }
        // With a <bvar>, a standard reader would apply the derivative to its own variable before these arguments.
        return head instanceof Calculus1Node
                        && head instanceof Application<?> function
                        && dialect.has(Decision.CALCULUS_GIVES_FUNCTIONS)
                ? asItStands(function)
                : formula.write(head);
    }

    /**
     * Writes a {@code <piecewise>} with its pieces, which are valid nowhere else. Returns null if the attributions of a
     * piece cannot be written as XML attributes.
     */
    private @Nullable ContentNode piecewise(Cases cases, List<Expr<?>> terms) {
        List<Tag> tags = new ArrayList<>();
        for (Branch branch : cases.branches()) {
            Tag tag = new Tag(branch.condition().isPresent() ? StructuralElement.PIECE : StructuralElement.OTHERWISE);
            if (!branch.attributes().isEmpty() && !attributes.add(tag, branch.attributes())) {
                return null;
            }
            tags.add(tag);
        }
        List<ContentNode> pieces = new ArrayList<>(tags.size());
        for (int i = 0; i < tags.size(); i++) {
            Branch branch = cases.branches().get(i);
            formula.identify(tags.get(i), terms.get(i));
            ContentNode value = formula.write(branch.value());
            pieces.add(
                    branch.condition().isPresent()
                            ? new Piece(
                                    tags.get(i),
                                    List.of(
                                            value,
                                            formula.write(branch.condition().get())))
                            : new Otherwise(tags.get(i), List.of(value)));
        }
        return new Piecewise(new Tag(StructuralElement.PIECEWISE), pieces);
    }

    private static ContentNode number(Idiom.Numeral number) {
        Tag tag = new Tag(StructuralElement.CN);
        number.attributes().forEach(tag::addAttribute);
        return new Cn(
                tag,
                number.parts().stream().map(text -> new Cn.Part(text, null)).toList());
    }
}
