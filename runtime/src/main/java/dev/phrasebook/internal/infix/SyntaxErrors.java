package dev.phrasebook.internal.infix;

import dev.phrasebook.Dialect;
import dev.phrasebook.internal.infix.InfixDialect.Choice;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.message.Remedies;
import dev.phrasebook.math.NumberForm;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds the error for the token at which the parser is stuck, with a hint for common mistakes: {@code 2x} gets "write
 * * for a product". The hint methods return an empty string if they have no advice.
 */
record SyntaxErrors(Scanner in, InfixDialect dialect, Remedies remedies) {
    private static final String REVERSED_OPERATOR_HINT =
            "the = comes last in <= and >=, and an implication is implies(a, b)";

    /** The operators that Fortran and LEMS write between points, as in {@code v .gt. 3}. */
    private static final Map<String, String> DOTTED_OPERATORS = Map.ofEntries(
            Map.entry("gt", ">"),
            Map.entry("lt", "<"),
            Map.entry("ge", ">="),
            Map.entry("geq", ">="),
            Map.entry("le", "<="),
            Map.entry("leq", "<="),
            Map.entry("eq", "=="),
            Map.entry("ne", "!="),
            Map.entry("neq", "!="),
            Map.entry("and", "&&"),
            Map.entry("or", "||"),
            Map.entry("not", "!"));

    static final String DECIMAL_COMMA_HINT = "a decimal has a point and no comma, as in 1.5";

    /** Returns the error for a token that cannot start an operand. */
    Fault noOperand() {
        boolean markup = in.peek() == '<' && (in.sees("<?") || in.sees("<!") || PlainNames.starts(in.peek(1), dialect));
        return expected(
                "a number, a name or '('",
                markup ? "XML is not " + dialect.label + ", and needs no dialect named" : hintForCharacter());
    }

    /**
     * Returns the error for an unexpected token after an operand.
     *
     * @param expected what may come here, in the words of the message
     * @param last the operand that was just read
     */
    Fault afterOperand(String expected, @Nullable Expr<?> last) {
        if (in.sees("=>") || in.sees("=<")) {
            return expected(expected, REVERSED_OPERATOR_HINT);
        }
        InfixOperator.Token foreign = InfixOperator.at(in);
        if (foreign != null) {
            return expected(
                    expected,
                    dialect.label + " spells this operator "
                            + foreign.operator().written.strip());
        }
        int c = in.peekCodePoint(0);
        if (c == ',') {
            boolean decimal = last instanceof IntegerValue && Scanner.isDigit(in.peek(1));
            return expected(
                    expected, decimal ? DECIMAL_COMMA_HINT : "a comma only separates the arguments of a function");
        }
        if (c == ')') {
            return expected(expected, "this bracket was never opened");
        }
        boolean operand = c == '(' || Scanner.isDigit(c) || PlainNames.starts(c, dialect);
        return expected(expected, operand ? hintForMissingOperator(last) : hintForCharacter());
    }

    /** Returns the hint for two operands in a row, such as {@code sin x} or {@code 2x}. */
    private String hintForMissingOperator(@Nullable Expr<?> last) {
        if (last instanceof Variable<?> name && BuiltInNames.of(dialect).isCallable(name.name())) {
            return "a function's arguments stand in brackets, as in " + name.name() + "(x)";
        }
        if (PlainNames.seesWord(in, "mod")) {
            return "write % for a remainder";
        }
        boolean touchesNumber =
                last != null && NumberForm.of(last).isPresent() && (in.peek() == '_' || in.sees("e+") || in.sees("e-"));
        return touchesNumber
                ? "a number is written as 1000, 2.5 or 1e-3; write * for a product"
                : "write * for a product, as in 2 * x";
    }

    /** Returns the hint for a character that the grammar does not allow here. */
    private String hintForCharacter() {
        int c = in.peekCodePoint(0);
        return switch (c) {
            case '$' -> "a variable needs no $ here; if this is Popcorn, use " + remedies.from(Dialect.POPCORN);
            case '\\' -> Remedies.LATEX;
            case '[', ']', '{', '}' ->
                "only round brackets group"
                        + (dialect.has(Choice.ANY_NAME)
                                ? "; a list is list1.list(a, b), and a set set1.set(a, b)"
                                : "");
            case '!' -> "write factorial(n) for a factorial, and != for 'is not equal to'";
            case '&' -> "write && for 'and'";
            case '|' -> "write || for 'or', and abs(x) for an absolute value";
            case '?', ':' ->
                in.sees(":=")
                        ? "write == for an equation"
                        : "write piecewise(value, condition, otherwise) for a choice";
            case '<', '>' -> REVERSED_OPERATOR_HINT;
            case '#' -> "there are no comments";
            case '/' -> "there are no comments, and a whole division is quotient(a, b)";
            case '\'' ->
                dialect.has(Choice.MORE_FUNCTIONS)
                        ? "write diff(y, x) for a derivative, and backquotes around a name with other characters"
                        : "";
            case '"' ->
                dialect.has(Choice.ANY_NAME)
                        ? "there are no strings; a name with other characters stands in backquotes"
                        : "there are no strings";
            case ';' -> "write one formula a line";
            case '√' -> "write sqrt(x)";
            case '⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹', '⁻' -> "write a power as x^2";
            default ->
                (c == '`' || c == '.' || Character.isLetter(c)) && !dialect.has(Choice.ANY_NAME)
                        ? "a name in " + dialect.label + " has only ASCII letters, digits and _"
                        : "";
        };
    }

    /**
     * Returns the hint for an operator such as {@code .gt.}. The scanner may already be inside it, since a number or a
     * name before it can consume its first point.
     */
    private String hintForDottedOperator() {
        for (Map.Entry<String, String> operator : DOTTED_OPERATORS.entrySet()) {
            String dotted = "." + operator.getKey() + ".";
            for (int back = 0; back < dotted.length(); back++) {
                if (in.seesIgnoringCase(dotted, back)) {
                    return "write " + operator.getValue() + " for " + dotted;
                }
            }
        }
        return "";
    }

    private Fault expected(String what, String usualRemedy) {
        String dotted = hintForDottedOperator();
        String remedy = dotted.isEmpty() ? usualRemedy : dotted;
        return remedy.isEmpty() ? in.expected(what) : in.expected(what).withHint(remedy);
    }
}
