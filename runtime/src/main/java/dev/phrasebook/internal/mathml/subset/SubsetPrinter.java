package dev.phrasebook.internal.mathml.subset;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.cd.arith1.Root;
import dev.phrasebook.cd.fns1.Lambda;
import dev.phrasebook.cd.mathmlextra.Mathmlextra;
import dev.phrasebook.cd.transc1.Log;
import dev.phrasebook.internal.lexical.SymbolUrls;
import dev.phrasebook.internal.mathml.syntax.ElementTable;
import dev.phrasebook.internal.xml.XmlOut;
import dev.phrasebook.math.Branch;
import dev.phrasebook.math.Cases;
import dev.phrasebook.math.Chain;
import dev.phrasebook.math.Construct;
import dev.phrasebook.math.Extremum;
import dev.phrasebook.math.OrdinaryDerivative;
import dev.phrasebook.math.Quantity;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.List;

/** Prints a formula as XML, after {@link SubsetFitting} has rewritten it for the subset. */
final class SubsetPrinter {
    private final MathmlSubset subset;
    private final XmlOut out;
    private final boolean isUnitsPrefixDeclared;

    /** The attributes for the outermost element. Empty once that element has been started. */
    private List<Markup.Attribute> attributes;

    SubsetPrinter(MathmlSubset subset, XmlOut out, List<Markup.Attribute> attributes, boolean isUnitsPrefixDeclared) {
        this.subset = subset;
        this.out = out;
        this.attributes = attributes;
        this.isUnitsPrefixDeclared = isUnitsPrefixDeclared;
    }

    void print(Expr<?> term) {
        Construct construct = Construct.of(term);
        if (construct instanceof Quantity quantity) {
            number(quantity);
        } else if (construct instanceof Cases cases) {
            cases(cases);
        } else if (construct instanceof Chain chain) {
            apply(chain.relation(), chain.members());
        } else if (construct instanceof Extremum extremum) {
            apply(LeadingSymbol.headOf(term), extremum.candidates().orElse(List.of(extremum.set())));
        } else if (construct instanceof OrdinaryDerivative derivative) {
            derivative(derivative);
        } else if (term instanceof Lambda function) {
            start("lambda");
            function.variables().forEach(variable -> wrapped("bvar", variable.asExpr()));
            print(function.body());
            out.end("lambda");
        } else if (term instanceof Root root) {
            qualified("root", "degree", root.degree(), 2, root.arguments().get(0));
        } else if (term instanceof Log log) {
            qualified("log", "logbase", log.base(), 10, log.arguments().get(1));
        } else if (term instanceof Application<?> call) {
            apply(call.head(), call.arguments());
        } else if (term instanceof Variable<?> variable) {
            start("ci").text(variable.name()).end("ci");
        } else {
            symbol(term);
        }
    }

    private void number(Quantity quantity) {
        Numeral numeral = requireNonNull(Numeral.of(quantity.number(), subset));
        start("cn");
        quantity.units().ifPresent(units -> {
            if (!isUnitsPrefixDeclared) {
                out.attribute("xmlns:" + units.prefix(), units.namespace());
            }
            out.attribute(units.prefix() + ":units", units.name());
        });
        if (!numeral.type().isEmpty()) {
            out.attribute("type", numeral.type());
        }
        out.text(numeral.parts().get(0));
        if (numeral.parts().size() > 1) {
            empty("sep");
            out.text(numeral.parts().get(1));
        }
        out.end("cn");
    }

    private void symbol(Expr<?> term) {
        Symbol<?> symbol = (Symbol<?>) Attribution.strip(term);
        if (!SymbolUrls.isExternal(symbol)) {
            empty(ElementTable.elementOf(symbol).orElseThrow());
            return;
        }
        String label = term instanceof Attribution<?> described
                        && described.find(Mathmlextra.LABEL).orElse(term) instanceof StringValue given
                ? given.value()
                : symbol.name();
        start("csymbol").attribute("encoding", "text").attribute("definitionURL", symbol.base());
        out.text(label).end("csymbol");
    }

    private void cases(Cases cases) {
        start("piecewise");
        for (Branch branch : cases.branches()) {
            String element = branch.condition().isPresent() ? "piece" : "otherwise";
            start(element);
            print(branch.value());
            branch.condition().ifPresent(this::print);
            out.end(element);
        }
        out.end("piecewise");
    }

    private void derivative(OrdinaryDerivative derivative) {
        start("apply");
        empty("diff");
        start("bvar");
        print(derivative.differential().variable().asExpr());
        derivative.differential().degree().ifPresent(degree -> wrapped("degree", degree));
        out.end("bvar");
        print(derivative.expression());
        out.end("apply");
    }

    /** Prints a root or a logarithm. The qualifier is omitted if it has its default value, {@code usual}. */
    private void qualified(String operator, String qualifier, Expr<?> value, int usual, Expr<?> operand) {
        start("apply");
        empty(operator);
        if (!value.equals(Literals.integer(usual))) {
            wrapped(qualifier, value);
        }
        print(operand);
        out.end("apply");
    }

    private void apply(Expr<?> head, List<Expr<?>> arguments) {
        start("apply");
        print(head);
        arguments.forEach(this::print);
        out.end("apply");
    }

    private void wrapped(String element, Expr<?> content) {
        start(element);
        print(content);
        out.end(element);
    }

    private void empty(String element) {
        start(element).end(element);
    }

    private XmlOut start(String element) {
        out.start(element).attributes(attributes);
        attributes = List.of();
        return out;
    }
}
