package dev.phrasebook.internal.javasource;

import dev.phrasebook.Formula;
import dev.phrasebook.internal.check.TermSort;
import dev.phrasebook.internal.core.Encoder;
import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.ByteSink;
import java.util.ArrayList;
import java.util.List;

/**
 * The encoder of {@code --to java}. It writes a class {@code Formulas} with a method for each formula, and
 * {@code all()} to list them. Nothing is written until {@link #end}, since the imports must come first.
 */
public final class JavaSourceEncoder implements Encoder {
    /** A method holds 64 kilobytes of code, so longer lists are made in parts. */
    private static final int LONGEST_LIST = 200;

    /** javac is slow to infer the type of a longer list. */
    private static final int LONGEST_INFERRED = 10;

    private final Imports imports = new Imports();
    private final StringBuilder methods = new StringBuilder();
    private final List<Code> formulas = new ArrayList<>();
    private final ByteSink sink;
    private final Limits limits;
    private int parts;

    public JavaSourceEncoder(ByteSink sink, Limits limits) {
        this.sink = sink;
        this.limits = limits;
    }

    @Override
    public void write(Formula formula) {
        Code code = new FormulaMethod(this, formula.expr(), limits).build(formula.expr());
        formulas.add(method("formula" + (formulas.size() + 1), "Expr<?>", code));
    }

    @Override
    public void end() {
        String all = list("Expr<?>", formulas).indented(2);
        sink.ascii(imports
                + "\npublic final class Formulas {\n    private Formulas() {}\n\n    public static List<Expr<?>> all() {\n        return "
                + all + ";\n    }\n");
        sink.ascii(methods + "}\n");
    }

    Imports imports() {
        return imports;
    }

    /** Moves an expression into a method of its own, and returns the call of that method. */
    Code extractMethod(Code code) {
        return method("part" + ++parts, "Expr<?>", code);
    }

    /** Returns an expression for a {@code List} of these items. A long one is joined from several methods. */
    Code list(String type, List<Code> items) {
        List<Code> chunks = new ArrayList<>();
        int from = 0;
        for (int to = 0, weight = 0; to < items.size(); to++) {
            weight += items.get(to).weight();
            if (weight > Code.MAX_WEIGHT || to - from == LONGEST_LIST) {
                chunks.add(method(
                        "part" + ++parts,
                        "List<" + type + ">",
                        Code.call("List.<" + type + ">of", items.subList(from, to))));
                from = to;
                weight = items.get(to).weight();
            }
        }
        Code rest = Code.call(
                chunks.isEmpty() && items.size() <= LONGEST_INFERRED ? "List.of" : "List.<" + type + ">of",
                items.subList(from, items.size()));
        if (chunks.isEmpty()) {
            return rest;
        }
        chunks.add(rest);
        return Code.call(imports.type("java.util.stream.Stream") + ".<List<" + type + ">>of", chunks)
                .append(".flatMap(List::stream).toList()", TermSort.UNSTATED);
    }

    /** Adds a method that returns the expression, and returns the call of it. */
    private Code method(String name, String type, Code body) {
        methods.append("\n    private static ")
                .append(type)
                .append(' ')
                .append(name)
                .append("() {\n");
        body.declarations()
                .forEach(declaration ->
                        methods.append("        ").append(declaration).append('\n'));
        methods.append("        return ").append(body.indented(2)).append(";\n    }\n");
        return Code.of(name + "()");
    }
}
