package dev.phrasebook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.phrasebook.cd.arith1.Arith1;
import dev.phrasebook.cd.complex1.Complex1;
import dev.phrasebook.cd.fns1.Fns1;
import dev.phrasebook.cd.interval1.Interval1;
import dev.phrasebook.cd.logic1.Logic1;
import dev.phrasebook.cd.mathmlattr.Mathmlattr;
import dev.phrasebook.cd.nums1.Nums1;
import dev.phrasebook.cd.quant1.Quant1;
import dev.phrasebook.cd.relation1.Relation1;
import dev.phrasebook.model.Application;
import dev.phrasebook.model.Attribution;
import dev.phrasebook.model.Bindable;
import dev.phrasebook.model.Binding;
import dev.phrasebook.model.ContentDictionary;
import dev.phrasebook.model.Declaration;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.Foreign;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Markup;
import dev.phrasebook.model.StringValue;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variable;
import dev.phrasebook.model.Variables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Makes random objects, and near-idioms: the objects of the case files, with small changes. */
final class ExprGenerator {
    private static final List<String> NAMES = List.of(
            "x",
            "y",
            "k",
            "R",
            "R1",
            "R2",
            "x1",
            "x1_1",
            "tendsto",
            "multiset",
            "real",
            "",
            " a",
            "a  b",
            "x'",
            "_x0027_",
            "a_x005F_b",
            "𝑞",
            "α",
            "1",
            "a/b#c",
            "%41",
            "and",
            "e-1",
            "\"",
            "`:`",
            "a\nb");

    private static final List<String> BASES = List.of(
            Symbol.STANDARD_BASE,
            "urn:phrasebook:cd",
            "http://example.org/cd",
            "http://example.org/cd/",
            "http://example.org/time",
            "http:/",
            "",
            "a b",
            "a#b>");

    private static final List<String> TEXTS = List.of(
            "",
            " ",
            "x",
            "10",
            "7F",
            "10.1",
            "-1",
            "text/plain",
            "MathML-Content",
            "MathML-Presentation",
            "<b>x</b>",
            "<![CDATA[x]]>",
            "a\r\nb\t",
            "]]> & \"",
            "é𝑞",
            "50% `a`");

    private static final List<Expr<?>> IDIOMS = Case.all().stream()
            .filter(one -> !one.has("error"))
            .flatMap(one -> Terms.readAll(one.builder().build(), one.input()).stream())
            .filter(expr -> expr.size() < 80)
            .toList();

    private static final List<Attribution.Pair> PAIRS = IDIOMS.stream()
            .flatMap(Expr::descendants)
            .flatMap(node -> node instanceof Attribution<?> attribution ? attribution.pairs().stream() : Stream.empty())
            .distinct()
            .toList();

    private static final List<Symbol<?>> SYMBOLS = ContentDictionary.all().stream()
            .filter(dictionary -> !dictionary.name().matches("meta.*|scscp.|sts|relation3|transc1"))
            .flatMap(dictionary -> dictionary.declarations().stream())
            .<Symbol<?>>map(Declaration::symbol)
            .toList();

    private final Random random;

    ExprGenerator(Random random) {
        this.random = random;
    }

    static Arbitrary<Expr<?>> objects() {
        return Arbitraries.randomValue(random -> new ExprGenerator(random).next());
    }

    Expr<?> next() {
        return random.nextBoolean() ? tree(3) : nearIdiom(2);
    }

    private Expr<?> nearIdiom(int depth) {
        Expr<?> idiom = pick(IDIOMS);
        return idiom.rewrite(node -> random.nextInt((int) idiom.size() + 1) < 2 ? changed(node, depth) : node);
    }

    /** Returns a random variation of the node that is valid in the same place, or else the node itself. */
    private Expr<?> changed(Expr<?> node, int depth) {
        if (node instanceof Foreign) {
            return foreign();
        }
        if (node instanceof Bindable) {
            return random.nextBoolean() ? variable() : attributed(node, 0);
        }
        if (node instanceof Binding<?> binding && random.nextBoolean()) {
            return Exprs.bind(binding.binder(), several(this::variable), binding.body());
        }
        if (node instanceof Symbol<?>) {
            return random.nextInt(3) == 0 ? symbol() : node;
        }
        if (!(node instanceof Application<?>) || random.nextInt(5) == 0) {
            return random.nextBoolean() ? attributed(node, 0) : tree(0);
        }
        List<Expr<?>> children = new ArrayList<>(node.children());
        int place = random.nextInt(children.size());
        switch (random.nextInt(5)) {
            case 0 -> children.add(tree(0));
            case 1 -> children.set(place, attributed(children.get(place), 0));
            case 2 -> children.set(place, depth > 0 ? nearIdiom(depth - 1) : tree(1));
            case 3 -> children.add(children.get(place));
            default -> children.remove(children.size() - 1);
        }
        return children.isEmpty() ? node : node.withChildren(children);
    }

    private Expr<?> tree(int depth) {
        return switch (random.nextInt(depth == 0 ? 8 : 20)) {
            case 0, 1 -> variable();
            case 2 ->
                Literals.integer(
                        random.nextInt(4) == 0
                                ? new BigInteger(random.nextInt(90), random).negate()
                                : BigInteger.valueOf(random.nextInt(13) - 2));
            case 3 ->
                Literals.real(pick(List.of(
                        2.0,
                        -0.0,
                        -2.5,
                        1e-7,
                        Double.parseDouble("2e23"),
                        Double.NaN,
                        Double.NEGATIVE_INFINITY,
                        Double.longBitsToDouble(random.nextLong()),
                        Double.longBitsToDouble(0xFFF8000000000001L))));
            case 4 -> symbol();
            case 5 -> Literals.string(pick(TEXTS));
            case 6 -> Literals.bytes(pick(TEXTS).getBytes(UTF_8));
            case 7 -> Exprs.reference(pick(List.of("#t1", "#", "other.om#a", "a b##", "")));
            case 8 -> attributed(tree(depth - 1), depth - 1);
            case 9 -> Exprs.error(symbol(), several(() -> random.nextBoolean() ? foreign() : tree(depth - 1)));
            case 10 ->
                Exprs.bind(
                        random.nextBoolean()
                                ? pick(List.of(Fns1.LAMBDA, Quant1.FORALL, Quant1.EXISTS))
                                : tree(depth - 1),
                        several(() -> (Bindable) (random.nextBoolean() ? variable() : attributed(variable(), 0))),
                        tree(depth - 1));
            case 11 -> Exprs.apply(tree(depth - 1), several(() -> tree(depth - 1)));
            case 12 -> nearIdiom(0);
            case 13 -> Exprs.apply(Arith1.UNARY_MINUS, tree(depth - 1));
            case 14, 15 ->
                Exprs.apply(
                        pick(List.of(
                                Arith1.PLUS,
                                Arith1.MINUS,
                                Arith1.TIMES,
                                Arith1.DIVIDE,
                                Arith1.POWER,
                                Nums1.RATIONAL,
                                Complex1.COMPLEX_CARTESIAN,
                                Relation1.LT,
                                Logic1.AND,
                                Logic1.IMPLIES,
                                Interval1.INTERVAL)),
                        tree(depth - 1),
                        tree(depth - 1));
            default -> Exprs.apply(symbol(), several(() -> tree(depth - 1)));
        };
    }

    private Expr<?> attributed(Expr<?> target, int depth) {
        List<Attribution.Pair> pairs = new ArrayList<>();
        do {
            pairs.add(
                    switch (random.nextInt(6)) {
                        case 0 -> new Attribution.Pair(symbol(), random.nextBoolean() ? foreign() : tree(depth));
                        case 1 -> new Attribution.Pair(pick(PAIRS).key(), random.nextBoolean() ? foreign() : tree(0));
                        case 2 ->
                            new Attribution.Pair(
                                    Mathmlattr.FOREIGN,
                                    Mathmlattr.foreignAttribute(
                                            text("", "", "urn:a", XMLConstants.XML_NS_URI), text("", "", "p", "xml"),
                                            text(
                                                            "id",
                                                            "type",
                                                            "order",
                                                            "encoding",
                                                            "href",
                                                            "src",
                                                            "space",
                                                            "class",
                                                            "base",
                                                            "cd",
                                                            "xmlns"),
                                                    text("numeric", "multiset", "preserve", " ")));
                        default -> pick(PAIRS);
                    });
        } while (random.nextInt(3) == 0);
        return Exprs.attribute(target, pairs);
    }

    private Foreign foreign() {
        if (random.nextBoolean()) {
            return Foreign.of(pick(TEXTS), pick(TEXTS));
        }
        Markup start = new Markup.Start(
                pick(List.of("http://www.w3.org/1998/Math/MathML", "http://www.w3.org/1998/Math/MathML", "urn:a", "")),
                pick(List.of("mi", "mtext", "ci", "b")),
                random.nextInt(4) == 0 ? List.of(new Markup.Attribute("", "", "id", "t1")) : List.of());
        return Foreign.of(
                random.nextBoolean() ? "MathML-Presentation" : pick(TEXTS),
                List.of(start, new Markup.Text(pick(NAMES)), new Markup.End()));
    }

    private Symbol<?> symbol() {
        return switch (random.nextInt(12)) {
            case 0 -> Exprs.symbol(pick(BASES), pick(NAMES), pick(NAMES));
            case 1 ->
                Exprs.symbol(
                        pick(BASES),
                        pick(List.of("external", "unspecified")),
                        random.nextBoolean() ? "time" : pick(NAMES));
            default -> pick(SYMBOLS);
        };
    }

    private Variable<?> variable() {
        return Variables.any(NAMES.get(random.nextInt(random.nextInt(4) == 0 ? NAMES.size() : 7)));
    }

    private StringValue text(String... choices) {
        return Literals.string(pick(List.of(choices)));
    }

    private <T> List<T> several(Supplier<T> item) {
        return Stream.generate(item).limit(random.nextInt(4)).toList();
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
