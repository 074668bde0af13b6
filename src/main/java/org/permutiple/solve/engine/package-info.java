/** What an engine is given and gives back: problems, parts and budgets. */
@NullMarked
package org.permutiple.solve.engine;

import org.jspecify.annotations.NullMarked;
