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
 * Writes the Java expression that builds a formula: typed factories wherever they fit, and generic ones only where they do not.
 * {@code --to java} and {@code @Infix} both use it, and say in a subclass what surrounds the expression.
 */
public abstract class FactoryCalls implements ExprVisitor<Code> {
    /**
     * What Java calls a symbol.
     *
     * @param owner the qualified name of its dictionary's class
     */
    public record JavaSymbol(Declaration declaration, String owner, String constant, String factory) {}

    private static final String MODEL = "dev.phrasebook.model.";

    /** The names of a symbol, if it has generated classes. */
    protected abstract Optional<JavaSymbol> find(Symbol<?> symbol);

    /** How a class is written here, given its qualified name. */
    protected abstract String type(String qualified);

    /** How a static method or constant is written here. */
    protected String member(String owner, String name) {
        return type(owner) + "." + name;
    }

    /** The expression for a part. A subclass may move a large one elsewhere, since javac has limits. */
    protected abstract Code build(Expr<?> part);

    /** An expression that lists items of a type. */
    protected Code list(String itemType, List<Code> items) {
        return listOf(items);
    }

    /** Whether there are too many arguments for one call, so that they must come in a {@link #list}. */
    protected boolean areTooMany(List<Code> arguments) {
        return false;
    }

    /** The call of a typed factory, with arguments that have the right sorts. */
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

    /** Only {@code with} keeps a variable bindable in the compiler's eyes. */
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

    private @Nullable JavaSymbol factoryFor(Expr<?> node) {
        return Optional.ofNullable(LeadingSymbol.of(node))
                .flatMap(this::find)
                .filter(symbol -> LeadingSymbol.fits(node, symbol.declaration().signature()))
                .orElse(null);
    }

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
