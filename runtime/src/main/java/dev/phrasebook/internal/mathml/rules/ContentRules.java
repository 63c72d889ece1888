package dev.phrasebook.internal.mathml.rules;

import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.piece1.Piece1;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.mathml.rules.MathmlDialect.Decision;
import dev.phrasebook.internal.mathml.syntax.Apply;
import dev.phrasebook.internal.mathml.syntax.Bind;
import dev.phrasebook.internal.mathml.syntax.Bvar;
import dev.phrasebook.internal.mathml.syntax.Cbytes;
import dev.phrasebook.internal.mathml.syntax.Cerror;
import dev.phrasebook.internal.mathml.syntax.Ci;
import dev.phrasebook.internal.mathml.syntax.Cn;
import dev.phrasebook.internal.mathml.syntax.Container;
import dev.phrasebook.internal.mathml.syntax.ContentAnnotation;
import dev.phrasebook.internal.mathml.syntax.ContentNode;
import dev.phrasebook.internal.mathml.syntax.ContentVisitor;
import dev.phrasebook.internal.mathml.syntax.Cs;
import dev.phrasebook.internal.mathml.syntax.Csymbol;
import dev.phrasebook.internal.mathml.syntax.Declare;
import dev.phrasebook.internal.mathml.syntax.ElementNames;
import dev.phrasebook.internal.mathml.syntax.Fn;
import dev.phrasebook.internal.mathml.syntax.ForeignAnnotation;
import dev.phrasebook.internal.mathml.syntax.Interval;
import dev.phrasebook.internal.mathml.syntax.Malformed;
import dev.phrasebook.internal.mathml.syntax.OperatorElement;
import dev.phrasebook.internal.mathml.syntax.Otherwise;
import dev.phrasebook.internal.mathml.syntax.ParallelMarkup;
import dev.phrasebook.internal.mathml.syntax.ParsedFormula;
import dev.phrasebook.internal.mathml.syntax.Piece;
import dev.phrasebook.internal.mathml.syntax.Piecewise;
import dev.phrasebook.internal.mathml.syntax.Presentation;
import dev.phrasebook.internal.mathml.syntax.PresentationMarkup;
import dev.phrasebook.internal.mathml.syntax.Qualifier;
import dev.phrasebook.internal.mathml.syntax.Semantics;
import dev.phrasebook.internal.mathml.syntax.Share;
import dev.phrasebook.internal.mathml.syntax.StructuralElement;
import dev.phrasebook.internal.mathml.syntax.Tag;
import dev.phrasebook.internal.mathml.syntax.Tendsto;
import dev.phrasebook.internal.mathml.syntax.Unknown;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.CompoundObjects;
import dev.phrasebook.internal.xml.XmlSyntax;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Converts each kind of syntax node to an object. Short rules are here, and the others are delegated to classes such as
 * {@link TokenRules} and {@link ApplicationRules}.
 */
public final class ContentRules implements ContentVisitor<Expr<?>> {
    private static final Set<String> ADDRESSES = Set.of("src", "href");

    private final FormulaScope scope;
    private final MathmlDialect dialect;
    private final DeclareRules declarations;
    private final TokenRules tokens;
    private final ApplicationRules applications;

    /** Creates the rules for one formula. */
    public ContentRules(FormulaScope scope, MathmlDialect dialect) {
        this.scope = scope;
        this.dialect = dialect;
        this.declarations = new DeclareRules(scope);
        this.tokens = new TokenRules(scope, dialect, declarations);
        this.applications = new ApplicationRules(scope, dialect, new OperatorRules(dialect, scope));
    }

    /** Converts a child of {@code <math>}, applying the {@code <declare>} elements that precede it. */
    public Expr<?> formula(ParsedFormula formula, List<ParsedFormula> declared) {
        for (ParsedFormula declaration : declared) {
            declarations.add(declaration(declaration));
        }
        if (formula.isDeclaration()) {
            return declarations.asFormula(declaration(formula));
        }

        return declarations.expand(scope.operand(formula.expression()));
    }

    /** Converts a node that is in the position of an expression. */
    public Expr<?> convert(ContentNode node) {
        String namespace = node.tag().namespace();
        if (!namespace.equals(XmlSyntax.MATHML) && !namespace.isEmpty()) {
            throw new Fault("<" + node.tag().name() + "> is in the namespace " + Fault.quote(namespace)
                    + "; expected a MathML element");
        }
        return node.accept(this);
    }

    @Override
    public Expr<?> visitCi(Ci node) {
        return tokens.identifier(node);
    }

    @Override
    public Expr<?> visitCn(Cn node) {
        return tokens.number(node);
    }

    @Override
    public Expr<?> visitCsymbol(Csymbol node) {
        return tokens.symbol(node);
    }

    @Override
    public Expr<?> visitCs(Cs node) {
        return scope.attributed(Literals.string(node.text()), node.tag());
    }

    @Override
    public Expr<?> visitCbytes(Cbytes node) {
        return scope.attributed(Numerals.base64(node.base64()), node.tag());
    }

    @Override
    public Expr<?> visitOperatorElement(OperatorElement node) {
        return tokens.operator(node);
    }

    @Override
    public Expr<?> visitTendsto(Tendsto node) {
        return tokens.tendsto(node);
    }

    @Override
    public Expr<?> visitPresentation(Presentation node) {
        return tokens.presented(PresentationMarkup.of(node));
    }

    @Override
    public Expr<?> visitApply(Apply node) {
        return applications.apply(node.tag(), node.head(), node.parts());
    }

    @Override
    public Expr<?> visitBind(Bind node) {
        return applications.bind(node);
    }

    @Override
    public Expr<?> visitContainer(Container node) {
        return applications.container(node.tag(), node.operator(), node.parts());
    }

    @Override
    public Expr<?> visitInterval(Interval node) {
        return applications.interval(node);
    }

    @Override
    public Expr<?> visitSemantics(Semantics node) {
        return new SemanticsRules(scope, dialect).annotated(node);
    }

    @Override
    public Expr<?> visitParallelMarkup(ParallelMarkup node) {
        return new SemanticsRules(scope, dialect).parallel(node);
    }

    /**
     * {@code <piecewise>A B</piecewise>} is {@code piecewise(A, B)}. See "Piecewise functions" in appendix F of MathML
     * 4.
     */
    @Override
    public Expr<?> visitPiecewise(Piecewise node) {
        return scope.attributed(Piece1.piecewise(scope.operands(node.pieces())), node.tag());
    }

    /** {@code <piece>a P</piece>} is {@code piece(a, P)}, by the same rule. */
    @Override
    public Expr<?> visitPiece(Piece node) {
        List<Expr<?>> parts = scope.operands(node.parts());
        return scope.attributed(
                parts.size() == 2
                        ? Piece1.piece(parts.get(0), parts.get(1).asTruth())
                        : AsGiven.application(Piece1.PIECE, parts),
                node.tag());
    }

    /** {@code <otherwise>b</otherwise>} is {@code otherwise(b)}, by the same rule. */
    @Override
    public Expr<?> visitOtherwise(Otherwise node) {
        List<Expr<?>> parts = scope.operands(node.parts());
        return scope.attributed(
                parts.size() == 1 ? Piece1.otherwise(parts.get(0)) : AsGiven.application(Piece1.OTHERWISE, parts),
                node.tag());
    }

    /** {@code <cerror>E a</cerror>} is the error {@code E!(a)}. See "Error Markup" in chapter 4 of MathML 4. */
    @Override
    public Expr<?> visitCerror(Cerror node) {
        List<Expr<?>> parts = new ArrayList<>();
        node.parts().forEach(part -> parts.add(scope.convert(part)));
        if (parts.isEmpty() || !(Attribution.strip(parts.get(0)) instanceof Symbol<?>)) {
            throw new Fault("<cerror> must start with a <csymbol>");
        }
        // An error's symbol cannot have attributions, so they move to the error itself.
        List<Attribution.Pair> ofSymbol = new ArrayList<>();
        while (parts.get(0) instanceof Attribution<?> attribution) {
            ofSymbol.addAll(attribution.pairs());
            parts.set(0, attribution.target());
        }
        return scope.attributed(CompoundObjects.error(parts), ofSymbol, node.tag(), Set.of());
    }

    /** {@code <fn>f</fn>} is f. See the row for fn in the table of Carlisle et al. */
    @Override
    public Expr<?> visitFn(Fn node) {
        return scope.attributed(scope.operand(node.function()), node.tag());
    }

    /**
     * {@code <share src="#t"/>} is the term with that id, or else a reference. See "Structure Sharing" in chapter 4 of
     * MathML 4.
     */
    @Override
    public Expr<?> visitShare(Share node) {
        String address = node.address();
        if (address == null) {
            throw new Fault("<share> needs the attribute src or href");
        }
        ContentNode target = scope.sharedAt(address);
        return scope.attributed(
                target == null ? Exprs.reference(address) : scope.operand(target), List.of(), node.tag(), ADDRESSES);
    }

    /**
     * Converts a qualifier that stands as an operand. That is an error, except that in the table of Carlisle et al.
     * {@code <domainofapplication>f</domainofapplication>} is {@code domainofapplication(f)}.
     */
    @Override
    public Expr<?> visitQualifier(Qualifier node) {
        if (!isFunction(node.tag())) {
            throw nothingToQualify(node);
        }
        List<Expr<?>> parts = scope.operands(node.parts());
        return scope.attributed(
                parts.size() == 1
                        ? Fns1.domainofapplication(parts.get(0))
                        : AsGiven.application(Fns1.DOMAINOFAPPLICATION, parts),
                node.tag());
    }

    @Override
    public Expr<?> visitBvar(Bvar node) {
        throw nothingToQualify(node);
    }

    @Override
    public Expr<?> visitDeclare(Declare node) {
        throw misplacedDeclaration();
    }

    @Override
    public Expr<?> visitContentAnnotation(ContentAnnotation node) {
        throw noExpression(node);
    }

    @Override
    public Expr<?> visitForeignAnnotation(ForeignAnnotation node) {
        throw noExpression(node);
    }

    @Override
    public Expr<?> visitUnknown(Unknown node) {
        String name = node.tag().name();
        if (ElementNames.isElement(name)) {
            throw noExpression(node);
        }
        throw new Fault("<" + name + "> is not a Content MathML element"
                + ElementNames.nearest(name)
                        .map(near -> " (did you mean <" + near + ">?)")
                        .orElse(""));
    }

    /** Throws the node's fault. If the element is also misplaced, reports that instead, since it helps more. */
    @Override
    public Expr<?> visitMalformed(Malformed node) {
        if (ElementNames.isQualifier(node.tag().name()) && !isFunction(node.tag())) {
            throw nothingToQualify(node);
        }
        throw node.tag().is(StructuralElement.DECLARE.element()) ? misplacedDeclaration() : node.fault();
    }

    /** Returns whether the dialect reads this qualifier as a function where it is used as an operand. */
    private boolean isFunction(Tag qualifier) {
        return qualifier.is(StructuralElement.DOMAINOFAPPLICATION.element())
                && dialect.has(Decision.DOMAIN_OF_APPLICATION_IS_A_FUNCTION);
    }

    private static Declare declaration(ParsedFormula formula) {
        if (formula.markup() instanceof Malformed malformed) {
            throw malformed.fault();
        }
        return (Declare) formula.markup();
    }

    private static Fault nothingToQualify(ContentNode qualifier) {
        return new Fault("<" + qualifier.tag().name()
                + "> has nothing to qualify here; it belongs after the operator of an <apply>");
    }

    private static Fault misplacedDeclaration() {
        return new Fault("<declare> must be a child of <math>, before the formulas that use it");
    }

    private static Fault noExpression(ContentNode node) {
        return new Fault("<" + node.tag().name() + "> cannot stand here; expected an expression");
    }
}
