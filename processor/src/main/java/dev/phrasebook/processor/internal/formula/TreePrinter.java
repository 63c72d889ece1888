package dev.phrasebook.processor.internal.formula;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Prints a formula in infix notation, for Javadoc and messages. The text is not meant to be parsed again. */
public final class TreePrinter {
    /** How tightly an operator binds, loosest first. */
    private enum Level {
        CONSEQUENCE,
        OR,
        AND,
        RELATION,
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM
    }

    private record Operator(String sign, Level level) {}

    private static final Map<String, Operator> BETWEEN_OPERANDS = Map.ofEntries(
            Map.entry("logic1.equivalent", new Operator(" <=> ", Level.CONSEQUENCE)),
            Map.entry("logic1.or", new Operator(" || ", Level.OR)),
            Map.entry("logic1.and", new Operator(" && ", Level.AND)),
            Map.entry("relation1.eq", new Operator(" = ", Level.RELATION)),
            Map.entry("relation1.neq", new Operator(" != ", Level.RELATION)),
            Map.entry("relation1.lt", new Operator(" < ", Level.RELATION)),
            Map.entry("relation1.leq", new Operator(" <= ", Level.RELATION)),
            Map.entry("relation1.gt", new Operator(" > ", Level.RELATION)),
            Map.entry("relation1.geq", new Operator(" >= ", Level.RELATION)),
            Map.entry("arith1.plus", new Operator(" + ", Level.SUM)),
            Map.entry("arith1.minus", new Operator(" - ", Level.SUM)),
            Map.entry("arith1.times", new Operator(" * ", Level.PRODUCT)),
            Map.entry("arith1.divide", new Operator(" / ", Level.PRODUCT)),
            Map.entry("arith1.power", new Operator("^", Level.POWER)));

    private static final Map<String, String> SIGNS = Map.of("arith1.unary_minus", "-", "logic1.not", "!");

    /** The text of a subformula, and the precedence of its outermost operator. */
    private record Printed(String text, Level level) {
        String bracketedIf(boolean needed) {
            return needed ? "(" + text + ")" : text;
        }

        /** Returns the text, in brackets unless it binds more tightly than the given level. */
        String tighterThan(Level outer) {
            return bracketedIf(level.compareTo(outer) <= 0);
        }
    }

    private final String ownDictionary;

    /** Creates a printer that omits the dictionary name for standard symbols and for those of the given dictionary. */
    public TreePrinter(String ownDictionary) {
        this.ownDictionary = ownDictionary;
    }

    public String print(Tree tree) {
        return printed(tree).text();
    }

    private Printed printed(Tree tree) {
        if (tree.withoutAttributions() instanceof Tree.Compound whole) {
            return compound(whole);
        }
        String text = leaf(tree.withoutAttributions());
        return new Printed(text, text.startsWith("-") ? Level.SIGN : Level.ATOM);
    }

    private Printed compound(Tree.Compound whole) {
        String label = whole.head() instanceof Tree.Symbol head && whole.hasHead(head.label()) ? head.label() : "";
        List<Printed> operands = whole.arguments().stream().map(this::printed).toList();
        Operator operator = BETWEEN_OPERANDS.get(label);
        if (operator != null && operands.size() > 1) {
            Level level = operator.level();
            boolean groupsLeft = level == Level.SUM || level == Level.PRODUCT;
            String first = operands.get(0).bracketedIf(operands.get(0).level().compareTo(level) < (groupsLeft ? 0 : 1));
            return new Printed(
                    operands.stream()
                            .skip(1)
                            .map(operand -> operator.sign() + operand.tighterThan(level))
                            .collect(joining("", first, "")),
                    level);
        }
        if (SIGNS.containsKey(label) && operands.size() == 1) {
            return new Printed(SIGNS.get(label) + operands.get(0).tighterThan(Level.SIGN), Level.SIGN);
        }
        return new Printed(
                printed(whole.head()).tighterThan(Level.POWER)
                        + Stream.concat(
                                        whole.boundNames().stream(),
                                        operands.stream().map(Printed::text))
                                .collect(joining(", ", "(", ")")),
                Level.ATOM);
    }

    private String leaf(Tree leaf) {
        if (leaf instanceof Tree.Symbol symbol) {
            boolean isFamiliar =
                    symbol.dictionary().equals(ownDictionary) || symbol.base().equals(Tree.Symbol.STANDARD_BASE);
            return isFamiliar ? symbol.name() : symbol.label();
        } else if (leaf instanceof Tree.Variable variable) {
            return variable.name();
        } else if (leaf instanceof Tree.WholeNumber number) {
            return number.value().toString();
        } else if (leaf instanceof Tree.FloatNumber number) {
            return Double.toString(Double.longBitsToDouble(number.bits()));
        }
        return leaf instanceof Tree.Text text ? '"' + text.value() + '"' : "%" + ((Tree.Bytes) leaf).base64() + "%";
    }
}
