package dev.phrasebook.internal.javasource;

import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.BytesValue;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.ErrorObject;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.ExprVisitor;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.Reference;
import dev.phrasebook.model.Signature;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes the Java expression that builds a formula. It calls a symbol's generated factory, such as {@code Arith1.plus},
 * if the arguments fit its signature, and otherwise a generic one such as {@code Exprs.apply}.
 *
 * <p>{@code --to java} and {@code @Infix} each have a subclass, which decides how variables and class names are written
 * and where large parts go.
 */
public abstract class FactoryCalls implements ExprVisitor<Code> {
    /**
     * The Java names that were generated for a symbol.
     *
     * @param owner the qualified name of its dictionary's class, such as {@code dev.phrasebook.cd.arith1.Arith1}
     * @param constant the field for the symbol itself, such as {@code PLUS}
     * @param factory the method that applies it, such as {@code plus}
     */
    public record JavaSymbol(Declaration declaration, String owner, String constant, String factory) {}

    private static final String MODEL = "dev.phrasebook.model.";

    /** Returns the Java names of a symbol, or nothing if it has no generated classes. */
    protected abstract Optional<JavaSymbol> find(Symbol<?> symbol);

    /** Returns the text that refers to a class in the generated code, given its qualified name. */
    protected abstract String type(String qualified);

    /** Returns the text that refers to a static method or constant in the generated code. */
    protected String member(String owner, String name) {
        return type(owner) + "." + name;
    }

    /** Returns the expression for a subterm. A subclass may move a large one elsewhere, since javac has limits. */
    protected abstract Code build(Expr<?> part);

    /** Returns an expression for a {@code List} of these items. */
    protected Code list(String itemType, List<Code> items) {
        return listOf(items);
    }

    /** Whether there are too many arguments for one call, so that they must come in a {@link #list}. */
    protected boolean areTooMany(List<Code> arguments) {
        return false;
    }

    /** Returns the call of a symbol's generated factory. The arguments already have the sorts that it takes. */
    protected Code factoryCall(JavaSymbol symbol, Expr<?> node, List<Code> arguments) {
        return Code.call(member(symbol.owner(), symbol.factory()), arguments);
    }

    @Override
    public Code visitInteger(IntegerValue node) {
        int bits = node.value().bitLength();
        String digits = Numerals.digits(node);

        String value = bits < Integer.SIZE
                ? digits
                : bits < Long.SIZE
                        ? digits + "L"
                        : "new " + type("java.math.BigInteger") + "(" + StringLiterals.literal(digits) + ")";
        return literal("integer", value, TermSort.ARITHMETIC);
    }

    @Override
    public Code visitFloat(FloatValue node) {
        double value = node.value();
        String text = Double.isFinite(value)
                ? Numerals.shortest(value)
                : Numerals.hasPayload(value)
                        ? "Double.longBitsToDouble(0x" + Numerals.hex(value) + "L)"
                        : Double.isNaN(value)
                                ? "Double.NaN"
                                : value > 0 ? "Double.POSITIVE_INFINITY" : "Double.NEGATIVE_INFINITY";
        return literal("real", text, TermSort.ARITHMETIC);
    }

    @Override
    public Code visitString(StringValue node) {

        return literal("string", StringLiterals.literal(node.value()), TermSort.STRING);
    }

    @Override
    public Code visitBytes(BytesValue node) {
        return literal(
                "bytes",
                type("java.util.Base64") + ".getDecoder().decode(" + StringLiterals.literal(Numerals.base64(node))
                        + ")",
                TermSort.BYTES);
    }

    @Override
    public Code visitSymbol(Symbol<?> node) {
        JavaSymbol known = find(node).orElse(null);
        if (known == null) {
            List<String> names = List.of(node.base(), node.dictionary(), node.name());
            return generic(
                    "symbol", strings(names.subList(node.base().equals(Symbol.STANDARD_BASE) ? 1 : 0, names.size())));
        }
        return Code.of(member(known.owner(), known.constant()), TermSort.ofSymbol(known.declaration()));
    }

    @Override
    public Code visitReference(Reference node) {
        return generic("reference", strings(List.of(node.href())));
    }

    @Override
    public Code visitForeign(Foreign node) {
        Code content = node.hasElements() ? markup(node.content()) : Code.of(StringLiterals.literal(node.text()));
        return Code.call(
                type(MODEL + "Foreign") + ".of", List.of(Code.of(StringLiterals.literal(node.encoding())), content));
    }

    @Override
    public Code visitApplication(Application<?> node) {
        List<Code> arguments = all(node.arguments());
        if (areTooMany(arguments)) {
            return generic("apply", List.of(build(node.head()), list("Expr<?>", arguments)));
        }
        JavaSymbol factory = factoryFor(node);
        return factory != null
                ? typed(factory, node, List.of(), arguments)
                : generic(
                        "apply",
                        Stream.concat(Stream.of(build(node.head())), arguments.stream())
                                .toList());
    }

    @Override
    public Code visitError(ErrorObject node) {
        List<Code> arguments = all(node.arguments());
        JavaSymbol factory = factoryFor(node);
        return factory != null && !areTooMany(arguments)
                ? typed(factory, node, List.of(), arguments)
                : generic("error", List.of(visitSymbol(node.symbol()), list("Expr<?>", arguments)));
    }

    @Override
    public Code visitBinding(Binding<?> node) {
        List<Code> variables = node.variables().stream()
                .map(variable -> bound(variable.asExpr()))
                .toList();
        Code body = build(node.body());
        JavaSymbol factory = factoryFor(node);
        if (factory == null) {
            return generic("bind", List.of(build(node.binder()), listOf(variables), body));
        }
        return typed(
                factory, node, List.of(variables.size() == 1 ? variables.get(0) : listOf(variables)), List.of(body));
    }

    @Override
    public Code visitAttribution(Attribution<?> node) {
        return attributed(build(node.target()), node.pairs());
    }

    /**
     * Writes a bound variable. An attribution with several pairs needs a cast to {@code Bindable}, since only
     * {@code with}, which adds one pair, keeps that static type.
     */
    private Code bound(Expr<?> variable) {
        Code code = boundVariable(variable);
        for (Expr<?> layer = variable; layer instanceof Attribution<?> attribution; layer = attribution.target()) {
            if (attribution.pairs().size() > 1) {
                return code.cast(type(MODEL + "Bindable"));
            }
        }
        return code;
    }

    private Code boundVariable(Expr<?> variable) {
        return variable instanceof Attribution<?> attribution
                ? attributed(boundVariable(attribution.target()), attribution.pairs())
                : variable.accept(this);
    }

    private Code attributed(Code target, List<Attribution.Pair> pairs) {
        if (pairs.size() == 1) {
            return target.invoke(
                    "with",
                    List.of(visitSymbol(pairs.get(0).key()), build(pairs.get(0).value())));
        }
        List<Code> built = new ArrayList<>();
        for (Attribution.Pair pair : pairs) {
            built.add(Code.call(
                    "new " + type(MODEL + "Attribution") + ".Pair",
                    List.of(visitSymbol(pair.key()), build(pair.value()))));
        }
        return generic("attribute", List.of(target, listOf(built))).as(target.sort());
    }

    /**
     * Returns the node's leading symbol if that has a generated factory whose signature fits the node, or else null.
     */
    private @Nullable JavaSymbol factoryFor(Expr<?> node) {
        return Optional.ofNullable(LeadingSymbol.of(node))
                .flatMap(this::find)
                .filter(symbol -> LeadingSymbol.fits(node, symbol.declaration().signature()))
                .orElse(null);
    }

    /** Calls a generated factory with any bound variables, and then the arguments cast to its parameters' sorts. */
    private Code typed(JavaSymbol factory, Expr<?> node, List<Code> variables, List<Code> arguments) {
        Signature signature = factory.declaration().signature();
        List<Code> fitted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            fitted.add(arguments.get(i).castIfNeeded(TermSort.of(signature.argument(i, arguments.size()))));
        }
        // A repeated parameter that is not the last takes a list.
        int repeated = signature.repeatedParameter();
        if (repeated >= 0 && repeated < signature.leastArguments()) {
            List<Code> run = fitted.subList(repeated, repeated + arguments.size() - signature.leastArguments());
            Code list = listOf(run);
            run.clear();
            fitted.add(repeated, list);
        }
        fitted.addAll(0, variables);
        return factoryCall(factory, node, fitted).as(TermSort.of(signature.result()));
    }

    private Code listOf(List<Code> items) {
        return Code.call(type("java.util.List") + ".of", items);
    }

    /** Writes the list of XML events that makes up foreign content. */
    private Code markup(List<Markup> steps) {
        String markup = type(MODEL + "Markup");
        List<Code> built = new ArrayList<>();
        for (Markup step : steps) {
            if (step instanceof Markup.Start tag) {
                List<Code> arguments = new ArrayList<>(strings(List.of(tag.namespace(), tag.name())));
                arguments.add(listOf(tag.attributes().stream()
                        .map(one -> Code.call(
                                "new " + markup + ".Attribute",
                                strings(List.of(one.namespace(), one.prefix(), one.name(), one.value()))))
                        .toList()));
                built.add(Code.call("new " + markup + ".Start", arguments));
            } else {
                built.add(
                        step instanceof Markup.Text part
                                ? Code.call("new " + markup + ".Text", strings(List.of(part.text())))
                                : Code.of("new " + markup + ".End()"));
            }
        }
        return list(markup, built);
    }

    private List<Code> all(List<Expr<?>> exprs) {
        List<Code> codes = new ArrayList<>();
        for (Expr<?> expr : exprs) {
            codes.add(build(expr));
        }
        return codes;
    }

    /** Calls a method of {@code Exprs}, whose result fits any sort. */
    private Code generic(String factory, List<Code> arguments) {
        return Code.call(type(MODEL + "Exprs") + "." + factory, arguments).as(TermSort.UNKNOWN);
    }

    private Code literal(String factory, String argument, TermSort sort) {
        return Code.of(member(MODEL + "Literals", factory) + "(" + argument + ")", sort);
    }

    private static List<Code> strings(List<String> texts) {
        return texts.stream().map(text -> Code.of(StringLiterals.literal(text))).toList();
    }
}
