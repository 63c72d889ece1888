/**
 * A program with a dictionary of its own, from which the package {@code example.shapes} is generated.
 *
 * <p>The vocabulary covers that whole dictionary. A square needs no method, since the dictionary defines it as a rectangle. A new
 * figure with neither a definition nor a method does not compile.
 */
@Dictionaries({"cds/shapes.ocd"})
@Vocabulary(
        name = "Figures",
        symbols = {"shapes.area", "shapes.disc", "shapes.rectangle", "arith1.plus"},
        covers = "shapes")
package example;

import dev.phrasebook.processor.Dictionaries;
import dev.phrasebook.processor.Vocabulary;
