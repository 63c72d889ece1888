package dev.phrasebook.internal.javasource;

import static java.util.Objects.requireNonNull;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Writes the expression for one formula of {@code --to java}. It prefers the short methods of {@code Maths}, and moves
 * large subterms into methods of their own.
 */
final class FormulaMethod extends FactoryCalls {
    private final JavaSourceEncoder owner;
    private final Imports imports;
    private final LocalVariables locals;
    private final Limits limits;
    /** The call that replaces each subterm which has its own method, so that an equal subterm reuses it. */
    private final Map<Expr<?>, Code> movedParts = new HashMap<>();

    FormulaMethod(JavaSourceEncoder owner, Expr<?> formula, Limits limits) {
        this.owner = owner;
        this.imports = owner.imports();
        this.locals = new LocalVariables(formula, imports);
        this.limits = limits;
    }

    @Override
    protected Code build(Expr<?> part) {
        Code code = movedParts.get(part);
        if (code == null) {
            code = MathsIdioms.of(part)
                    .map(this::idiom)
                    .filter(idiom -> !areTooMany(List.of(idiom)))
                    .orElseGet(() -> part.accept(this));
            if (code.weight() > Code.MAX_WEIGHT / 2 || code.depth() > Code.MAX_DEPTH) {
                code = owner.extractMethod(code);
                movedParts.put(part, code);
            }
        }
        return code;
    }

    @Override
    protected Optional<JavaSymbol> find(Symbol<?> symbol) {
        return symbol.declaration()
                .flatMap(declared -> declared.javaConstant().map(constant -> {
                    int dot = constant.lastIndexOf('.');
                    String factory = declared.javaFactory()
                            .map(name -> name.substring(dot + 1))
                            .orElse("");
                    return new JavaSymbol(declared, constant.substring(0, dot), constant.substring(dot + 1), factory);
                }));
    }

    @Override
    protected String type(String qualified) {
        return imports.type(qualified);
    }

    @Override
    protected String member(String owner, String name) {
        return MathsMembers.forwards(owner, name) ? imports.maths(name) : imports.member(owner + "." + name);
    }

    @Override
    protected Code list(String itemType, List<Code> items) {
        return owner.list(itemType, items);
    }

    @Override
    protected boolean areTooMany(List<Code> arguments) {
        return arguments.stream().mapToInt(Code::weight).sum() > 2 * Code.MAX_WEIGHT;
    }

    @Override
    protected Code factoryCall(JavaSymbol symbol, Expr<?> node, List<Code> arguments) {
        return node instanceof Application<?> call && MathsMembers.forwards(symbol.owner(), symbol.factory())
                ? Code.call(
                        imports.maths(symbol.factory()),
                        withPlainNumbers(symbol.factory(), call.arguments(), arguments))
                : super.factoryCall(symbol, node, arguments);
    }

    @Override
    public Code visitInteger(IntegerValue node) {
        limits.checkToken(Numerals.digits(node).length());
        return super.visitInteger(node);
    }

    @Override
    public Code visitString(StringValue node) {
        limits.checkToken(node.value().length());
        return super.visitString(node);
    }

    @Override
    public Code visitVariable(Variable<?> node) {
        limits.checkToken(node.name().length());
        return locals.of(node.name());
    }

    /** Writes an idiom as a call of {@code Maths}, with any further calls chained to it. */
    private Code idiom(MathsIdioms.Idiom idiom) {
        Code code = null;
        for (MathsIdioms.Call call : idiom.calls()) {
            List<Code> arguments = new ArrayList<>();
            for (MathsIdioms.Operand operand : call.operands()) {
                arguments.add(build(operand.expr()).castIfNeeded(operand.sort()));
            }
            List<Code> plain = withPlainNumbers(
                    call.method(),
                    call.operands().stream()
                            .<Expr<?>>map(MathsIdioms.Operand::expr)
                            .toList(),
                    arguments);
            code = code == null ? Code.call(imports.maths(call.method()), plain) : code.invoke(call.method(), plain);
        }
        return requireNonNull(code).as(idiom.sort());
    }

    /** Writes {@code power(x, 2)} for {@code power(x, integer(2))}, if there is an overload for it. */
    private static List<Code> withPlainNumbers(String method, List<Expr<?>> operands, List<Code> arguments) {
        List<Code> plain = new ArrayList<>();
        List<Boolean> isNumber = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Optional<String> numeral = plainNumber(operands.get(i));
            plain.add(numeral.isPresent() ? Code.of(numeral.get()) : arguments.get(i));
            isNumber.add(numeral.isPresent());
        }
        return isNumber.contains(true) && MathsMembers.takesNumbers(method, isNumber) ? plain : arguments;
    }

    /** Returns the Java literal for an {@code int} or a finite {@code double}. */
    private static Optional<String> plainNumber(Expr<?> operand) {
        if (operand instanceof IntegerValue whole && whole.value().bitLength() < Integer.SIZE) {
            return Optional.of(whole.value().toString());
        }
        return operand instanceof FloatValue real && Double.isFinite(real.value())
                ? Optional.of(Numerals.shortest(real.value()))
                : Optional.empty();
    }
}
