package dev.phrasebook.internal.mathml.read;

import dev.phrasebook.Limit;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.internal.core.CompoundObjects;
import dev.phrasebook.internal.core.Fault;
import dev.phrasebook.internal.core.InputContext;
import dev.phrasebook.internal.core.Numerals;
import dev.phrasebook.internal.core.References;
import dev.phrasebook.internal.mathml.Attributes;
import dev.phrasebook.internal.mathml.Identifiers;
import dev.phrasebook.internal.mathml.Presentation;
import dev.phrasebook.internal.mathml.rules.MathmlDialect;
import dev.phrasebook.internal.mathml.rules.OperatorRules;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.mathml.syntax.Operator;
import dev.phrasebook.internal.xml.Element;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Sort;
import dev.phrasebook.model.Variables;
import dev.phrasebook.model.internal.DeepStack;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Converts the elements of one formula, each by the class that knows its family. */
final class ContentReader {
    private static final Set<String> ADDRESSES = Set.of("src", "href");

    private final Element formula;
    private final List<Element> declared;
    private final Ids ids;
    private final MathmlSettings settings;
    private final InputContext context;
    private final Tokens tokens = new Tokens(this);
    private final Applications applications;
    private final Declarations declarations = new Declarations(this);
    private final Map<Element, Expr<?>> converted = new HashMap<>();
    private final Set<Element> open = new HashSet<>();
    private @Nullable Identifiers identifiers;
    private int depth;

    private ContentReader(Element formula, List<Element> declared, Ids ids, MathmlSettings settings) {
        this.formula = formula;
        this.declared = declared;
        this.ids = ids;
        this.settings = settings;
        this.context = settings.context();
        this.applications = new Applications(this, new OperatorRules(settings.dialect(), this::unspecifiedSet));
    }

    static Expr<?> read(Element formula, List<Element> declared, Ids ids, MathmlSettings settings) {
        long deepest = ids.deepest(formula);
        for (Element declaration : declared) {
            deepest = Math.max(deepest, ids.deepest(declaration));
        }
        return DeepStack.call(
                (int) Math.min(deepest, settings.context().limits().markupDepth()),
                new ContentReader(formula, declared, ids, settings)::whole);
    }

    private Expr<?> whole() {
        declared.forEach(declarations::add);
        if (formula.is("declare")) {
            return declarations.asFormula(formula);
        }
        if (PresentationOnly.is(formula)) {
            throw formula.fault(
                    "this is presentation markup, which says how a formula looks and not what it means; only Content MathML converts");
        }
        return declarations.expand(read(PresentationOnly.unwrapped(formula)));
    }

    /** Converts an operand, which cannot be foreign content. */
    Expr<?> read(Element element) {
        Expr<?> expr = readOrForeign(element);
        if (expr instanceof Foreign) {
            throw element.fault("foreign content cannot stand here; it belongs in an annotation or an error");
        }
        return expr;
    }

    Expr<?> readOrForeign(Element element) {
        if (++depth > context.limits().markupDepth()) {
            throw context.limits().exceeded(Limit.DEPTH).at(element.line(), element.column());
        }
        try {
            String id = element.isLinked() ? element.attribute("id") : null;
            return context.located(
                    id == null ? convert(element) : convertOnce(element, id), element.line(), element.column());
        } catch (Fault fault) {
            throw fault.at(element.line(), element.column());
        } finally {
            depth--;
        }
    }

    List<Expr<?>> readAll(List<Element> elements) {
        List<Expr<?>> exprs = new ArrayList<>(elements.size());
        for (int i = 0; i < elements.size(); i++) {
            exprs.add(read(elements.get(i)));
        }
        return exprs;
    }

    /** A shared element gives one object, however often it is used. */
    private Expr<?> convertOnce(Element element, String id) {
        Expr<?> expr = converted.get(element);
        if (expr == null) {
            if (!open.add(element)) {
                throw References.cycle(id);
            }
            // Checked now, before a rule walks what the references expand to.
            expr = context.limits().check(convert(element));
            converted.put(element, expr);
        }
        return expr;
    }

    private Expr<?> convert(Element element) {
        if (!element.namespace().equals(XmlSyntax.MATHML)
                && !element.namespace().isEmpty()) {
            throw new Fault("<" + element.name() + "> is in the namespace " + Fault.quote(element.namespace())
                    + "; expected a MathML element");
        }
        return switch (element.name()) {
            case "apply", "reln" -> applications.apply(element);
            case "ci" -> tokens.identifier(element);
            case "cn" -> tokens.number(element);
            case "csymbol" -> tokens.symbol(element);
            case "cs" -> attributed(Literals.string(element.textOnly()), element);
            case "cbytes" -> attributed(Numerals.base64(element.textOnly()), element);
            case "bind" -> applications.bind(element);
            case "fn" -> attributed(read(element.onlyChild()), element);
            case "semantics" -> new Semantics(this).read(element);
            case "share" -> share(element);
            case "cerror" -> new Constructors(this).error(element);
            case "interval" -> applications.interval(element);
            case "piecewise", "piece", "otherwise" -> new Constructors(this).cases(element);
            case "tendsto" -> tokens.tendsto(element);
            default -> other(element);
        };
    }

    private Expr<?> other(Element element) {
        String name = element.name();
        Operator operator = ElementTable.named(name);
        if (operator != null) {
            return operator.isContainer()
                    ? applications.container(operator, element)
                    : tokens.operator(operator, element);
        }
        if (ElementNames.isPresentation(name)) {
            return tokens.presented(Presentation.around(element));
        }
        if (name.equals("domainofapplication") && decides(MathmlDialect.Decision.DOMAIN_OF_APPLICATION_IS_A_FUNCTION)) {
            return attributed(Exprs.apply(Fns1.DOMAINOFAPPLICATION, readAll(element.elementsOnly())), element);
        }
        if (ElementNames.isQualifier(name)) {
            throw new Fault("<" + name + "> has nothing to qualify here; it belongs after the operator of an <apply>");
        }
        if (name.equals("declare")) {
            throw new Fault("<declare> must be a child of <math>, before the formulas that use it");
        }
        if (ElementNames.isElement(name)) {
            throw new Fault("<" + name + "> cannot stand here; expected an expression");
        }
        throw new Fault("<" + name + "> is not a Content MathML element"
                + ElementNames.nearest(name)
                        .map(near -> " (did you mean <" + near + ">?)")
                        .orElse(""));
    }

    private Expr<?> share(Element share) {
        share.requireEmpty();
        String address = Ids.addressIn(share);
        if (address == null) {
            throw new Fault("<share> needs the attribute src or href");
        }
        Element target = ids.target(address);
        return attributed(target == null ? Exprs.reference(address) : read(target), List.of(), share, ADDRESSES);
    }

    /** The object with the element's attributes. */
    Expr<?> attributed(Expr<?> expr, Element element) {
        return element.attributes().isEmpty() ? expr : attributed(expr, List.of(), element, Set.of());
    }

    /** The object with the given pairs, and then those of the element's attributes that no rule has used. */
    Expr<?> attributed(Expr<?> expr, List<Attribution.Pair> first, Element element, Set<String> used) {
        List<Attribution.Pair> pairs = Attributes.toPairs(element.attributes(), used);
        if (!first.isEmpty()) {
            pairs = Stream.concat(first.stream(), pairs.stream()).toList();
        }
        for (int i = 0; i < element.attributes().size(); i++) {
            context.limits().checkToken(element.attributes().get(i).value().length());
        }
        return CompoundObjects.attributed(expr, pairs);
    }

    InputContext context() {
        return context;
    }

    boolean decides(MathmlDialect.Decision decision) {
        return settings.dialect().has(decision);
    }

    Expr<?> openMath(Element object) {
        return settings.openMath().apply(object);
    }

    Tokens tokens() {
        return tokens;
    }

    Declarations declarations() {
        return declarations;
    }

    /** Surveyed on first use, since few formulas need it. */
    Identifiers identifiers() {
        if (identifiers == null) {
            List<Element> roots = new ArrayList<>(ids.reach(PresentationOnly.unwrapped(formula)));
            roots.addAll(declared);
            identifiers = new Identifiers(roots, Set.of());
        }
        return identifiers;
    }

    private Expr<? extends Sort.Set> unspecifiedSet() {
        return Variables.any(identifiers().unspecifiedSet());
    }
}
