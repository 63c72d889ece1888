package dev.phrasebook.processor.internal.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A formula (an OpenMath object) from a dictionary. The reader limits its depth, so code may recurse over it. */
public sealed interface Tree {
    /** A symbol. If the file states no base for it, the base is empty until {@code DefinitionChecker} resolves it. */
    record Symbol(String base, String dictionary, String name) implements Tree {
        public static final String STANDARD_BASE = "http://www.openmath.org/cd";

        /** Returns the symbol with the standard base for a label such as {@code arith1.plus}. */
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

    /** A double, stored as its bits. */
    record FloatNumber(long bits) implements Tree {}

    record Text(String value) implements Tree {}

    record Bytes(String base64) implements Tree {}

    /** An object with children, in the same order as in the model's {@code Expr.children()}. */
    record Compound(Kind kind, List<Tree> children) implements Tree {
        /** Returns the operator, binder or error symbol, without its attributions. */
        public Tree head() {
            return children.get(0).withoutAttributions();
        }

        /** Returns the last child: the last argument, the body of a binding, or the target of an attribution. */
        public Tree last() {
            return children.get(children.size() - 1);
        }

        /** Returns the children after the head. For a binding, returns only the body. */
        public List<Tree> arguments() {
            return kind == Kind.BINDING ? List.of(last()) : children.subList(1, children.size());
        }

        /** Returns the names of a binding's variables, or an empty list for any other kind. */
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

    /** Strips the attributions around this object. Those inside it stay. */
    default Tree withoutAttributions() {
        return this instanceof Compound outer && outer.kind() == Kind.ATTRIBUTION
                ? outer.last().withoutAttributions()
                : this;
    }

    /** Whether this is a compound whose head is the standard symbol with this label, such as {@code quant1.forall}. */
    default boolean hasHead(String label) {
        return withoutAttributions() instanceof Compound whole && whole.head().equals(Symbol.standard(label));
    }

    /** Returns every occurrence of a symbol, in order. Keys and values of attributions are skipped. */
    default Stream<Symbol> symbols() {
        if (withoutAttributions() instanceof Compound whole) {
            return whole.children().stream().flatMap(Tree::symbols);
        }
        return withoutAttributions() instanceof Symbol symbol ? Stream.of(symbol) : Stream.empty();
    }

    /** Returns a copy in which the mapping has replaced each symbol, also within attributions. */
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
