package dev.phrasebook.internal.openmath.popcorn;

import dev.phrasebook.internal.core.Limits;
import dev.phrasebook.internal.io.Quoting;
import dev.phrasebook.internal.io.Scanner;
import dev.phrasebook.internal.lexical.Numerals;
import dev.phrasebook.internal.message.Fault;
import dev.phrasebook.internal.objects.References;
import dev.phrasebook.internal.xml.ForeignContent;
import dev.phrasebook.model.Expr;
import dev.phrasebook.model.Exprs;
import dev.phrasebook.model.FloatValue;
import dev.phrasebook.model.IntegerValue;
import dev.phrasebook.model.Literals;
import dev.phrasebook.model.Symbol;
import dev.phrasebook.model.Variables;

/**
 * Parses the leaves of a Popcorn formula: numbers, strings, bytes, variables, symbols, references and foreign content.
 */
final class AtomParser {
    private final Scanner in;
    private final References references;
    private final Limits limits;

    AtomParser(Scanner in, References references, Limits limits) {
        this.in = in;
        this.references = references;
        this.limits = limits;
    }

    Expr<?> read() {
        int c = in.peek();
        if (Scanner.isDigit(c)) {
            return number(false);
        }
        if (c == '"') {
            return Literals.string(Quoting.read(in, /* lineEnds= */ true));
        }
        if (in.take("$")) {
            return Variables.any(PopcornText.readName(in, "the name of a variable"));
        }
        if (in.take("%")) {
            return Numerals.base64(in.until("%", "this base 64"));
        }
        if (in.take("##")) {
            return references.reference(delimited("##", "this reference"));
        }
        if (in.take("#")) {
            return references.reference("#" + PopcornText.readName(in, "an id"));
        }
        if (in.take("`")) {
            return ForeignContent.fromPayload(
                    delimited(":", "this encoding"), delimited("`", "this foreign content"), limits);
        }
        if (c == '<' || c == '\'' || PopcornText.startsName(c)) {
            return symbol();
        }
        throw in.expected("an operand");
    }

    /** Parses a number whose minus sign, if it has one, the caller has already consumed. */
    Expr<?> number(boolean negative) {
        if (in.take("0x")) {
            IntegerValue integer = Numerals.hexInteger(in.takeWhile(PopcornText::continuesName), negative);
            if (integer == null) {
                throw new Fault("0x must be followed by hexadecimal digits");
            }
            return integer;
        }
        if (in.take("0f")) {
            FloatValue real = Numerals.hexDouble(in.takeWhile(PopcornText::continuesName));
            if (real == null) {
                throw new Fault("0f must be followed by 16 hexadecimal digits");
            }
            return negative ? Literals.real(-real.value()) : real;
        }
        String digits = (negative ? "-" : "") + in.digits();
        String fraction = in.peek() == '.' && Scanner.isDigit(in.peek(1)) ? (char) in.next() + in.digits() : "";
        String exponent = in.exponent();
        return fraction.isEmpty() && exponent.isEmpty()
                ? Numerals.integer(digits)
                : Numerals.decimal(digits + fraction + (exponent.isEmpty() ? "" : "e" + exponent));
    }

    private Expr<?> symbol() {
        String base = in.take("<") ? delimited(">", "this base") : null;
        String first = PopcornText.readName(in, "the name of a dictionary");
        if (in.peek() != '.' || in.peek(1) == '.') {
            if (base != null) {
                throw in.expected("a point and the name of a symbol");
            }
            return BareNames.symbol(first);
        }
        in.next();
        Symbol<?> symbol = Exprs.symbol(
                base == null ? Symbol.STANDARD_BASE : base, first, PopcornText.readName(in, "the name of a symbol"));
        return symbol.declaration().isEmpty() && in.peek() == '-' ? hyphenated(symbol) : symbol;
    }

    /** Extends a symbol's name across hyphens if that gives a known symbol. Otherwise the hyphen is left as a minus. */
    private Expr<?> hyphenated(Symbol<?> start) {
        Scanner.Mark before = in.mark();
        Symbol<?> whole = Exprs.symbol(
                start.base(),
                start.dictionary(),
                start.name() + in.takeWhile(c -> c == '-' || PopcornText.continuesName(c)));
        if (whole.declaration().isPresent()) {
            return whole;
        }
        in.reset(before);
        return start;
    }

    /** Reads text up to a closing delimiter. The text may be verbatim, or one quoted string with escapes. */
    private String delimited(String closer, String what) {
        if (in.peek() == '"') {
            Scanner.Mark before = in.mark();
            String text = Quoting.read(in, /* lineEnds= */ true);
            if (in.take(closer)) {
                return text;
            }
            in.reset(before);
        }
        return in.until(closer, what);
    }
}
