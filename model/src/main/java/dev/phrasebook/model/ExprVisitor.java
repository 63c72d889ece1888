package dev.phrasebook.model;

/**
 * A visitor with one method for each kind of object. Pass it to {@link Expr#accept}, which visits that one node and not
 * its children. To tell operators such as {@code plus} and {@code times} apart, use the generated visitor of their
 * dictionary, such as {@code Arith1Visitor}.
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
