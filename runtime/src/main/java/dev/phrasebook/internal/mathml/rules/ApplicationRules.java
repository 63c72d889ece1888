package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.binders.Binders;
import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.Bind;
import dev.phrasebook.internal.mathml.syntax.Bvar;
import dev.phrasebook.internal.mathml.syntax.Container;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Family;
import dev.phrasebook.internal.mathml.syntax.Fn;
import dev.phrasebook.internal.mathml.syntax.Interval;
import dev.phrasebook.internal.mathml.syntax.Markers;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.mathml.syntax.OperatorElement;
import dev.phrasebook.internal.mathml.syntax.ParallelMarkup;
import dev.phrasebook.internal.mathml.syntax.Piecewise;
import dev.phrasebook.internal.mathml.syntax.Semantics;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.math.Bounds;
import dev.phrasebook.math.internal.OwnVariables;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts {@code <apply>}, {@code <bind>}, {@code <interval>} and containers such as {@code <set>}: finds the
 * operator, collects its arguments, and passes both to {@link OperatorRules}.
 */
record ApplicationRules(FormulaScope scope, MathmlDialect dialect, OperatorRules rules) {
    /**
     * {@code <apply>H a b</apply>} follows the rules of H if that is an operator element, and is otherwise
     * {@code H(a, b)}. See "Function Application" in chapter 4 of MathML 4.
     */
    Expr<?> apply(Tag tag, ContentNode first, List<ContentNode> parts) {
        Symbol<?> marker = Markers.in(first);
        if (marker != null) {
            return scope.attributed(CarrierRules.carried(marker, parts, scope), tag);
        }
        if (first instanceof Piecewise && parts.isEmpty()) {
            // DAVE-ML wraps every <piecewise> in an <apply>, which is not meant as a call.
            return scope.attributed(scope.operand(first), tag);
        }
        if (isEmptyConstructor(first) && !parts.isEmpty()) {
            scope.doubt(
                    tag,
                    "this applies an empty <" + first.tag().name() + "> as a function; put the operands inside it, as "
                            + scope.remedies().lenient() + " does");
        }
        Expr<?> head = head(first);
        Expr<?> symbol = Attribution.strip(head);
        if (parts.isEmpty()
                && SuspiciousMarkup.isNoFunction(head)
                && scope.reportRepairable(
                        tag,
                        "this <" + tag.name() + "> has no arguments, and what it applies is no function",
                        "is read as that alone")) {
            return scope.attributed(head, tag);
        }
        Operator operator = operatorOf(first, symbol);
        Arguments arguments = QualifierRules.sort(operator, parts, scope);
        if (operator == null) {
            return scope.attributed(applyRules(tag, head, arguments), tag);
        }
        if (!symbol.equals(operator.symbol())) {
            arguments.markMultiset();
        }
        return scope.attributed(HeadAttributes.carriedOver(head, applyRules(tag, operator, arguments)), tag);
    }

    /**
     * {@code <bind>B<bvar>x</bvar>E</bind>} is {@code B[x -> E]}, and with qualifiers it is read as an {@code <apply>}.
     * See "Rewrite non-strict bind" in appendix F of MathML 4. Several bodies are {@code bodies(E, P)}, as they are in
     * an {@code <OMBIND>}: see figure 3 of Davenport and Kohlhase.
     */
    Expr<?> bind(Bind node) {
        if (!isStrict(node)) {
            return apply(node.tag(), node.binder(), node.parts());
        }
        Expr<?> binder = scope.operand(node.binder());
        Arguments arguments = QualifierRules.sort(null, node.parts(), scope);
        Expr<?> body = arguments.operands().size() == 1 ? arguments.body() : Binders.bodies(arguments.operands());
        return scope.attributed(AsGiven.binding(binder, arguments.variables(), body), node.tag());
    }

    private static boolean isEmptyConstructor(ContentNode head) {
        return (head instanceof Container || head instanceof Piecewise)
                && head.children().isEmpty()
                && head.tag().attribute("definitionURL") == null;
    }

    /**
     * Returns whether a {@code <bind>} is a plain binding, with only variables and bodies. With several bodies it is
     * not if the first is an {@code <interval>}, which is then a qualifier, or if the head is an operator element other
     * than a quantifier, which has its own rules for several operands.
     */
    private static boolean isStrict(Bind node) {
        List<ContentNode> bodies = node.parts().stream()
                .dropWhile(part -> part instanceof Bvar bvar && bvar.degree() == null)
                .toList();
        if (bodies.isEmpty()
                || bodies.stream()
                        .anyMatch(part -> ElementNames.isQualifier(part.tag().name()))) {
            return false;
        }
        boolean hasOwnRules = unwrapped(node.binder()) instanceof OperatorElement element
                && element.operator().family() != Family.QUANTIFIER;
        return bodies.size() == 1 || !(hasOwnRules || bodies.get(0) instanceof Interval);
    }

    /**
     * {@code <set>a b</set>} follows the rules of its operator, unless a URL redefines it. See "Container Markup" in
     * chapter 4 of MathML 4.
     */
    Expr<?> container(Tag tag, Operator operator, List<ContentNode> parts) {
        Arguments arguments = QualifierRules.sort(operator, parts, scope);
        String url = tag.token("definitionURL");
        Symbol<?> defined = url.isEmpty() ? operator.symbol() : TokenRules.symbolAt(url, dialect);
        if (!defined.equals(operator.symbol())) {
            return scope.attributed(applyRules(tag, defined, arguments), List.of(), tag, Set.of("definitionURL"));
        }
        String type = tag.token("type");
        boolean set = operator.family() == Family.SET;
        boolean vector = operator.is(BundledSymbol.LINALG2_VECTOR) && dialect.has(Decision.VECTORS_ARE_COLUMNS);
        Expr<?> result =
                applyRules(tag, operator, set && type.equals("multiset") ? arguments.markMultiset() : arguments);
        boolean typeIsConsumed = set
                ? Set.of("set", "multiset", "normal").contains(type)
                : vector && (type.equals("row") || type.equals("column"));
        return scope.attributed(
                vector && !type.equals("row") ? asColumn(result) : result,
                List.of(),
                tag,
                typeIsConsumed ? Set.of("type", "definitionURL") : Set.of("definitionURL"));
    }

    /**
     * {@code <interval closure="open">a b</interval>} is {@code interval_oo(a, b)}. See "Intervals, vectors, matrices"
     * in appendix F of MathML 4. In MathML 2 it may hold a variable and a condition instead, which make a set.
     */
    Expr<?> interval(Interval node) {
        Tag tag = node.tag();
        List<ContentNode> parts = node.parts();
        if (!parts.isEmpty() && parts.get(0).tag().is(StructuralElement.BVAR.element())) {
            return container(tag, ElementTable.operator(BundledSymbol.SET1_SET), parts);
        }
        if (parts.size() != 2) {
            throw new Fault("<interval> needs exactly two ends, not " + parts.size());
        }
        String attribute =
                dialect.has(Decision.INTERVAL_TYPE_IS_CLOSURE) && tag.attribute("closure") == null ? "type" : "closure";
        Bounds bounds = new Bounds(
                Closures.named(tag.token(attribute)),
                scope.operand(parts.get(0)).asArithmetic(),
                scope.operand(parts.get(1)).asArithmetic());
        return scope.attributed(bounds.toExpr(), List.of(), tag, Set.of(attribute));
    }

    /**
     * {@code <vector>a b</vector>} is {@code linalg3.vector(a, b)}. See the row for vector in the table of Carlisle et
     * al.
     */
    private static Expr<?> asColumn(Expr<?> vector) {
        if (vector instanceof ApplyToList lifted) {
            return Fns2.applyToList(Linalg3.VECTOR, lifted.list());
        }
        return vector instanceof dev.phrasebook.cd.linalg2.Vector row ? Linalg3.vector(row.entries()) : vector;
    }

    private Expr<?> applyRules(Tag tag, Operator operator, Arguments arguments) {
        Expr<?> result = rules.apply(operator, arguments);
        scope.doubtIfAny(tag, SuspiciousMarkup.of(operator, arguments, result));
        return result;
    }

    private Expr<?> applyRules(Tag tag, Expr<?> head, Arguments arguments) {
        Expr<?> result = rules.apply(head, arguments);
        scope.doubtIfAny(tag, SuspiciousMarkup.of(null, arguments, result));
        return result;
    }

    /**
     * Converts the head of an application. If the dialect reads derivatives and integrals as functions, one that is
     * used as a head stays a function, even where its variable is bound outside it.
     */
    private Expr<?> head(ContentNode node) {
        Expr<?> head = scope.operand(node);
        return dialect.has(Decision.CALCULUS_GIVES_FUNCTIONS)
                        && node instanceof Apply inner
                        && inner.parts().stream().anyMatch(Bvar.class::isInstance)
                ? OwnVariables.functionIn(head).orElse(head)
                : head;
    }

    /**
     * Returns the operator whose rules apply, or null if the head is not an operator element or a {@code definitionURL}
     * redefines it.
     */
    private static @Nullable Operator operatorOf(ContentNode head, Expr<?> symbol) {
        if (!(unwrapped(head) instanceof OperatorElement element)) {
            return null;
        }
        Operator operator = element.operator();
        return symbol.equals(operator.symbol()) || symbol.equals(operator.multisetSymbol()) ? operator : null;
    }

    /** Returns the head without any {@code <fn>} and {@code <semantics>} wrappers. */
    private static ContentNode unwrapped(ContentNode head) {
        if (head instanceof Fn fn) {
            return unwrapped(fn.function());
        }
        if (head instanceof Semantics semantics) {
            return unwrapped(semantics.annotated());
        }
        return head instanceof ParallelMarkup parallel
                ? unwrapped(parallel.meaning().content())
                : head;
    }
}
