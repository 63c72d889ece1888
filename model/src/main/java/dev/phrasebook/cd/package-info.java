/**
 * The standard content dictionaries, which define symbols such as {@code plus} and {@code sin}. Each dictionary is
 * generated into a subpackage. That of {@code arith1}, for example, has:
 *
 * <ul>
 *   <li>{@link dev.phrasebook.cd.arith1.Arith1}, with the constant {@code PLUS} and the factory {@code plus(...)};
 *   <li>a class for each symbol, such as {@link dev.phrasebook.cd.arith1.Plus}, to test with {@code instanceof};
 *   <li>{@link dev.phrasebook.cd.arith1.Arith1Visitor}, with a method for each symbol.
 * </ul>
 *
 * <p>This package itself has a visitor for each group of dictionaries. For the most common factories in one import, see
 * {@link dev.phrasebook.math.Maths}.
 */
@Dictionaries({
    "phrasebook/cds/mathml.cdg",
    "phrasebook/cds/supplement.cdg",
    "phrasebook/cds/carrier.ocd",
    "phrasebook/cds/conversion.ocd",
    "phrasebook/cds/domain1.ocd",
    "phrasebook/cds/error.ocd",
    "phrasebook/cds/meta.ocd",
    "phrasebook/cds/metagrp.ocd",
    "phrasebook/cds/metasig.ocd",
    "phrasebook/cds/relation3.ocd",
    "phrasebook/cds/scscp1.ocd",
    "phrasebook/cds/scscp2.ocd",
    "phrasebook/cds/sts.ocd",
})
@SymbolEnum("dev.phrasebook.cd.internal.BundledSymbol")
package dev.phrasebook.cd;

import dev.phrasebook.processor.Dictionaries;
import dev.phrasebook.processor.internal.SymbolEnum;
