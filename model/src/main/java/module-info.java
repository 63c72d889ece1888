import org.jspecify.annotations.NullMarked;

/**
 * Mathematical formulas as immutable trees, following the OpenMath standard. This module builds, inspects and changes
 * formulas. To read, write or evaluate them, use the module {@code dev.phrasebook}.
 *
 * <ul>
 *   <li>{@link dev.phrasebook.math} builds formulas in everyday terms, and recognises derivatives, sums and the like.
 *       Start with its class {@code Maths}.
 *   <li>{@link dev.phrasebook.model} has the tree itself: {@link dev.phrasebook.model.Expr} and its subclasses.
 *   <li>{@link dev.phrasebook.rewrite} searches formulas and changes them.
 *   <li>{@link dev.phrasebook.cd} has a subpackage for each standard dictionary, with a class for each symbol.
 * </ul>
 */
@NullMarked
@SuppressWarnings("module") // The runtime is built later.
module dev.phrasebook.model {
    requires static dev.phrasebook.processor;
    requires static transitive org.jspecify;

    exports dev.phrasebook.model;
    exports dev.phrasebook.math;
    exports dev.phrasebook.rewrite;
    exports dev.phrasebook.math.internal to
            dev.phrasebook,
            dev.phrasebook.literals;
    exports dev.phrasebook.model.internal to
            dev.phrasebook,
            dev.phrasebook.literals;
    exports dev.phrasebook.math.internal.derivative to
            dev.phrasebook;
    exports dev.phrasebook.math.internal.replace to
            dev.phrasebook;
    exports dev.phrasebook.cd;
    exports dev.phrasebook.cd.internal to
            dev.phrasebook;
    exports dev.phrasebook.cd.alg1;
    exports dev.phrasebook.cd.altenc;
    exports dev.phrasebook.cd.arith1;
    exports dev.phrasebook.cd.bigfloat1;
    exports dev.phrasebook.cd.binders;
    exports dev.phrasebook.cd.calculus1;
    exports dev.phrasebook.cd.carrier to
            dev.phrasebook;
    exports dev.phrasebook.cd.complex1;
    exports dev.phrasebook.cd.conversion;
    exports dev.phrasebook.cd.domain1;
    exports dev.phrasebook.cd.error;
    exports dev.phrasebook.cd.fns1;
    exports dev.phrasebook.cd.fns2;
    exports dev.phrasebook.cd.integer1;
    exports dev.phrasebook.cd.interval1;
    exports dev.phrasebook.cd.limit1;
    exports dev.phrasebook.cd.linalg1;
    exports dev.phrasebook.cd.linalg2;
    exports dev.phrasebook.cd.linalg3;
    exports dev.phrasebook.cd.list1;
    exports dev.phrasebook.cd.logic1;
    exports dev.phrasebook.cd.mathmlextra;
    exports dev.phrasebook.cd.mathmlattr;
    exports dev.phrasebook.cd.mathmlkeys;
    exports dev.phrasebook.cd.mathmltypes;
    exports dev.phrasebook.cd.meta;
    exports dev.phrasebook.cd.metagrp;
    exports dev.phrasebook.cd.metasig;
    exports dev.phrasebook.cd.minmax1;
    exports dev.phrasebook.cd.multiset1;
    exports dev.phrasebook.cd.nums1;
    exports dev.phrasebook.cd.piece1;
    exports dev.phrasebook.cd.quant1;
    exports dev.phrasebook.cd.quant2;
    exports dev.phrasebook.cd.relation1;
    exports dev.phrasebook.cd.relation3;
    exports dev.phrasebook.cd.rounding1;
    exports dev.phrasebook.cd.s_data1;
    exports dev.phrasebook.cd.s_dist1;
    exports dev.phrasebook.cd.scscp1;
    exports dev.phrasebook.cd.scscp2;
    exports dev.phrasebook.cd.set1;
    exports dev.phrasebook.cd.setname1;
    exports dev.phrasebook.cd.sts;
    exports dev.phrasebook.cd.transc1;
    exports dev.phrasebook.cd.veccalc1;

    uses dev.phrasebook.model.DictionaryProvider;
}
