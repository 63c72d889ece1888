/** A program with a dictionary of its own, from which the package {@code example.shapes} is generated. */
@Dictionaries({"cds/shapes.ocd"})
package example;

import dev.phrasebook.processor.Dictionaries;
