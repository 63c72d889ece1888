package dev.phrasebook.processor.internal.formula;

/**
 * Says why a formula in a dictionary cannot be used. The message is a clause that callers append to their own, and
 * names a remedy where there is one.
 */
@SuppressWarnings("serial")
public final class InvalidFormulaException extends Exception {
    public InvalidFormulaException(String reason) {
        super(reason, null, false, false);
    }
}
