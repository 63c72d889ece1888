/** The standard dictionaries, generated into one subpackage each, and the visitors of their groups. */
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
