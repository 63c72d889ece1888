package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.cd.fns2.ApplyToList;
import dev.phrasebook.cd.fns2.Fns2;
import dev.phrasebook.cd.internal.BundledSymbol;
import dev.phrasebook.cd.linalg2.Linalg2Node;
import dev.phrasebook.cd.linalg3.Linalg3;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.mathml.Annotations;
import dev.phrasebook.internal.mathml.Markers;
import dev.phrasebook.internal.mathml.rules.Arguments;
import dev.phrasebook.internal.mathml.rules.HeadAttributes;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.rules.OperatorRules;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Symbol;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the operator of {@code <apply>}, {@code <bind>} and the containers, and hands its call to the rules. */
final class Applications {
    private final ContentReader reader;
    private final OperatorRules rules;

    Applications(ContentReader reader, OperatorRules rules) {
        this.reader = reader;
        this.rules = rules;
    }

    Expr<?> apply(Element apply) {
        List<Element> children = apply.elementsOnly();
        if (children.isEmpty()) {
            throw new Fault("<" + apply.name() + "> is empty; it needs at least an operator");
        }
        Element first = children.get(0);
        Symbol<?> marker = Markers.in(first);
        if (marker != null) {
            return reader.attributed(new Carried(reader).read(marker, children.subList(1, children.size())), apply);
        }
        Expr<?> head = reader.read(first);
        Operator operator = operatorOf(first, Attribution.strip(head));
        Arguments arguments = Qualifiers.read(reader, operator, children, 1);
        if (operator == null) {
            return reader.attributed(rules.apply(head, arguments), apply);
        }
        if (!Attribution.strip(head).equals(operator.symbol())) {
            arguments.markMultiset();
        }
        return reader.attributed(HeadAttributes.carriedOver(head, rules.apply(operator, arguments)), apply);
    }

    /** A {@code <bind>} with qualifiers or several bodies is read as an {@code <apply>}. */
    Expr<?> bind(Element bind) {
        List<Element> children = bind.elementsOnly();
        if (children.size() < 2) {
            throw new Fault("<bind> needs a binder, any number of <bvar>, and a body");
        }
        List<Element> variables = children.subList(1, children.size() - 1);
        Element body = children.get(children.size() - 1);
        if (ElementNames.isQualifier(body.name())
                || !variables.stream()
                        .allMatch(child -> child.is("bvar") && child.children().size() == 1)) {
            return apply(bind);
        }
        Expr<?> binder = reader.read(children.get(0));
        Arguments arguments = Qualifiers.read(reader, null, children, 1);
        return reader.attributed(
                Exprs.bind(binder, arguments.variables(), arguments.operands().get(0)), bind);
    }

    Expr<?> container(Operator operator, Element element) {
        Arguments arguments = Qualifiers.read(reader, operator, element.elementsOnly(), 0);
        String url = element.token("definitionURL");
        if (!url.isEmpty() && !reader.tokens().symbolAt(url).equals(operator.symbol())) {
            Expr<?> redefined = rules.apply(reader.tokens().symbolAt(url), arguments);
            return reader.attributed(redefined, List.of(), element, Set.of("definitionURL"));
        }
        String type = element.token("type");
        if (operator.is(BundledSymbol.SET1_SET) && type.equals("multiset")) {
            arguments.markMultiset();
        }
        Expr<?> result = rules.apply(operator, arguments);
        boolean oriented =
                operator.is(BundledSymbol.LINALG2_VECTOR) && reader.decides(MathmlDialect.Decision.VECTORS_ARE_COLUMNS);
        if (oriented && !type.equals("row")) {
            result = asColumn(result);
        }
        boolean typeIsSpent = operator.is(BundledSymbol.SET1_SET)
                ? Set.of("set", "multiset", "normal").contains(type)
                : oriented && (type.equals("row") || type.equals("column"));
        return reader.attributed(
                result, List.of(), element, typeIsSpent ? Set.of("type", "definitionURL") : Set.of("definitionURL"));
    }

    private static Expr<?> asColumn(Expr<?> vector) {
        if (vector instanceof ApplyToList lifted) {
            return Fns2.applyToList(Linalg3.VECTOR, lifted.list());
        }
        return vector instanceof Linalg2Node && vector instanceof Application<?> row
                ? Linalg3.vector(row.arguments())
                : vector;
    }

    /** An interval has two ends, or in MathML 2 a variable and a condition, which make a set. */
    Expr<?> interval(Element interval) {
        if (!interval.children().isEmpty() && interval.child(0).is("bvar")) {
            return container(ElementTable.operator(BundledSymbol.SET1_SET), interval);
        }
        return new Constructors(reader).interval(interval);
    }

    /** The operator whose rules apply: none if the head is no operator element, or is defined as another symbol. */
    private static @Nullable Operator operatorOf(Element head, Expr<?> symbol) {
        Operator operator = ElementTable.named(core(head).name());
        if (operator == null || operator.isContainer()) {
            return null;
        }
        return symbol.equals(operator.symbol())
                        || (operator.isSetOperator() && symbol.equals(operator.multisetSymbol()))
                ? operator
                : null;
    }

    /** The element that a head stands for, through {@code <fn>} and {@code <semantics>}. */
    private static Element core(Element head) {
        Element core = head;
        while ((core.is("fn") || core.is("semantics")) && !core.children().isEmpty()) {
            Element annotation = core.is("semantics") ? Annotations.contentAnnotation(core) : null;
            core = annotation == null ? core.child(0) : Annotations.contentOf(annotation);
        }
        return core;
    }
}
