package dev.phrasebook.processor.internal.formula;

/** Why a formula of a dictionary cannot be used. The message follows a colon, and names a remedy where there is one. */
@SuppressWarnings("serial")
public final class InvalidFormulaException extends Exception {
    public InvalidFormulaException(String reason) {
        super(reason, null, false, false);
    }
}
