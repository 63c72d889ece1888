package dev.phrasebook.model;

/**
 * One method for each kind of object. To tell symbols apart, use the visitor of their dictionary.
 *
 * @param <R> the result of a visit
 */
public interface ExprVisitor<R> {
    R visitInteger(IntegerValue node);

    R visitFloat(FloatValue node);

    R visitString(StringValue node);

    R visitBytes(BytesValue node);

    R visitVariable(Variable<?> node);

    R visitSymbol(Symbol<?> node);

    R visitReference(Reference node);

    R visitForeign(Foreign node);

    R visitApplication(Application<?> node);

    R visitBinding(Binding<?> node);

    R visitAttribution(Attribution<?> node);

    R visitError(ErrorObject node);
}
