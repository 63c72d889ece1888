/**
 * A client for GAP, a computer algebra system.
 *
 * <p>Phrasebook has the protocol's own symbols. Those for permutations are generated from this project's dictionaries, which give them the
 * names that GAP uses.
 */
@Dictionaries({"cds/permut1.ocd", "cds/permutation1.ocd", "cds/permgp1.ocd"})
@NullMarked
package example.gap;

import dev.phrasebook.processor.Dictionaries;
import org.jspecify.annotations.NullMarked;
