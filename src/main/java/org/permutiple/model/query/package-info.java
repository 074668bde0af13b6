/** What is inside a question: its rules, its cases and their problems. */
@NullMarked
package org.permutiple.model.query;

import org.jspecify.annotations.NullMarked;
