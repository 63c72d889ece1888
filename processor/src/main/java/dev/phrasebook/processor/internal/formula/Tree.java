package dev.phrasebook.processor.internal.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** An OpenMath object from a dictionary. It is shallow enough for code that recurses. */
public sealed interface Tree {
    /** A symbol. Its base is empty if the file states none and it has not been resolved yet. */
    record Symbol(String base, String dictionary, String name) implements Tree {
        public static final String STANDARD_BASE = "http://www.openmath.org/cd";

        /** The standard symbol for a label such as {@code arith1.plus}. */
        public static Symbol standard(String label) {
            int dot = label.indexOf('.');
            return new Symbol(STANDARD_BASE, label.substring(0, dot), label.substring(dot + 1));
        }

        public String label() {
            return dictionary + "." + name;
        }

        public String uri() {
            return base + "/" + dictionary + "#" + name;
        }
    }

    record Variable(String name) implements Tree {}

    record WholeNumber(BigInteger value) implements Tree {}

    record FloatNumber(long bits) implements Tree {}

    record Text(String value) implements Tree {}

    record Bytes(String base64) implements Tree {}

    /** An object with children, which are in the order of the model's {@code Expr.children()}. */
    record Compound(Kind kind, List<Tree> children) implements Tree {
        /** The operator, the binder or the symbol of an error. */
        public Tree head() {
            return children.get(0).withoutAttributions();
        }

        /** The body of a binding, or the target of an attribution. */
        public Tree last() {
            return children.get(children.size() - 1);
        }

        /** The operands, or a binding's body alone. */
        public List<Tree> arguments() {
            return kind == Kind.BINDING ? List.of(last()) : children.subList(1, children.size());
        }

        /** The names that a binding binds. Other kinds bind none. */
        public List<String> boundNames() {
            return kind != Kind.BINDING
                    ? List.of()
                    : children.subList(1, children.size() - 1).stream()
                            .map(variable -> ((Variable) variable.withoutAttributions()).name())
                            .toList();
        }
    }

    /** The kinds of compound object. */
    enum Kind {
        APPLICATION,
        BINDING,
        ATTRIBUTION,
        ERROR
    }

    static Compound compound(Kind kind, Tree head, List<? extends Tree> rest) {
        return new Compound(kind, Stream.concat(Stream.of(head), rest.stream()).toList());
    }

    /** This object without the attributions around it. */
    default Tree withoutAttributions() {
        return this instanceof Compound outer && outer.kind() == Kind.ATTRIBUTION
                ? outer.last().withoutAttributions()
                : this;
    }

    /** Whether this applies, or binds with, a standard symbol such as {@code quant1.forall}. */
    default boolean hasHead(String label) {
        return withoutAttributions() instanceof Compound whole && whole.head().equals(Symbol.standard(label));
    }

    /** The symbols in it, in order and with repeats. Those of attributes do not count. */
    default Stream<Symbol> symbols() {
        if (withoutAttributions() instanceof Compound whole) {
            return whole.children().stream().flatMap(Tree::symbols);
        }
        return withoutAttributions() instanceof Symbol symbol ? Stream.of(symbol) : Stream.empty();
    }

    default Tree mapSymbols(UnaryOperator<Symbol> mapping) {
        if (this instanceof Compound whole) {
            return new Compound(
                    whole.kind(),
                    whole.children().stream()
                            .map(child -> child.mapSymbols(mapping))
                            .toList());
        }
        return this instanceof Symbol symbol ? mapping.apply(symbol) : this;
    }
}
