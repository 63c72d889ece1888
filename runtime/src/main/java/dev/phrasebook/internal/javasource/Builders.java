package dev.phrasebook.internal.javasource;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.core.Numerals;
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
import dev.phrasebook.model.Signature.SortName;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.internal.LeadingSymbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Java that builds one formula: typed factories wherever they fit, and generic ones only where they do not. */
final class Builders implements ExprVisitor<Code> {
    private final JavaClass owner;
    private final Imports imports;
    private final Locals locals;
    private final Limits limits;
    private final Map<Expr<?>, Code> parts = new HashMap<>();

    Builders(JavaClass owner, Expr<?> formula, Limits limits) {
        this.limits = limits;
        this.owner = owner;
        this.imports = owner.imports();
        this.locals = new Locals(formula, imports);
    }

    /** The declaration whose factory makes the node, or null. */
    static @Nullable Declaration factoryFor(Expr<?> node) {
        Symbol<?> head = LeadingSymbol.of(node);
        return head == null
                ? null
                : head.declaration()
                        .filter(declared ->
                                declared.javaFactory().isPresent() && LeadingSymbol.fits(node, declared.signature()))
                        .orElse(null);
    }

    Code build(Expr<?> expr) {
        Code code = parts.get(expr);
        if (code == null) {
            code = expr.accept(this);
            if (code.weight() > Code.HEAVIEST / 2 || code.depth() > Code.DEEPEST) {
                code = owner.part(code);
                parts.put(expr, code);
            }
        }
        return code;
    }

    @Override
    public Code visitInteger(IntegerValue node) {
        int bits = node.value().bitLength();
        String digits = Numerals.digits(node);
        limits.checkToken(digits.length());
        String value = bits < Integer.SIZE
                ? digits
                : bits < Long.SIZE
                        ? digits + "L"
                        : "new " + imports.type("java.math.BigInteger") + "(" + JavaText.literal(digits) + ")";
        return literal("integer", value, SortName.ARITHMETIC);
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
        return literal("real", text, SortName.ARITHMETIC);
    }

    @Override
    public Code visitString(StringValue node) {
        limits.checkToken(node.value().length());
        return literal("string", JavaText.literal(node.value()), null);
    }

    @Override
    public Code visitBytes(BytesValue node) {
        return literal(
                "bytes",
                imports.type("java.util.Base64") + ".getDecoder().decode(" + JavaText.literal(Numerals.base64(node))
                        + ")",
                null);
    }

    @Override
    public Code visitVariable(Variable<?> node) {
        limits.checkToken(node.name().length());
        return locals.of(node.name());
    }

    @Override
    public Code visitSymbol(Symbol<?> node) {
        Declaration declared =
                node.declaration().filter(one -> one.javaConstant().isPresent()).orElse(null);
        if (declared == null) {
            List<String> names = List.of(node.base(), node.dictionary(), node.name());
            return generic(
                    "symbol", strings(names.subList(node.base().equals(Symbol.STANDARD_BASE) ? 1 : 0, names.size())));
        }
        return Code.of(imports.member(declared.javaConstant().orElseThrow()), FactoryRules.sortOfConstant(declared));
    }

    @Override
    public Code visitReference(Reference node) {
        return generic("reference", strings(List.of(node.href())));
    }

    @Override
    public Code visitForeign(Foreign node) {
        Code content = node.hasElements() ? markup(node.content()) : Code.of(JavaText.literal(node.text()), null);
        return Code.call(
                imports.model("Foreign") + ".of", List.of(Code.of(JavaText.literal(node.encoding()), null), content));
    }

    @Override
    public Code visitApplication(Application<?> node) {
        List<Code> arguments = all(node.arguments());
        Declaration declared = factoryFor(node);
        if (isLong(arguments)) {
            return generic("apply", List.of(build(node.head()), owner.list(arguments)));
        }
        return declared != null
                ? typed(declared, List.of(), arguments)
                : generic(
                        "apply",
                        Stream.concat(Stream.of(build(node.head())), arguments.stream())
                                .toList());
    }

    @Override
    public Code visitError(ErrorObject node) {
        List<Code> arguments = all(node.arguments());
        Declaration declared = factoryFor(node);
        return declared != null && !isLong(arguments)
                ? typed(declared, List.of(), arguments)
                : generic("error", List.of(visitSymbol(node.symbol()), owner.list(arguments)));
    }

    @Override
    public Code visitBinding(Binding<?> node) {
        List<Code> variables = node.variables().stream()
                .map(variable -> bound(variable.asExpr()))
                .toList();
        Code body = build(node.body());
        Declaration declared = factoryFor(node);
        if (declared == null) {
            return generic("bind", List.of(build(node.binder()), Code.call("List.of", variables), body));
        }
        return typed(
                declared,
                List.of(variables.size() == 1 ? variables.get(0) : Code.call("List.of", variables)),
                List.of(body));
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
                return code.cast(imports.model("Bindable"));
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
                    "new " + imports.model("Attribution") + ".Pair",
                    List.of(visitSymbol(pair.key()), build(pair.value()))));
        }
        return generic("attribute", List.of(target, Code.call("List.of", built)))
                .as(target.sort());
    }

    private Code typed(Declaration declared, List<Code> leading, List<Code> arguments) {
        Signature signature = declared.signature();
        List<Code> fitted = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            fitted.add(fit(arguments.get(i), signature.argument(i, arguments.size())));
        }
        List<Code> all = new ArrayList<>(leading);
        all.addAll(FactoryRules.grouped(signature, fitted, run -> Code.call("List.of", run)));
        return Code.call(imports.member(declared.javaFactory().orElseThrow()), all)
                .as(signature.result());
    }

    private static Code fit(Code argument, SortName wanted) {
        return FactoryRules.fits(argument.sort(), wanted) ? argument : argument.then(FactoryRules.cast(wanted), wanted);
    }

    private Code markup(List<Markup> steps) {
        String type = imports.model("Markup");
        List<Code> built = new ArrayList<>();
        for (Markup step : steps) {
            if (step instanceof Markup.Start tag) {
                List<Code> arguments = new ArrayList<>(strings(List.of(tag.namespace(), tag.name())));
                arguments.add(Code.call(
                        "List.of",
                        tag.attributes().stream()
                                .map(one -> Code.call(
                                        "new " + type + ".Attribute",
                                        strings(List.of(one.namespace(), one.prefix(), one.name(), one.value()))))
                                .toList()));
                built.add(Code.call("new " + type + ".Start", arguments));
            } else {
                built.add(
                        step instanceof Markup.Text part
                                ? Code.call("new " + type + ".Text", strings(List.of(part.text())))
                                : Code.of("new " + type + ".End()", null));
            }
        }
        return owner.list(type, built);
    }

    private List<Code> all(List<Expr<?>> exprs) {
        List<Code> codes = new ArrayList<>();
        for (Expr<?> expr : exprs) {
            codes.add(build(expr));
        }
        return codes;
    }

    private static boolean isLong(List<Code> arguments) {
        return arguments.stream().mapToInt(Code::weight).sum() > 2 * Code.HEAVIEST;
    }

    private Code generic(String factory, List<Code> arguments) {
        return Code.call(imports.model("Exprs") + "." + factory, arguments).as(SortName.UNKNOWN);
    }

    private Code literal(String factory, String argument, @Nullable SortName sort) {
        return Code.of(imports.member("dev.phrasebook.model.Literals." + factory) + "(" + argument + ")", sort);
    }

    private static List<Code> strings(List<String> texts) {
        return texts.stream().map(text -> Code.of(JavaText.literal(text), null)).toList();
    }
}
