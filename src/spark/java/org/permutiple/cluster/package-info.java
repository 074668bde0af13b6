/** Parts on Apache Spark. It is built only under the Maven profile {@code spark}. */
@NullMarked
package org.permutiple.cluster;

import org.jspecify.annotations.NullMarked;
