package dev.phrasebook.internal.mathml.syntax;

/**
 * A visitor with one method for each kind of {@link ContentNode}.
 *
 * @param <R> the result of a visit
 */
public interface ContentVisitor<R> {
    R visitCi(Ci node);

    R visitCsymbol(Csymbol node);

    R visitCn(Cn node);

    R visitCs(Cs node);

    R visitCbytes(Cbytes node);

    R visitOperatorElement(OperatorElement node);

    R visitTendsto(Tendsto node);

    R visitShare(Share node);

    R visitApply(Apply node);

    R visitBind(Bind node);

    R visitContainer(Container node);

    R visitInterval(Interval node);

    R visitPiecewise(Piecewise node);

    R visitPiece(Piece node);

    R visitOtherwise(Otherwise node);

    R visitCerror(Cerror node);

    R visitFn(Fn node);

    R visitDeclare(Declare node);

    R visitBvar(Bvar node);

    R visitQualifier(Qualifier node);

    R visitSemantics(Semantics node);

    R visitParallelMarkup(ParallelMarkup node);

    R visitContentAnnotation(ContentAnnotation node);

    R visitForeignAnnotation(ForeignAnnotation node);

    R visitPresentation(Presentation node);

    R visitUnknown(Unknown node);

    R visitMalformed(Malformed node);
}
