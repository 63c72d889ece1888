@NullMarked
package example.spark;

import org.jspecify.annotations.NullMarked;
